// Values by record: dates, sort orders and facets. Only the files that hold a given record are fetched.

import { json, offsets, sections, varints } from "./files.js";

/** @import {Index} from "./index.js" */

/**
 * @typedef {object} Details
 * @property {number} recordsPerFile
 * @property {number} labelsPerFile
 * @property {string[]} facetNames
 * @property {string[]} facets
 * @property {string[]} days
 * @property {string[]} years
 * @property {string[]} title
 * @property {string[]} reference
 * @property {Record<string, string[]>} labels
 * @property {Record<string, string>} spelling
 */

/** @typedef {(record: number, column?: number) => Uint32Array} Reader */

/**
 * @param {Index} index
 * @returns {Promise<Details>}
 */
export const details = (index) => index.files.load(index.entry.details, json);

/**
 * @param {Uint8Array} bytes
 * @param {boolean} stepped
 */
function readColumns(bytes, stepped) {
  const parts = sections(bytes).map(varints);
  const columns = [];
  for (let i = 0; i < parts.length; i += 2) {
    const values = parts[i + 1];
    for (let at = 0, value = 0; stepped && at < values.length; at++) {
      values[at] = value += (values[at] >>> 1) ^ -(values[at] & 1);
    }
    columns.push({ starts: offsets(parts[i]), values });
  }
  return columns;
}

/**
 * Fetches a column for some records, and returns the function that gives each one's values.
 * @param {Index} index
 * @param {"days" | "years" | "title" | "reference" | "facets"} name
 * @param {Uint32Array} records
 * @returns {Promise<Reader>}
 */
export async function column(index, name, records) {
  const { [name]: names, recordsPerFile: size } = await details(index);
  /** @type {ReturnType<typeof readColumns>[]} */
  const files = [];
  const needed = new Set(records.map((record) => record / size));
  const read = (/** @type {Uint8Array} */ bytes) => readColumns(bytes, name !== "facets");
  await Promise.all([...needed].map(async (place) => (files[place] = await index.files.load(names[place], read))));
  return (record, which = 0) => {
    const { starts, values } = files[Math.floor(record / size)][which];
    return values.subarray(starts[record % size], starts[(record % size) + 1]);
  };
}
