// Any number of places as a few markers, each with the number of records near it.

import { lastWhere } from "../search/files.js";
import { h } from "../ui/dom.js";
import { formatNumber, ngettext } from "../ui/messages.js";
import { project } from "./view.js";

/** @typedef {{x: number, y: number, record?: number, count?: number}} Place One record's, or that of `count` records. */
/** @typedef {{at: L.LatLng, places: () => Place[], count: number, marker: L.Marker}} Cluster */

const CELL = 64;
const NEAREST = 38;

export class Clusters {
  /** @type {Place[]} */
  #places = [];
  #projected = new Float64Array();
  /** For each place, the number of its cluster, or -1 where it is out of sight. */
  #owners = new Int32Array();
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
    this.#owners = new Int32Array(places.length);
    this.#places.forEach(({ x, y }, i) => this.#projected.set(project(x, Math.max(-84, Math.min(84, y))), 2 * i));
    this.#draw();
  }

  /**
   * The clusters that have a record.
   * @param {number} record
   */
  holding(record) {
    const first = lastWhere(this.#places.length, (i) => (this.#places[i].record ?? 0) < record) + 1;
    const clusters = [];
    for (let i = first; this.#places[i]?.record === record; i++) clusters.push(this.shown[this.#owners[i]]);
    return clusters;
  }

  /** Sorts the places in and near the view into the cells of a grid that is fixed to the world, so that panning regroups none. */
  #cells() {
    const [world, view] = [256 * 2 ** this.map.getZoom(), this.map.getPixelBounds()];
    const [middle, [columns, rows]] = [view.getCenter(), [view.getSize().x, view.getSize().y].map((side) => Math.ceil(side / CELL) + 5)];
    const [left, top] = [Math.floor(middle.x / CELL - columns / 2 + 0.5), Math.floor(middle.y / CELL - rows / 2 + 0.5)];
    const cells = Array.from({ length: columns * rows }, () => ({ x: 0, y: 0, size: 0, group: -1 }));
    const [projected, owners] = [this.#projected, this.#owners];
    for (let i = 0; i < owners.length; i++) {
      const x = (projected[2 * i] - Math.round(projected[2 * i] - middle.x / world)) * world;
      const y = projected[2 * i + 1] * world;
      const column = Math.floor(x / CELL) - left;
      const row = Math.floor(y / CELL) - top;
      owners[i] = column < 0 || column >= columns || row < 0 || row >= rows ? -1 : row * columns + column;
      if (owners[i] < 0) continue;
      const cell = cells[owners[i]];
      cell.x += x;
      cell.y += y;
      cell.size++;
    }
    return cells;
  }

  #draw() {
    const [cells, places, owners] = [this.#cells(), this.#places, this.#owners];
    /** @type {{at: L.Point, count: number, last?: number}[]} */
    const groups = [];
    // Two cells' markers may lie on each other, and then the larger takes in the smaller.
    for (const cell of cells.filter(({ size }) => size).sort((a, b) => b.size - a.size)) {
      const at = L.point(cell.x / cell.size, cell.y / cell.size);
      cell.group = groups.findIndex((group) => group.at.distanceTo(at) < NEAREST);
      if (cell.group < 0) cell.group = groups.push({ at, count: 0 }) - 1;
    }
    for (let i = 0; i < owners.length; i++) {
      if (owners[i] < 0) continue;
      const group = groups[(owners[i] = cells[owners[i]].group)];
      // A record counts once, though it may have several footprints there.
      group.count += places[i].count ?? Number(places[i].record !== group.last);
      group.last = places[i].record;
    }
    this.layer.clearLayers();
    this.shown = groups.map(({ at, count }, number) => {
      return this.#marker(this.map.unproject(at), count, () => places.filter((_, i) => owners[i] === number));
    });
  }

  /**
   * @param {L.LatLng} at
   * @param {number} count
   * @param {() => Place[]} places
   */
  #marker(at, count, places) {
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
