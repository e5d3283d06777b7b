// The outline inside a footprint's box. See `geo/footprint.py`.

import { covers, meets } from "./boxes.js";

/** @import {Box} from "./boxes.js" */
/** @typedef {number[][]} Ring Its corners, each a longitude and a latitude. */

const GRID = 255;

/**
 * @param {Uint8Array} bytes For each ring, the number of its corners and then their steps on the grid.
 * @param {Box} box
 * @returns {Ring[]}
 */
export function readRings(bytes, [west, south, east, north]) {
  /** @type {(low: number, high: number, steps: number) => number} */
  const between = (low, high, steps) => low * (1 - steps / GRID) + high * (steps / GRID);
  const rings = [];
  for (let at = 0; at < bytes.length; ) {
    rings.push(Array.from({ length: bytes[at++] }, () => [between(west, east, bytes[at++]), between(south, north, bytes[at++])]));
  }
  return rings;
}

/**
 * Whether an edge meets the box, or else the box lies inside the outline.
 * @param {Ring[]} rings
 * @param {Box} box
 */
export function outlineMeets(rings, box) {
  const [west, south, east, north] = box;
  let inside = false;
  for (const ring of rings) {
    let [x1, y1] = ring[ring.length - 1];
    for (const [x2, y2] of ring) {
      if (meets(box, [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)])) {
        const sides = [west, east].flatMap((x) => [south, north].map((y) => (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1)));
        if (Math.min(...sides) <= 0 && Math.max(...sides) >= 0) return true;
      }
      if (y1 > south !== y2 > south && west < x1 + ((x2 - x1) * (south - y1)) / (y2 - y1)) inside = !inside;
      [x1, y1] = [x2, y2];
    }
  }
  return inside;
}

/**
 * @param {Ring[]} rings
 * @param {Box[]} halves Of an area. Each ring must lie in one of them.
 */
export const outlineWithin = (rings, halves) =>
  rings.every((ring) => halves.some((half) => ring.every(([x, y]) => covers(half, [x, y, x, y]))));
