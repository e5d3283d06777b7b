// The search module. `search` is its public interface: see docs/search.md.

import { Files, IndexUnavailable, json, lastWhere, offsets } from "./files.js";
import { inOrder, inPeriod, masks } from "./filters.js";
import { hit } from "./hits.js";
import { Matcher } from "./match.js";
import { parse } from "./query.js";
import { Terms } from "./terms.js";
import { Words } from "./words.js";

/** @import {Hit} from "./hits.js" */
/** @import {Analysis, Sought} from "./words.js" */

/**
 * @typedef {object} Entry
 * @property {number} format
 * @property {Analysis} analysis
 * @property {string[]} fields
 * @property {import("./terms.js").Listing} shardLists
 * @property {number[]} counts
 * @property {number[]} blockSizes
 * @property {string[]} blockFolders
 * @property {string | null} spatial
 * @property {string} details
 */

/** @typedef {{index: Index, records: Uint32Array, sought: Sought, spots?: import("./area.js").Spot[]}} Found */

const FORMAT = 1;
export const PAGE_SIZE = 20;

/** One build's index. */
export class Index {
  /**
   * @param {URL} root
   * @param {Files} files
   * @param {Entry} entry
   */
  constructor(root, files, entry) {
    if (entry.format !== FORMAT) throw new IndexUnavailable("the index is of another version");
    this.root = root;
    this.files = files;
    this.entry = entry;
    this.bases = offsets(entry.counts);
    this.size = this.bases[entry.counts.length];
    this.words = new Words(entry.analysis);
    this.terms = new Terms(files, entry);
  }

  /** @param {number} record */
  collectionOf(record) {
    return lastWhere(this.entry.counts.length, (collection) => this.bases[collection] <= record);
  }

  /** @param {string} typed */
  async parse(typed) {
    const { han } = this.entry.analysis;
    if (han && this.words.cjk.test(typed.normalize("NFKC"))) {
      await this.files.load(han, (bytes) => this.words.addFolds(json(bytes)));
    }
    return parse(typed, this.words);
  }

  /**
   * What a query looks for, without the search.
   * @param {string} typed
   */
  async sought(typed) {
    const { wanted } = await this.parse(typed);
    const matcher = new Matcher(this.terms, this.size);
    if (wanted) await matcher.prepare(wanted);
    return matcher.sought;
  }

  /**
   * @param {URLSearchParams} state
   * @returns {Promise<Found>}
   */
  async find(state) {
    const { wanted, unwanted } = await this.parse(state.get("q") ?? "");
    const matcher = new Matcher(this.terms, this.size);
    const [matches, exclusions, filters, area] = await Promise.all([
      wanted && matcher.prepare(wanted),
      unwanted.length ? new Matcher(this.terms, this.size).prepare({ type: "or", of: unwanted }) : null,
      masks(this, state),
      this.#inArea(state),
    ]);
    const scores = matches ? matches().own : new Float32Array(this.size).fill(1);
    const excluded = exclusions?.().own;
    const fits = area?.fits;
    const all = new Uint32Array(this.size);
    let count = 0;
    for (let record = 0; record < this.size; record++) {
      if (!scores[record] || excluded?.[record] || (fits && !fits[record])) continue;
      if (filters.length && !filters.every((mask) => mask[record])) continue;
      if (fits) scores[record] *= matches ? 1 + Math.sqrt(fits[record]) : fits[record];
      all[count++] = record;
    }
    const records = await inOrder(this, await inPeriod(this, all.slice(0, count), state), scores, state.get("sort"));
    return { index: this, records, sought: matcher.sought, spots: area?.spots };
  }

  /** @param {URLSearchParams} state */
  async #inArea(state) {
    const bbox = state.get("bbox");
    if (!bbox) return null;
    const [{ inArea }, { readBox }] = await Promise.all([import("./area.js"), import("./boxes.js")]);
    const box = readBox(bbox);
    return box && inArea(this, box, state.get("relation") === "within");
  }
}

/** @type {Promise<Index> | null} */
let current = null;

/** @param {RequestCache} cache */
function open(cache) {
  const root = new URL("../../", import.meta.url);
  const files = new Files(new URL("index/", root));
  return files.load("entry", json, cache).then((entry) => new Index(root, files, entry));
}

/**
 * Runs a task on the site's index. If a file is missing because the site was rebuilt, it runs again on the new one.
 * @template T
 * @param {(index: Index, renewed: boolean) => Promise<T>} task
 * @returns {Promise<T>}
 */
export async function withIndex(task) {
  const index = await (current ??= open("no-cache")).catch((error) => {
    current = null;
    throw error;
  });
  try {
    return await task(index, false);
  } catch (error) {
    const newer = error instanceof IndexUnavailable ? await open("reload") : index;
    if (JSON.stringify(newer.entry) === JSON.stringify(index.entry)) throw error;
    current = Promise.resolve(newer);
    return task(newer, true);
  }
}

/**
 * The page that a state asks for, within those that there are.
 * @param {URLSearchParams} state
 * @param {number} total
 * @param {number} size
 */
export function paging(state, total, size) {
  const last = Math.max(Math.ceil(total / size), 1);
  const page = Math.min(Math.max(Number.parseInt(state.get("page") ?? "") || 1, 1), last);
  return { page, last, start: (page - 1) * size, end: page * size };
}

/**
 * @param {Found} found
 * @param {Iterable<number>} records
 */
export const hitsOf = ({ index, sought }, records) => Promise.all([...records].map((one) => hit(index, one, sought)));

/**
 * Searches the site. Rejects if a part of the index cannot be fetched.
 * @param {string | Record<string, string> | URLSearchParams} parameters Those of the search page's URL.
 * @returns {Promise<{total: number, page: number, pages: number, hits: Hit[]}>}
 */
export function search(parameters) {
  const state = new URLSearchParams(parameters);
  return withIndex(async (index) => {
    const found = await index.find(state);
    const { page, last, start, end } = paging(state, found.records.length, PAGE_SIZE);
    return { total: found.records.length, page, pages: last, hits: await hitsOf(found, found.records.subarray(start, end)) };
  });
}
