// Runs of numbers whose neighbours are alike. See `publish/index/steps.py`.

/** @param {Uint32Array} steps Each value's distance from the one before: doubled, and odd where it is negative. */
export function sums(steps) {
  let sum = 0;
  return Array.from(steps, (step) => (sum += (step >>> 1) ^ -(step & 1)));
}
