// Any number of places as a few markers, each with the number of records near it.

import { h } from "../ui/dom.js";
import { formatNumber, ngettext } from "../ui/messages.js";
import { project } from "./view.js";

/** @typedef {{x: number, y: number, record?: number, count?: number}} Place One record's, or that of `count` records. */
/** @typedef {{at: L.LatLng, places: Place[], count: number, marker: L.Marker}} Cluster */

const CELL = 64;
const NEAREST = 38;

export class Clusters {
  /** @type {Place[]} */
  #places = [];
  #projected = new Float64Array();
  /** @type {Cluster[]} */
  shown = [];

  /**
   * @param {L.Map} map
   * @param {(cluster: Cluster) => void} onClick
   * @param {(cluster: Cluster | null) => void} [onHover]
   */
  constructor(map, onClick, onHover = () => {}) {
    this.map = map;
    this.onClick = onClick;
    this.onHover = onHover;
    this.layer = L.layerGroup().addTo(map);
    map.on("moveend", () => this.#draw());
  }

  /** @param {Place[]} places */
  show(places) {
    this.#places = places.toSorted((a, b) => (a.record ?? 0) - (b.record ?? 0));
    this.#projected = new Float64Array(2 * places.length);
    this.#places.forEach(({ x, y }, i) => this.#projected.set(project(x, Math.max(-84, Math.min(84, y))), 2 * i));
    this.#draw();
  }

  /** The places in and near the view, by the cell of a grid that is fixed to the world, so that panning regroups none. */
  #cells() {
    const world = 256 * 2 ** this.map.getZoom();
    const [middle, reach] = [this.map.getPixelBounds().getCenter(), this.map.getSize().divideBy(2).add([2 * CELL, 2 * CELL])];
    /** @type {Map<number, {x: number, y: number, places: Place[]}>} */
    const cells = new Map();
    for (let i = 0; i < this.#places.length; i++) {
      let x = this.#projected[2 * i] * world;
      x -= world * Math.round((x - middle.x) / world);
      const y = this.#projected[2 * i + 1] * world;
      if (Math.abs(x - middle.x) > reach.x || Math.abs(y - middle.y) > reach.y) continue;
      const key = (Math.floor(x / CELL) & 1023) * 1024 + (Math.floor(y / CELL) & 1023);
      let cell = cells.get(key);
      if (!cell) cells.set(key, (cell = { x: 0, y: 0, places: [] }));
      cell.x += x;
      cell.y += y;
      cell.places.push(this.#places[i]);
    }
    return [...cells.values()].map(({ x, y, places }) => ({ at: L.point(x / places.length, y / places.length), places }));
  }

  #draw() {
    /** @type {{at: L.Point, places: Place[]}[]} */
    const groups = [];
    // Two cells' markers may lie on each other, and then the larger takes in the smaller.
    for (const cell of this.#cells().sort((a, b) => b.places.length - a.places.length)) {
      const near = groups.find((group) => group.at.distanceTo(cell.at) < NEAREST);
      if (near) near.places = near.places.concat(cell.places);
      else groups.push(cell);
    }
    this.layer.clearLayers();
    this.shown = groups.map(({ at, places }) => this.#marker(this.map.unproject(at), places));
  }

  /**
   * @param {L.LatLng} at
   * @param {Place[]} places
   */
  #marker(at, places) {
    const count = places[0].count ? places.reduce((sum, place) => sum + (place.count ?? 0), 0) : recordsAt(places).length;
    const label = count < 10000 ? formatNumber(count) : count.toLocaleString(document.documentElement.lang, { notation: "compact" });
    const size = count < 100 ? 26 : count < 1000 ? 32 : 40;
    const icon = L.divIcon({ className: count > 1 ? "cluster" : "cluster single", iconSize: [size, size], html: h("span", {}, count > 1 && label) });
    // The keyboard has the list, and hundreds of stops on the map would only be in its way.
    const marker = L.marker(at, { icon, keyboard: false, title: ngettext("{n} record", "{n} records", count) }).addTo(this.layer);
    const cluster = { at, places, count, marker };
    marker.on({ click: () => this.onClick(cluster), mouseover: () => this.onHover(cluster), mouseout: () => this.onHover(null) });
    return cluster;
  }
}

/**
 * Each once, though it may have several footprints there.
 * @param {Place[]} places
 */
export function recordsAt(places) {
  const records = new Uint32Array(places.length).map((_, i) => places[i].record ?? 0).sort();
  return records.filter((record, i) => record !== records[i - 1]);
}
