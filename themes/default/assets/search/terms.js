// The dictionary: from a word to the records that have it.

import { json, lastWhere, offsets, sections, text, varints } from "./files.js";

/** @import {Files} from "./files.js" */
/** @import {Token} from "./words.js" */

/**
 * @typedef {object} Term
 * @property {string} key
 * @property {string[]} stems Those of the word that is spelt like the key. Empty if the archive has no such word.
 * @property {string[]} words Other words that have this stem.
 * @property {string[]} languages
 * @property {Shard} shard
 * @property {number} start Its postings in the shard.
 * @property {number} end
 */

/** @typedef {[string, string][]} Listing Files in order, each as the key at which it begins and its name. */

const HAS_SPAN = 0x80;

class Shard {
  /**
   * @param {string} name
   * @param {Uint8Array} bytes
   */
  constructor(name, bytes) {
    const [lines, counts, steps, fields, impacts, firsts, forms, spans] = sections(bytes);
    this.name = name;
    this.lines = text(lines).split("\n");
    this.keys = this.lines.map((line) => line.split("\t", 1)[0]);
    this.starts = offsets(varints(counts));
    this.fields = fields;
    this.impacts = impacts;
    this.firsts = firsts;
    this.forms = forms;
    const records = (this.records = varints(steps));
    for (let term = 0; term < this.keys.length; term++) {
      for (let i = this.starts[term] + 1; i < this.starts[term + 1]; i++) records[i] += records[i - 1];
    }
    const lengths = varints(spans);
    let next = 0;
    this.spans = Uint32Array.from(fields, (mask) => (mask & HAS_SPAN ? lengths[next++] : 0));
  }

  /**
   * @param {number} index
   * @returns {Term}
   */
  term(index) {
    const [key, ...columns] = this.lines[index].split("\t");
    const [stems = [], words = [], languages = []] = columns.map((column) => (column ? column.split(" ") : []));
    const [start, end] = this.starts.subarray(index);
    return { key, stems: stems.map((stem) => (stem === "=" ? key : stem)), words, languages, shard: this, start, end };
  }
}

/**
 * Whether `a` sorts before or with `b` by code points, as the build sorts. JavaScript compares UTF-16 units.
 * @param {string} a
 * @param {string} b
 */
function notAfter(a, b) {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return (a.codePointAt(i) ?? -1) <= (b.codePointAt(i) ?? -1);
}

/**
 * @param {Listing} listing
 * @param {string} first
 * @param {string} last
 */
function covering(listing, first, last) {
  const [start, end] = [first, last].map((key) => lastWhere(listing.length, (i) => notAfter(listing[i][0], key)));
  return listing.slice(start, end + 1).map(([, name]) => name);
}

export class Terms {
  /**
   * @param {Files} files
   * @param {import("./index.js").Entry} entry
   */
  constructor(files, entry) {
    this.files = files;
    this.entry = entry;
  }

  /**
   * The shards that hold the keys from `first` to `last`.
   * @param {string} first
   * @param {string} last
   */
  async #shards(first, last) {
    const lists = await Promise.all(covering(this.entry.shardLists, first, last).map((name) => this.files.load(name, json)));
    const names = covering(lists.flat(), first, last);
    return Promise.all(names.map((name) => this.files.load(name, (bytes) => new Shard(name, bytes))));
  }

  /** @param {string} key */
  async get(key) {
    const [shard] = await this.#shards(key, key);
    const index = shard ? lastWhere(shard.keys.length, (i) => notAfter(shard.keys[i], key)) : -1;
    return shard?.keys[index] === key ? shard.term(index) : null;
  }

  /** @param {string} prefix */
  async beginning(prefix) {
    const shards = await this.#shards(prefix, `${prefix}\u{10ffff}`);
    return shards.flatMap((shard) => shard.keys.flatMap((key, i) => (key.startsWith(prefix) ? [shard.term(i)] : [])));
  }

  /**
   * The terms that a word of a query stands for.
   * @param {Token} token
   * @returns {Promise<Term[]>}
   */
  async resolve({ word, kind }) {
    if (kind === "character") return this.beginning(word);
    const found = kind === "prefix" ? await this.beginning(word) : [await this.get(word)].filter((term) => !!term);
    if (kind === "word" && !found.length) return this.#withoutEnding(word);
    // A stem that is no word of the archive still stands for its words: "farm" where there are only farms.
    return this.#all(found.flatMap((term) => (kind === "word" && !term.stems.length ? [term.key] : term.stems)));
  }

  /** @param {string[]} keys */
  async #all(keys) {
    return (await Promise.all([...new Set(keys)].map((key) => this.get(key)))).filter((term) => !!term);
  }

  /** @param {string} word */
  async #withoutEnding(word) {
    const tries = Object.entries(this.entry.analysis.endings).flatMap(([language, endings]) =>
      endings.map(async (rule) => {
        const [ending, restored] = rule.split(">");
        const shorter = word.slice(0, -ending.length) + restored;
        const term = word.endsWith(ending) && shorter.length > 2 ? await this.get(shorter) : null;
        const stems = term ? await this.#all(term.stems.length ? term.stems : [term.key]) : [];
        return stems.filter((stem) => stem.languages.includes(language)).map((stem) => stem.key);
      }),
    );
    return this.#all((await Promise.all(tries)).flat());
  }

  /**
   * For each posting of a shard, its positions, each with its field in the low three bits.
   * @param {Shard} shard
   */
  positions(shard) {
    return this.files.load(`${shard.name}.positions`, (bytes) => {
      const places = varints(bytes);
      const starts = new Uint32Array(shard.fields.length + 1);
      let at = 0;
      for (let posting = 0; posting < shard.fields.length; posting++) {
        starts[posting] = at;
        // Codes, URLs and facet values are in no field, and have no positions.
        if (!(shard.fields[posting] & ~HAS_SPAN)) continue;
        if (!(places[at] & 1)) throw new Error("not an index file");
        let position = 0;
        do {
          position += places[at] >>> 4;
          places[at] = (position << 3) | ((places[at] >> 1) & 7);
        } while (++at < places.length && !(places[at] & 1));
      }
      if (at !== places.length) throw new Error("not an index file");
      starts[shard.fields.length] = at;
      return { places, starts };
    });
  }
}
