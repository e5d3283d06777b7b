// The maps of a record's page and of the home page.

import { readBox, unwrappedEast } from "../search/boxes.js";
import { createMap } from "./base.js";
import { bboxOf, boxAround, showBox, TURNS } from "./view.js";

// Far enough out for a coastline to say where this is.
const OVERVIEW = 8;

/** @param {HTMLElement} element Its `data-bbox` is the extent to show, and its `data-shapes` are the footprints. */
export async function showExtent(element) {
  const box = readBox(element.dataset.bbox ?? "");
  if (!box) return;
  const map = showBox(await createMap(element), box, OVERVIEW);
  L.control.scale({ imperial: false }).addTo(map);
  /** @type {GeoJSON.Geometry[]} */
  const shapes = JSON.parse(element.dataset.shapes ?? "[]");
  const style = { className: "footprint", interactive: false };
  const footprints = L.layerGroup(
    TURNS.map((turn) => {
      const coordsToLatLng = (/** @type {number[]} */ [x, y]) => L.latLng(y, x + turn);
      return L.geoJSON(shapes, { style, coordsToLatLng, pointToLayer: (_, at) => L.circleMarker(at, { radius: 6 }) });
    }),
  ).addTo(map);
  // A dot in each small footprint, which could not be seen otherwise.
  const span = Math.max(unwrappedEast(box) - box[0], box[3] - box[1], 1);
  for (const [outer] of shapes.flatMap((shape) => (shape.type === "MultiPolygon" ? shape.coordinates : []))) {
    const bounds = L.latLngBounds(outer.map(([x, y]) => [y, x < box[0] - 1 ? x + 360 : x]));
    const isSmall = Math.max(bounds.getEast() - bounds.getWest(), bounds.getNorth() - bounds.getSouth()) < span / 40;
    if (isSmall) L.circleMarker(bounds.getCenter(), { ...style, radius: 6 }).addTo(footprints);
  }
  const dataSets = document.querySelectorAll(".data-set:is([data-features], [data-picture])");
  if (dataSets.length) (await import("./data-sets.js")).showDataSets(map, /** @type {HTMLElement[]} */ ([...dataSets]), footprints);
}

/**
 * Where the archive's material lies. A click leads to the search by area.
 * @param {HTMLElement} element
 */
export async function showOverview(element) {
  const [{ withIndex }, { spatialRoot }, { json }, { Clusters }] = await Promise.all([
    import("../search/index.js"),
    import("../search/area.js"),
    import("../search/files.js"),
    import("./clusters.js"),
  ]);
  /** @type {number[][]} */
  const cells = await withIndex(async (index) => {
    const root = await spatialRoot(index);
    return root ? index.files.load(root.overview, json) : [];
  });
  const places = cells.map(([x, y, count]) => ({ x, y, count }));
  const box = boxAround(places);
  if (!box) return;
  const map = showBox(await createMap(element), box, 6).setMaxZoom(OVERVIEW);
  const search = (/** @type {L.LatLngBounds} */ bounds) => location.assign(new URL(`../../search.html?bbox=${bboxOf(bounds)}`, import.meta.url));
  // A place stands for a cell of a grid, whose records may lie this far from it.
  const reach = Math.max(unwrappedEast(box) - box[0], box[3] - box[1], 2) / 40;
  new Clusters(map, (cluster) => {
    const [west, south, east, north] = boxAround(cluster.places()) ?? box;
    search(L.latLngBounds([south - reach, west - reach], [north + reach, (east < west ? east + 360 : east) + reach]));
  }).show(places);
  element.addEventListener("keydown", (event) => event.key === "Enter" && event.target === element && search(map.getBounds()));
}
