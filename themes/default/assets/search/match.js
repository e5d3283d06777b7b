// Which records match a query, and how well.

import { formBit } from "./words.js";

/** @import {Code, Node, Sequence} from "./query.js" */
/** @import {Term, Terms} from "./terms.js" */
/** @import {Sought} from "./words.js" */

/**
 * By record number. A score of 0 is no match.
 * @typedef {object} Scores
 * @property {Float32Array} own With at least one word in the record itself.
 * @property {Float32Array} context By the titles of its ancestors alone.
 * @property {Uint8Array} first Where in the record the first word stands, or 255.
 */

// A word in an ancestor's title counts for less than one in a note of a few lines.
const CONTEXT = 0.45;
// For having the word in the form that was typed, and not only its stem.
const AS_TYPED = 0.15;
const CLOSENESS = 0.1;
const IN_ORDER = 0.3;
const CODE = { exact: 4000, unpunctuated: 2000, above: 1000, beginning: 500 };
const TITLE = 1;

export class Matcher {
  /** @type {Sought} */
  sought = { words: new Set(), runs: new Set(), rows: [] };

  /**
   * @param {Terms} terms
   * @param {number} size The number of records.
   */
  constructor(terms, size) {
    this.terms = terms;
    this.size = size;
  }

  /** @returns {Scores} */
  #blank() {
    const { size } = this;
    return { own: new Float32Array(size), context: new Float32Array(size), first: new Uint8Array(size).fill(255) };
  }

  /**
   * Downloads all that a node needs at once. The scoring waits, so that few arrays are alive at a time.
   * @param {Node} node
   * @returns {Promise<() => Scores>}
   */
  async prepare(node) {
    if (node.type === "words") return this.#sequence(node);
    if (node.type === "code") return this.#code(node);
    const parts = await Promise.all(node.of.map((part) => this.prepare(part)));
    const combine = node.type === "and" ? both : either;
    return () => parts.slice(1).reduce((scores, part) => combine(scores, part()), parts[0]?.() ?? this.#blank());
  }

  /** @param {Sequence} sequence */
  async #sequence({ tokens, field }) {
    const slots = await Promise.all(tokens.map((token) => this.terms.resolve(token)));
    let run = "";
    for (const [index, { word, kind, at }] of tokens.entries()) {
      if (kind === "pair" || kind === "character") {
        run = run ? run + [...word][1] : word;
        if (kind === "pair" && tokens[index + 1]?.at === at + 1) continue;
        this.sought.runs.add(run);
        run = "";
      } else {
        for (const term of slots[index]) for (const form of [term.key, ...term.words]) this.sought.words.add(form);
      }
    }
    if (slots.some((slot) => !slot.length)) return () => this.#blank();
    const mask = field ? 1 << this.terms.entry.fields.indexOf(field) : 0x7f;
    const rarities = slots.map((slot) => this.#rarity(slot));
    const rarity = Math.max(...rarities) + 0.5 * (rarities.reduce((a, b) => a + b) - Math.max(...rarities));
    const distances = tokens.map((token) => token.at - tokens[0].at);
    if (!field) this.sought.rows.push({ slots, distances });
    const inRow = tokens.length > 1 ? await this.#inRow(slots, distances) : null;
    const rarest = rarities.indexOf(Math.max(...rarities));
    const form = tokens[rarest].kind === "word" ? formBit(tokens[rarest].word) : 0xff;
    return () => {
      const scores = this.#blank();
      for (const { shard, start, end } of slots[rarest]) {
        for (let i = start; i < end; i++) {
          const record = shard.records[i];
          const fields = (inRow ? (inRow.get(record) ?? 0) : shard.fields[i]) & mask;
          if (!fields) continue;
          const [impact, asTyped] = [shard.impacts[i] / 100, shard.forms[i] & form ? AS_TYPED : 0];
          scores.own[record] = Math.max(scores.own[record], rarity * (impact + asTyped));
          scores.first[record] = Math.min(scores.first[record], shard.firsts[i]);
          if (fields & TITLE && !field) {
            scores.context.fill(rarity * (CONTEXT * impact + asTyped), record + 1, record + 1 + shard.spans[i]);
          }
        }
      }
      return scores;
    };
  }

  /**
   * BM25's inverse document frequency.
   * @param {Term[]} slot
   */
  #rarity(slot) {
    const count = Math.min(this.size, slot.reduce((sum, term) => sum + term.end - term.start, 0));
    return Math.log(1 + (this.size - count + 0.5) / (count + 0.5)) + 0.01;
  }

  /**
   * The records in which the slots' terms stand at these distances, each with the fields in which they do.
   * @param {Term[][]} slots
   * @param {number[]} distances
   */
  async #inRow(slots, distances) {
    const reached = new Uint16Array(this.size);
    for (const [index, slot] of slots.entries()) {
      for (const { shard, start, end } of slot) {
        for (let i = start; i < end; i++) if (reached[shard.records[i]] === index) reached[shard.records[i]]++;
      }
    }
    /** @type {Map<number, number>} */
    const fields = new Map();
    if (!reached.includes(slots.length)) return fields;
    const loaded = await Promise.all(slots.map((slot) => Promise.all(slot.map(({ shard }) => this.terms.positions(shard)))));
    // Each start that is still possible, as one number: the record, then the position and field.
    let alive = new Set();
    for (const [index, slot] of slots.entries()) {
      const next = new Set();
      for (const [which, { shard, start, end }] of slot.entries()) {
        const { places, starts } = loaded[index][which];
        for (let i = start; i < end; i++) {
          if (reached[shard.records[i]] !== slots.length) continue;
          for (let at = starts[i]; at < starts[i + 1]; at++) {
            const place = places[at] - distances[index] * 8;
            const key = shard.records[i] * 2 ** 28 + place;
            if (place >= 0 && (!index || alive.has(key))) next.add(key);
          }
        }
      }
      alive = next;
    }
    for (const key of alive) {
      const record = Math.floor(key / 2 ** 28);
      fields.set(record, (fields.get(record) ?? 0) | (1 << key % 8));
    }
    return fields;
  }

  /** @param {Code} code */
  async #code({ parts, prefix }) {
    const [squeezed, dotted] = [parts.join(""), parts.join(".")];
    const terms = await this.terms.beginning(`#${squeezed}${prefix ? "" : " "}`);
    // "F 12/3" must not find "F 1/23", but "F123" says nothing of where the number is parted.
    const unparted = !/[0-9]\.[0-9]/.test(dotted);
    /** @param {string} code */
    const numbers = (code) => code.replace(/\.(?![0-9])|(?<![0-9])\./g, "");
    return () => {
      const scores = this.#blank();
      for (const { key, shard, start, end } of terms) {
        const [theirs, wanted] = [numbers(key.split(" ")[1]), numbers(dotted)];
        let score = 0;
        if (theirs === wanted) score = CODE.exact;
        else if (unparted && key.startsWith(`#${squeezed} `)) score = /^[0-9]+$/.test(squeezed) ? 0 : CODE.unpunctuated;
        else if (theirs.startsWith(wanted)) score = /[0-9]/.test(theirs[wanted.length]) ? CODE.beginning : CODE.above;
        for (let i = start; i < end; i++) scores.own[shard.records[i]] = Math.max(scores.own[shard.records[i]], score);
      }
      return scores;
    };
  }
}

/**
 * @param {Scores} a Changed and returned.
 * @param {Scores} b
 */
function both(a, b) {
  for (let i = 0; i < a.own.length; i++) {
    const left = a.own[i] || a.context[i];
    const right = b.own[i] || b.context[i];
    let own = left && right && (a.own[i] || b.own[i]) ? left + right : 0;
    if (own && a.first[i] < 255 && b.first[i] < 255) {
      const distance = b.first[i] - a.first[i];
      own += Math.min(left, right) * (distance > 0 ? IN_ORDER + CLOSENESS / distance : CLOSENESS / (1 - distance));
    }
    a.own[i] = own;
    a.context[i] = a.context[i] && b.context[i] ? a.context[i] + b.context[i] : 0;
    if (b.own[i]) a.first[i] = b.first[i];
  }
  return a;
}

/**
 * @param {Scores} a Changed and returned.
 * @param {Scores} b
 */
function either(a, b) {
  for (let i = 0; i < a.own.length; i++) {
    a.own[i] += b.own[i];
    a.context[i] += b.context[i];
    a.first[i] = Math.min(a.first[i], b.first[i]);
  }
  return a;
}
