// Boxes are [west, south, east, north], with west > east across the antimeridian.

/** @typedef {number[]} Box */

/**
 * A box from any four numbers, such as those of a map that was dragged round the world. Null for anything else.
 * @param {string} written
 * @returns {Box | null}
 */
export function readBox(written) {
  const numbers = written.split(",").map((part) => (part.trim() ? Number(part) : NaN));
  if (numbers.length !== 4 || !numbers.every(Number.isFinite)) return null;
  const [west, one, east, other] = numbers;
  const wrap = (/** @type {number} */ x) => (Math.abs(x) <= 180 ? x : Number((x - 360 * Math.round(x / 360)).toFixed(9)));
  const [south, north] = [Math.min(one, other), Math.max(one, other)].map((y) => Math.max(-90, Math.min(90, y)));
  return east - west >= 360 ? [-180, south, 180, north] : [wrap(west), south, wrap(east), north];
}

/** @param {Box} box */
export const unwrappedEast = ([west, , east]) => (east < west ? east + 360 : east);

/**
 * One box, or the two on either side of the antimeridian.
 * @param {Box} box
 * @returns {Box[]}
 */
export const halves = ([west, south, east, north]) =>
  west <= east ? [[west, south, east, north]] : [[west, south, 180, north], [-180, south, east, north]];

/** @type {(a: Box, b: Box) => boolean} Of boxes that do not cross the antimeridian. Touching counts. */
export const meets = (a, b) => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];

/** @type {(outer: Box, inner: Box) => boolean} */
export const covers = (outer, inner) => outer[0] <= inner[0] && inner[2] <= outer[2] && outer[1] <= inner[1] && inner[3] <= outer[3];

/**
 * 1 for the same box, and towards 0 as its sides lie further from the area's. Unlike the share of common ground,
 * this ranks a single point in the area above a map of the world.
 * @param {Box} box
 * @param {Box} area
 */
export function fit(box, area) {
  const [east, areaEast] = [unwrappedEast(box), unwrappedEast(area)];
  const across = Math.min(...[-360, 0, 360].map((turn) => Math.abs(box[0] + turn - area[0]) + Math.abs(east + turn - areaEast)));
  const size = areaEast - area[0] + area[3] - area[1] + 1e-4;
  return size / (size + across + Math.abs(box[1] - area[1]) + Math.abs(box[3] - area[3]));
}
