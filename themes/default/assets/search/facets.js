// Exact counts over a set of results.

import { column, details } from "./columns.js";
import { json } from "./files.js";

/** @import {Index} from "./index.js" */
/** @typedef {{value: string, label: string, count: number}} FacetValue */

// On a phone, each is then wide enough for a finger.
const MOST_BARS = 12;

/**
 * For each facet, its values' numbers with their counts, the highest first.
 * @param {Index} index
 * @param {Uint32Array} records
 * @returns {Promise<Map<string, [number, number][]>>}
 */
export async function countFacets(index, records) {
  if (!records.length) return new Map();
  const [{ facetNames }, values] = await Promise.all([details(index), column(index, "facets", records)]);
  const facets = new Map();
  for (const [which, name] of [...facetNames, "collection"].entries()) {
    /** @type {Map<number, number>} */
    const counts = new Map();
    for (const record of records) {
      for (const value of name === "collection" ? [index.collectionOf(record)] : values(record, which)) {
        counts.set(value, (counts.get(value) ?? 0) + 1);
      }
    }
    facets.set(name, [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0]));
    await new Promise((resolve) => setTimeout(resolve)); // Lets the reader type meanwhile.
  }
  return facets;
}

/**
 * @param {Index} index
 * @param {string} facet
 * @param {[number, number][]} counts
 * @returns {Promise<FacetValue[]>}
 */
export async function labelled(index, facet, counts) {
  const { labels, labelsPerFile: size } = await details(index);
  return Promise.all(
    counts.map(async ([number, count]) => {
      const entry = (await index.files.load(labels[facet][Math.floor(number / size)], json))[number % size];
      const [label, value] = facet === "collection" ? entry : [entry, entry];
      return { value, label, count };
    }),
  );
}

/**
 * How many records meet each of some equal runs of years.
 * @param {Index} index
 * @param {Uint32Array} records
 * @returns {Promise<{from: number, to: number, count: number}[]>}
 */
export async function histogram(index, records) {
  if (!records.length) return [];
  const years = await column(index, "years", records);
  let [first, last] = [Infinity, -Infinity];
  for (const record of records) {
    for (const year of years(record)) [first, last] = [Math.min(first, year), Math.max(last, year)];
  }
  if (first > last) return [];
  const width = [1, 2, 5, 10, 20, 25, 50, 100, 200, 500].find((size) => (last - first) / size < MOST_BARS - 1) ?? 1000;
  const base = Math.floor(first / width);
  const bars = Array.from({ length: Math.floor(last / width) - base + 1 }, (_, i) => {
    return { from: (base + i) * width, to: (base + i + 1) * width - 1, count: 0 };
  });
  for (const record of records) {
    const ends = years(record);
    // Periods are sorted by their beginning, so this counts a record once in each bar.
    for (let i = 0, bar = 0; i < ends.length; i += 2) {
      bar = Math.max(bar, Math.floor(ends[i] / width) - base);
      for (; bar <= Math.floor(ends[i + 1] / width) - base; bar++) bars[bar].count++;
    }
  }
  return bars;
}
