// Answers a question by reading chunks. Of a long table it reads only the beginning, until it is asked for the rest.

import { chunksWith } from "./lookup.js";

/** @import {Question} from "./question.js" */
/** @import {Row, Source} from "./source.js" */

const ROWS_UNASKED = 50000;
const CHUNKS_UNASKED = 60;
const AT_ONCE = 6;
/** So that memory does not grow with the table. */
export const MOST_LISTED = 50000;

export class Scan {
  /** @type {Row[]} */
  rows = [];
  matches = 0;
  done = 0;
  stopped = false;

  /**
   * @param {Source} source
   * @param {Question} question
   */
  static async begin(source, question) {
    const found = question.key.length ? await chunksWith(source, question.key) : null;
    const scan = new Scan(source, question, found ?? [...source.guide.chunks.keys()]);
    await scan.read(found ? found.length : Math.min(source.chunkOf(ROWS_UNASKED - 1) + 1, CHUNKS_UNASKED));
    return scan;
  }

  /**
   * @param {Source} source
   * @param {Question} question
   * @param {number[]} chunks
   */
  constructor(source, question, chunks) {
    this.source = source;
    this.question = question;
    this.chunks = chunks;
  }

  get isComplete() {
    return this.done === this.chunks.length;
  }

  /** The number of rows that an incomplete scan has read. */
  get covered() {
    return this.source.starts[this.done];
  }

  /**
   * @param {number} end The number of chunks to have read.
   * @param {() => void} [progress]
   */
  async read(end, progress) {
    this.stopped = false;
    try {
      while (this.done < end && !this.stopped) {
        const next = this.chunks.slice(this.done, Math.min(this.done + AT_ONCE, end));
        const found = (await Promise.all(next.map((chunk) => this.source.chunk(chunk)))).flat().filter((row) => this.question.accepts(row));
        this.done += next.length;
        this.matches += found.length;
        this.rows = this.rows.concat(found);
        if (this.rows.length > 2 * MOST_LISTED) this.#settle();
        progress?.();
      }
    } finally {
      this.#settle();
    }
  }

  #settle() {
    this.rows = this.question.order(this.rows).slice(0, MOST_LISTED);
  }
}
