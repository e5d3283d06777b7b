// Land and coastlines, drawn into tiles from the files that `scripts/make-basemap` writes.

import { fetchPacked, sections, varints } from "../search/files.js";
import { sums } from "../search/steps.js";
import { colour, project } from "./view.js";

// From this zoom on, a tile lies within one of the 16 strips of the finer map.
const FINE = 4;
// Beyond this one, the coast is visibly out of place beside surveyed data, and fades.
const TRUSTED = 11;

/** @typedef {{xs: number[], ys: number[], box: number[]}} Ring As shares of the world's width and height. */

/** @type {Map<string, Promise<Ring[]>>} */
const loaded = new Map();

/** @param {string} name */
async function readRings(name) {
  const [[steps, ...lengths], ...axes] = sections(await fetchPacked(new URL(`land/${name}.bin`, import.meta.url))).map(varints);
  const [x, y] = axes.map(sums);
  let start = 0;
  return lengths.map((length) => {
    const corners = Array.from({ length }, () => project(x[start] / steps, y[start++] / steps));
    const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
    return { xs, ys, box: [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)] };
  });
}

/** @param {number} share Of a tile's side. */
const outside = (share) => (share < -0.01 ? -1 : share > 1.01 ? 1 : 0);

/**
 * @param {HTMLCanvasElement} canvas
 * @param {L.Coords} tile
 * @param {HTMLElement} element The map's, whose style has the colours.
 */
async function draw(canvas, { x, y, z }, element) {
  const name = z < FINE ? "world" : `${x >> (z - FINE)}`;
  if (!loaded.has(name)) loaded.set(name, readRings(name));
  const rings = await loaded.get(name)?.catch((error) => {
    loaded.delete(name);
    throw error;
  });
  const [pen, tiles, size] = [canvas.getContext("2d"), 2 ** z, canvas.width];
  if (!pen) return;
  for (const { xs, ys, box } of rings ?? []) {
    if (box[2] * tiles < x || box[0] * tiles > x + 1 || box[3] * tiles < y || box[1] * tiles > y + 1) continue;
    // Of a run of corners on one side of the tile, only the ends matter.
    const sideOf = (/** @type {number} */ i) => outside(xs[i] * tiles - x) * 3 + outside(ys[i] * tiles - y);
    for (let i = 0, before = 0, side = sideOf(0), after; i < xs.length; [before, side] = [side, after], i++) {
      after = i + 1 < xs.length ? sideOf(i + 1) : 0;
      if (!side || side !== before || side !== after) pen[i ? "lineTo" : "moveTo"]((xs[i] * tiles - x) * size, (ys[i] * tiles - y) * size);
    }
    pen.closePath();
  }
  Object.assign(pen, { fillStyle: colour(element, "paper"), strokeStyle: colour(element, "edge"), lineJoin: "round" });
  pen.globalAlpha = z > TRUSTED ? 0.6 : 1;
  pen.fill("evenodd");
  pen.lineWidth = (0.8 * size) / 256;
  if (z <= TRUSTED) pen.stroke();
}

/** @param {HTMLElement} element */
export function landLayer(element) {
  const layer = L.gridLayer({ attribution: "Natural Earth" });
  /** @type {(tile: L.Coords, done: L.DoneCallback) => HTMLElement} */
  const createTile = (tile, done) => {
    const canvas = document.createElement("canvas");
    canvas.width = canvas.height = 256 * Math.min(Math.ceil(devicePixelRatio), 2);
    draw(canvas, tile, element).then(() => done(undefined, canvas), done);
    return canvas;
  };
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => layer.redraw());
  return Object.assign(layer, { createTile });
}
