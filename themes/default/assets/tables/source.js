// The rows of a table, fetched a chunk at a time.

import { fetchPacked, json, lastWhere, offsets } from "../search/files.js";

/**
 * Null is NULL, and a list has the parts of an array or a structured value. An object without a file is a missing one.
 * @typedef {null | string | Parts | {file?: string, size?: number, image?: string, text?: string}} Cell
 * @typedef {[string, Cell][]} Parts
 * @typedef {{number: number, cells: Cell[]}} Row Numbered from 1.
 * @typedef {{chunks: number[], kilobytes: number, keys: Record<string, number>}} Guide
 */

const MOST_KEPT = 60;

/**
 * The texts in a cell. Of one that is a file to download, only the beginning.
 * @param {Cell} cell
 * @returns {string[]}
 */
export function textsIn(cell) {
  if (typeof cell === "string") return [cell];
  if (Array.isArray(cell)) return cell.flatMap(([, part]) => textsIn(part));
  return cell?.text ? [cell.text] : [];
}

export class Source {
  /** @type {Map<number, Promise<Cell[][]>>} */
  #chunks = new Map();

  /** @param {URL} folder */
  static async open(folder) {
    return new Source(folder, json(await fetchPacked(new URL("guide.bin", folder))));
  }

  /**
   * @param {URL} folder
   * @param {Guide} guide
   */
  constructor(folder, guide) {
    this.folder = folder;
    this.guide = guide;
    this.starts = offsets(guide.chunks);
  }

  /** @param {number} place Of a row, from 0. */
  chunkOf(place) {
    return lastWhere(this.guide.chunks.length, (chunk) => this.starts[chunk] <= place);
  }

  /**
   * @param {number} chunk
   * @returns {Promise<Row[]>}
   */
  async chunk(chunk) {
    const loading = this.#chunks.get(chunk) ?? fetchPacked(new URL(`rows/${chunk}.bin`, this.folder)).then(json);
    this.#chunks.delete(chunk);
    const rows = await loading;
    this.#chunks.set(chunk, loading);
    const [oldest] = this.#chunks.keys();
    if (this.#chunks.size > MOST_KEPT) this.#chunks.delete(oldest);
    return rows.map((/** @type {Cell[]} */ cells, /** @type {number} */ i) => ({ number: this.starts[chunk] + i + 1, cells }));
  }

  /**
   * @param {number} start
   * @param {number} end
   */
  async slice(start, end) {
    const first = this.chunkOf(start);
    const chunks = Array.from({ length: this.chunkOf(end - 1) - first + 1 }, (_, i) => this.chunk(first + i));
    return (await Promise.all(chunks)).flat().filter(({ number }) => number > start && number <= end);
  }
}
