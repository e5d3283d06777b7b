// The pages of a record's files, and the rows of its table, on which a query's words stand.

import { json, lastWhere, offsets } from "./files.js";

/** @import {Index} from "./index.js" */
/** @import {Term} from "./terms.js" */
/** @import {Sought} from "./words.js" */

/**
 * @typedef {object} Passage
 * @property {string} key Of the document in the record's viewer.
 * @property {number} page In that document, or the number of a row.
 * @property {string} name Of the file.
 * @property {string} unit What the file is divided into, or "" where the page is not worth naming.
 * @property {string} label
 * @property {[string, number]} text The file that has the page's text, from the site's root, and its place there.
 */

/**
 * The rows of a table that are in the index.
 * @typedef {{start: number, name: string, folder: string, chunks: number[], rows: number[]}} Rows
 */

/**
 * Those with most of the words first, and of those the ones that have them closest together.
 * @param {Index} index
 * @param {number} record
 * @param {Sought} sought
 * @returns {Promise<Passage[]>}
 */
export async function passagesOf(index, record, sought) {
  const field = index.entry.fields.indexOf("content");
  const rows = await Promise.all(
    sought.rows.map(async ({ slots, distances }) => {
      const postings = slots.map((slot) => slot.flatMap((term) => postingOf(term, record, field)));
      if (postings.some((found) => !found.length)) return [];
      const [first, ...rest] = await Promise.all(postings.map((found) => positionsOf(index, found, field)));
      return [...first].filter((start) => rest.every((positions, i) => positions.has(start + distances[i + 1])));
    }),
  );
  if (!rows.some((starts) => starts.length)) return [];
  const collection = index.collectionOf(record);
  const name = `${index.entry.blockFolders[collection]}/pages-${record - index.bases[collection]}`;
  const pages = await index.files.load(name, (bytes) => pagesIn(json(bytes)));
  /** @type {Map<number, {rows: Set<number>, starts: number[]}>} */
  const met = new Map();
  for (const [row, starts] of rows.entries()) {
    for (const start of starts) {
      const page = lastWhere(pages.length, (i) => pages[i].start <= start);
      const found = met.get(page) ?? { rows: new Set(), starts: [] };
      found.rows.add(row);
      found.starts.push(start);
      met.set(page, found);
    }
  }
  const ranked = [...met].map(([page, { rows: { size }, starts }]) => ({ page, size, spread: spreadOf(starts, size) }));
  ranked.sort((a, b) => b.size - a.size || a.spread - b.spread || a.page - b.page);
  return ranked.map(({ page }) => pages[page]);
}

/**
 * Each row becomes a page.
 * @param {((Passage & {start: number}) | Rows)[]} entries
 * @returns {(Passage & {start: number})[]}
 */
function pagesIn(entries) {
  return entries.flatMap((entry) => {
    if (!("rows" in entry)) return [entry];
    const firsts = offsets(entry.chunks);
    return [...offsets(entry.rows)].map((start, row) => {
      const chunk = lastWhere(entry.chunks.length, (i) => firsts[i] <= row);
      /** @type {Passage["text"]} */
      const text = [`${entry.folder}/rows/${chunk}.bin`, row - firsts[chunk]];
      return { start: entry.start + start, key: `row-${row}`, page: row + 1, name: entry.name, unit: "row", label: "", text };
    });
  });
}

/**
 * The shortest stretch that has so many of the words.
 * @param {number[]} starts
 * @param {number} count
 */
function spreadOf(starts, count) {
  starts.sort((a, b) => a - b);
  return starts.slice(count - 1).reduce((least, end, i) => Math.min(least, end - starts[i]), Infinity);
}

/**
 * @param {Term} term
 * @param {number} record
 * @param {number} field
 */
function postingOf({ shard, start, end }, record, field) {
  const posting = start + lastWhere(end - start, (i) => shard.records[start + i] <= record);
  return posting >= start && shard.records[posting] === record && shard.fields[posting] & (1 << field) ? [{ shard, posting }] : [];
}

/**
 * @param {Index} index
 * @param {ReturnType<typeof postingOf>} postings
 * @param {number} field
 */
async function positionsOf(index, postings, field) {
  /** @type {Set<number>} */
  const positions = new Set();
  await Promise.all(
    postings.map(async ({ shard, posting }) => {
      const { places, starts } = await index.terms.positions(shard);
      for (const place of places.subarray(starts[posting], starts[posting + 1])) if ((place & 7) === field) positions.add(place >>> 3);
    }),
  );
  return positions;
}
