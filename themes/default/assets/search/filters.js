// Narrows the matching records by the parameters of the search URL, and puts them in order.

import { lasting } from "./addresses.js";
import { column } from "./columns.js";

/** @import {Index} from "./index.js" */

/** Several values of these mean any of them. A record seldom has more than one. */
const ANY_OF = ["level", "access", "repository", "online", "type", "scale"];
export const FACETS = [...ANY_OF, "name", "place", "subject", "language"];
const UNIX_EPOCH = 719163;
const DAY = 86400000;

/**
 * @param {URLSearchParams} state
 * @param {string} facet
 */
export function chosen(state, facet) {
  const values = state.getAll(facet).filter(Boolean);
  return ["level", "access", "type", "scale"].includes(facet) ? values.flatMap((value) => value.toLowerCase().split(",")) : values;
}

/**
 * A record's number, and how many descendants follow it.
 * @param {Index} index
 * @param {string} url
 */
export async function locate(index, url) {
  const term = await index.terms.get(`@${lasting(url.replace(index.root.href, "").replace(/^\.?\//, ""))}`);
  return term && { record: term.shard.records[term.start], descendants: term.shard.spans[term.start] };
}

/**
 * One mask for each filter that the dictionary can answer.
 * @param {Index} index
 * @param {URLSearchParams} state
 * @returns {Promise<Uint8Array[]>}
 */
export function masks(index, state) {
  const groups = FACETS.flatMap((facet) => {
    const keys = chosen(state, facet).map((value) => `=${facet}:${value}`);
    return keys.length && ANY_OF.includes(facet) ? [keys] : keys.map((key) => [key]);
  });
  const all = groups.map(async (keys) => {
    const mask = new Uint8Array(index.size);
    for (const term of await Promise.all(keys.map((key) => index.terms.get(key)))) {
      for (const record of term?.shard.records.subarray(term.start, term.end) ?? []) mask[record] = 1;
    }
    return mask;
  });
  const within = state.get("within");
  const range = async (/** @type {string} */ url) => {
    const found = await locate(index, url);
    return new Uint8Array(index.size).fill(1, found?.record ?? 0, found ? found.record + found.descendants + 1 : 0);
  };
  return Promise.all(within ? [...all, range(within)] : all);
}

/**
 * A year, a month or a day, as its year and as the ordinal of its first or last day. Null for anything else.
 * @param {string | null} written
 * @param {boolean} last
 */
export function readDate(written, last) {
  const match = /^(\d{1,4})(?:-(\d\d?)(?:-(\d\d?))?)?$/.exec(written?.trim() ?? "");
  if (!match) return null;
  const [year, month, day] = match.slice(1).map(Number);
  const date = new Date(0);
  if (day) date.setUTCFullYear(year, month - 1, day);
  else if (last) date.setUTCFullYear(year, month || 12, 0);
  else date.setUTCFullYear(year, (month || 1) - 1, 1);
  return { year, day: date.getTime() / DAY + UNIX_EPOCH, exact: Boolean(month) };
}

/**
 * The records with a period that meets `from` and `to`.
 * @param {Index} index
 * @param {Uint32Array} records
 * @param {URLSearchParams} state
 */
export async function inPeriod(index, records, state) {
  const [from, to] = [readDate(state.get("from"), false), readDate(state.get("to"), true)];
  if (!from && !to) return records;
  const unit = from?.exact || to?.exact ? "day" : "year";
  const [first, last] = [from?.[unit] ?? -Infinity, to?.[unit] ?? Infinity];
  const periods = await column(index, `${unit}s`, records);
  return records.filter((record) => {
    const ends = periods(record);
    for (let i = 0; i < ends.length; i += 2) if (ends[i] <= last && ends[i + 1] >= first) return first <= last;
    return false;
  });
}

/**
 * Ties keep the order of the tree.
 * @param {Index} index
 * @param {Uint32Array} records
 * @param {Float32Array} scores
 * @param {string | null} sort
 */
export async function inOrder(index, records, scores, sort) {
  // The bits of a positive float rise with its value.
  const bits = new Uint32Array(scores.buffer);
  let rank = (/** @type {number} */ record) => 0x7fffffff - bits[record];
  if (records.length && (sort === "date" || sort === "title" || sort === "reference")) {
    const values = await column(index, sort === "date" ? "days" : sort, records);
    rank = (record) => values(record)[0] ?? 0x7fffffff;
  }
  // Sorting 64-bit numbers needs no comparison function, and is many times quicker.
  const pairs = new Uint32Array(2 * records.length);
  records.forEach((record, i) => ([pairs[2 * i], pairs[2 * i + 1]] = [record, rank(record)]));
  new BigUint64Array(pairs.buffer).sort();
  return records.map((_, i) => pairs[2 * i]);
}
