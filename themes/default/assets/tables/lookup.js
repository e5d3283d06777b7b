// From the value of a key to the chunks that may have its row. `enrich/tables/lookup.py` is the other end.

import { fetchPacked } from "../search/files.js";

/** @import {Cell, Source} from "./source.js" */

/**
 * Databases let a key differ from its target in case, in padding and in zeros after the point.
 * @param {Cell} cell
 */
export const plainKey = (cell) => (typeof cell === "string" ? cell.replace(/ +$/, "").toLowerCase().replace(/(\d)\.0*$/, "$1") : null);

/**
 * Null where these columns have no lookup, and the table has to be read.
 * @param {Source} source
 * @param {[number, string][]} key Each column with its value.
 * @returns {Promise<number[] | null>}
 */
export async function chunksWith(source, key) {
  const name = key.map(([column]) => column).join("-");
  const buckets = source.guide.keys[name];
  if (!buckets) return null;
  const hash = crc32(key.map(([, value]) => plainKey(value)).join("\t"));
  const bytes = await fetchPacked(new URL(`keys/${name}.${hash % buckets}.bin`, source.folder));
  const numbers = new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  const half = numbers.length / 2;
  return [...new Set(numbers.subarray(half).filter((_, i) => numbers[i] === hash))];
}

/** @param {string} text */
function crc32(text) {
  let sum = ~0;
  for (const byte of new TextEncoder().encode(text)) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return ~sum >>> 0;
}
