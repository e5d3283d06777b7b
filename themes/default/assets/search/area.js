// Search by area. Boxes are [west, south, east, north], with west > east across the antimeridian.

import { json } from "./files.js";

/** @import {Index} from "./index.js" */
/** @typedef {number[]} Box */

// An ancestor is found by its descendants' data, and ranks below them.
const ANCESTOR = 0.5;
const SMALLEST = 1e-4;

/**
 * A box from any four numbers, such as those of a map that was dragged round the world. Null for anything else.
 * @param {string} written
 * @returns {Box | null}
 */
export function readBox(written) {
  const numbers = written.split(",").map((part) => (part.trim() ? Number(part) : NaN));
  if (numbers.length !== 4 || !numbers.every(Number.isFinite)) return null;
  const [west, one, east, other] = numbers;
  const wrap = (/** @type {number} */ x) => (Math.abs(x) <= 180 ? x : x - 360 * Math.round(x / 360));
  const [south, north] = [Math.min(one, other), Math.max(one, other)].map((y) => Math.max(-90, Math.min(90, y)));
  return east - west >= 360 ? [-180, south, 180, north] : [wrap(west), south, wrap(east), north];
}

/** @param {Box} box */
export const unwrappedEast = ([west, , east]) => (east < west ? east + 360 : east);

/**
 * How much of what two boxes cover they share, from 0 to 1. Boxes that only touch have a little above 0.
 * @param {Box} a
 * @param {Box} b
 */
function fit(a, b) {
  const height = Math.min(a[3], b[3]) - Math.max(a[1], b[1]);
  const widths = [-360, 0, 360]
    .map((turn) => Math.min(unwrappedEast(a), unwrappedEast(b) + turn) - Math.max(a[0], b[0] + turn))
    .filter((width) => width >= 0);
  if (height < 0 || !widths.length) return 0;
  const area = (/** @type {number} */ x, /** @type {number} */ y) => (x + SMALLEST) * (y + SMALLEST);
  const shared = area(widths.reduce((x, y) => x + y), height);
  const [one, other] = [a, b].map((box) => area(unwrappedEast(box) - box[0], box[3] - box[1]));
  return shared / (one + other - shared);
}

/**
 * @param {Index} index
 * @returns {Promise<{bounds: Box, leaves: [Box, string][]} | null>}
 */
export async function spatialRoot({ files, entry }) {
  return entry.spatial ? files.load(entry.spatial, json) : null;
}

/**
 * How well each record's extents fit an area. 0 where none meets it.
 * @param {Index} index
 * @param {Box} area
 */
export async function inArea(index, area) {
  const fits = new Float32Array(index.size);
  const met = (await spatialRoot(index))?.leaves.filter(([box]) => fit(box, area)) ?? [];
  for (const leaf of await Promise.all(met.map(([, name]) => index.files.load(name, json)))) {
    for (const row of /** @type {number[][]} */ (leaf)) {
      const score = fit(row, area);
      for (let i = 4; score && i < row.length; i++) {
        fits[row[i]] = Math.max(fits[row[i]], i === 4 ? score : score * ANCESTOR);
      }
    }
  }
  return fits;
}
