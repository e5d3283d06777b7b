// The Leaflet map, on a base map that the site serves itself.

import { spatialRoot } from "../search/area.js";
import { readBox, unwrappedEast } from "../search/boxes.js";
import { fetchPacked, json } from "../search/files.js";
import { h } from "../ui/dom.js";
import { leafletIn } from "./leaflet.js";

/** @import {Box} from "../search/boxes.js" */

const EXTENT = { color: "#17494d", weight: 2, fillOpacity: 0.12 };
const AREA = { color: "#9a5b00", weight: 2, dashArray: "5 5", fill: false, interactive: false };
const LAND = { color: "#a9b3ab", weight: 1, fillColor: "#f6f3ea", fillOpacity: 1, interactive: false };
const VIEW = { maxZoom: 8, padding: /** @type {[number, number]} */ ([16, 16]), animate: false };
// Far enough out for a coastline to say where this is.
const OVERVIEW = { ...VIEW, maxZoom: 6 };
// Land and extents are drawn on the neighbouring copies of the world too, for views across the antimeridian.
const TURNS = [-360, 0, 360];

/**
 * @param {Box} box
 * @param {number} [turn]
 */
const bounds = (box, turn = 0) => L.latLngBounds([box[1], box[0] + turn], [box[3], unwrappedEast(box) + turn]);

/** @param {HTMLElement} element */
async function createMap(element) {
  const land = fetchPacked(new URL("land.bin", import.meta.url)).then(json);
  const map = await leafletIn(element, () => ({ minZoom: 0, maxZoom: 15, worldCopyJump: true }));
  map.attributionControl.setPrefix("Leaflet").addAttribution("Natural Earth");
  const renderer = L.canvas({ pane: "tilePane", padding: 0.5 });
  land.then((/** @type {{scale: number, rings: number[][]}} */ { scale, rings }) => {
    for (const turn of TURNS) {
      const shapes = rings.map((steps) => {
        const points = [];
        for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
          points.push(L.latLng((y += steps[i + 1]) / scale, (x += steps[i]) / scale + turn));
        }
        return points;
      });
      L.polygon(shapes, { ...LAND, renderer }).addTo(map);
    }
  }, console.warn);
  return map;
}

/**
 * A box, with a dot in it that can be seen however small the box is.
 * @param {Box} box
 */
function outline(box) {
  const small = unwrappedEast(box) - box[0] < 1 && box[3] - box[1] < 1;
  const dot = (/** @type {number} */ turn) => L.circleMarker(bounds(box, turn).getCenter(), { ...EXTENT, radius: 4, fillOpacity: 1 });
  return L.featureGroup(TURNS.flatMap((turn) => [L.rectangle(bounds(box, turn), EXTENT), ...(small ? [dot(turn)] : [])]));
}

/** @param {HTMLElement} element Its `data-bbox` is the extent to show. */
export async function showExtent(element) {
  const box = readBox(element.dataset.bbox ?? "");
  if (!box) return;
  const map = await createMap(element);
  outline(box).addTo(map.fitBounds(bounds(box), OVERVIEW));
}

export class SearchMap {
  /** @type {string | null} The area that the view already shows. */
  #area = null;

  /** @param {L.Map} map */
  constructor(map) {
    this.map = map;
    this.layer = L.layerGroup().addTo(map);
  }

  /**
   * @param {HTMLElement} element
   * @param {import("../search/index.js").Index} index
   */
  static async create(element, index) {
    const [root, map] = await Promise.all([spatialRoot(index), createMap(element)]);
    return new SearchMap(map.fitBounds(bounds(root?.bounds ?? [-180, -60, 180, 75]), OVERVIEW));
  }

  /** The present view, as the `bbox` of a search. */
  takeArea() {
    const box = readBox(this.map.getBounds().toBBoxString()) ?? [];
    return (this.#area = box.map((degrees) => Number(degrees.toFixed(4))).join(","));
  }

  /**
   * @param {import("../search/hits.js").Hit[]} hits
   * @param {string | null} bbox
   */
  show(hits, bbox) {
    this.map.invalidateSize();
    this.layer.clearLayers();
    const area = bbox ? readBox(bbox) : null;
    if (area && unwrappedEast(area) - area[0] < 360) {
      if (bbox !== this.#area) this.map.fitBounds(bounds(area), VIEW);
      for (const turn of TURNS) L.rectangle(bounds(area, turn), AREA).addTo(this.layer);
    }
    this.#area = bbox;
    // A record and its ancestors often share one extent, and then one shape.
    /** @type {Map<string, {box: Box, links: HTMLElement}>} */
    const shapes = new Map();
    for (const { bbox: box, url, title } of hits) {
      if (!box) continue;
      const shape = shapes.get(`${box}`) ?? { box, links: h("div", {}) };
      shape.links.append(h("div", {}, h("a", { href: url }, title)));
      shapes.set(`${box}`, shape);
    }
    const size = (/** @type {Box} */ box) => (unwrappedEast(box) - box[0]) * (box[3] - box[1]);
    for (const { box, links } of [...shapes.values()].sort((a, b) => size(b.box) - size(a.box))) {
      outline(box).bindPopup(links).addTo(this.layer);
    }
  }
}
