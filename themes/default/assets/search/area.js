// Search by area, in the spatial tree that `publish/index/spatial.py` writes.

import { covers, fit, halves, meets } from "./boxes.js";
import { json, offsets, sections, varints } from "./files.js";
import { outlineMeets, outlineWithin, readRings } from "./outlines.js";
import { sums } from "./steps.js";

/** @import {Box} from "./boxes.js" */
/** @import {Index} from "./index.js" */

/**
 * @typedef {object} Root
 * @property {Box} bounds
 * @property {[number, number, number, number, string][]} leaves Each one's box, in hundredths of a degree, and its name.
 * @property {[number, number, string][]} spots The first and the last record of each file, and its name.
 * @property {string} overview
 */

/** @typedef {{record: number, x: number, y: number}} Spot Where a result is drawn. */

// An ancestor is found by its descendants' data, and ranks below them.
const ANCESTOR = 0.5;
const UNIT = 1e6;
const SPOT_UNIT = 1e4;
const OUTLINES_PER_FILE = 64;

/**
 * @param {Index} index
 * @returns {Promise<Root | null>}
 */
export async function spatialRoot({ files, entry }) {
  return entry.spatial ? files.load(entry.spatial, json) : null;
}

/** @param {Uint8Array} bytes */
function readLeaf(bytes) {
  const [wests, souths, widths, heights, sizes, owners, steps, parents, totals] = sections(bytes).map(varints);
  const south = sums(souths);
  const boxes = sums(wests).map((west, row) => {
    const east = west + widths[row];
    return [west, south[row], east > 180 * UNIT ? east - 360 * UNIT : east, south[row] + heights[row]].map((side) => side / UNIT);
  });
  return { boxes, starts: offsets(sizes), owners, records: offsets(steps).subarray(1), parents, totals };
}

/**
 * How well each record fits an area: 0 where it is not found.
 * @param {Index} index
 * @param {Box} area
 * @param {boolean} wholly Whether all the footprints of a record and its descendants must lie in the area.
 * @returns {Promise<{fits: Float32Array, spots: Spot[]}>}
 */
export async function inArea(index, area, wholly) {
  const parts = halves(area);
  const isNear = (/** @type {Box} */ box) => parts.some((part) => meets(part, box));
  const leaves = (await spatialRoot(index))?.leaves.filter(([west, south, east, north]) => {
    return [0, 36000].some((turn) => isNear([west - turn, south, east - turn, north].map((side) => side / 100)));
  });
  const [fits, counts, totals] = [new Float32Array(index.size), new Uint32Array(index.size), new Uint32Array(index.size)];
  const search = async (/** @type {string} */ name) => {
    const leaf = await index.files.load(name, readLeaf);
    /** @type {Spot[]} */
    const spots = [];
    const take = (/** @type {number} */ row) => {
      const [box, owner] = [leaf.boxes[row], leaf.owners[row]];
      const score = fit(box, area);
      for (let at = owner; ; at -= leaf.parents[at]) {
        const record = leaf.records[at];
        fits[record] = Math.max(fits[record], at === owner ? score : score * ANCESTOR);
        counts[record]++;
        totals[record] = leaf.totals[at];
        if (!leaf.parents[at]) break;
      }
      spots.push({ record: leaf.records[owner], ...middleOfCommon(box, parts) });
    };
    const undecided = [];
    for (const [row, box] of leaf.boxes.entries()) {
      const own = halves(box);
      if (!own.some(isNear)) continue;
      if (own.every((half) => parts.some((part) => covers(part, half)))) take(row);
      else if (leaf.starts[row + 1] === leaf.starts[row]) {
        if (!wholly) take(row);
      } else if (!wholly || parts.length > 1) undecided.push(row);
    }
    // Only a footprint that lies across the area's edge needs its outline.
    const fileOf = (/** @type {number} */ row) => Math.floor(row / OUTLINES_PER_FILE);
    const files = await Promise.all(undecided.map((row) => index.files.load(`${name}.${fileOf(row)}`, (bytes) => bytes)));
    for (const [place, row] of undecided.entries()) {
      const first = leaf.starts[fileOf(row) * OUTLINES_PER_FILE];
      const rings = readRings(files[place].subarray(leaf.starts[row] - first, leaf.starts[row + 1] - first), leaf.boxes[row]);
      if (wholly ? outlineWithin(rings, parts) : parts.some((part) => outlineMeets(rings, part))) take(row);
    }
    return spots;
  };
  const spots = (await Promise.all(leaves?.map((leaf) => search(leaf[4])) ?? [])).flat();
  // A record that lies mostly elsewhere fits less well, however well one of its footprints does.
  counts.forEach((count, record) => {
    if (count < totals[record]) fits[record] *= wholly ? 0 : Math.sqrt(count / totals[record]);
  });
  return { fits, spots };
}

/**
 * @param {Box} box
 * @param {Box[]} parts
 */
function middleOfCommon(box, parts) {
  const [a, b] = halves(box).flatMap((half) => parts.filter((part) => meets(part, half)).map((part) => [half, part]))[0];
  const middle = (/** @type {number} */ axis) => (Math.max(a[axis], b[axis]) + Math.min(a[axis + 2], b[axis + 2])) / 2;
  return { x: middle(0), y: middle(1) };
}

/**
 * Where the results of a search lie. Records that are on the map only through their descendants have no spot.
 * @param {import("./index.js").Found} found
 * @returns {Promise<Spot[]>}
 */
export async function spotsOf({ index, records, spots }) {
  const isFound = new Uint8Array(index.size);
  for (const record of records) isFound[record] = 1;
  const read = (/** @type {Uint8Array} */ bytes) => {
    const [steps, xs, ys] = sections(bytes).map(varints);
    const [numbers, y] = [offsets(steps), sums(ys)];
    return sums(xs).map((x, row) => ({ record: numbers[row + 1], x: x / SPOT_UNIT, y: y[row] / SPOT_UNIT }));
  };
  const files = spots ? [] : (await spatialRoot(index))?.spots.filter(([first, last]) => isFound.subarray(first, last + 1).includes(1));
  const all = spots ?? (await Promise.all(files?.map((file) => index.files.load(file[2], read)) ?? [])).flat();
  return all.filter(({ record }) => isFound[record]);
}
