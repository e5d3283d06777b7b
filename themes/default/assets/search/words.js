// Text to words, as the build does it (publish/index/words.py), with the tables that the index gives.

/**
 * @typedef {object} Analysis
 * @property {string} cjk
 * @property {string} accents
 * @property {string} invisible
 * @property {string} apostrophes
 * @property {Record<string, string>} letters
 * @property {number} longestWord
 * @property {Record<string, string[]>} endings
 * @property {string | null} han
 */

/**
 * A word, and its distance from the first. A lone CJK character stands for every pair that begins with it.
 * @typedef {{word: string, at: number, kind: "word" | "prefix" | "pair" | "character"}} Token
 */

/**
 * @typedef {object} Sought
 * @property {Set<string>} words To highlight, folded.
 * @property {Set<string>} runs Of CJK characters, likewise.
 * @property {{slots: import("./terms.js").Term[][], distances: number[]}[]} rows The words and phrases that may stand in a file.
 */

/**
 * As the build's `form_bit`.
 * @param {string} word
 */
export const formBit = (word) => 1 << [...word].reduce((sum, one) => sum + (one.codePointAt(0) ?? 1) - 1, 0) % 8;

export class Words {
  /** @type {Map<string, string>} */
  #folds;

  /** @param {Analysis} analysis */
  constructor(analysis) {
    const { cjk } = analysis;
    this.analysis = analysis;
    this.#folds = new Map(Object.entries(analysis.letters));
    this.accents = new RegExp(`[${analysis.accents}]`, "gu");
    this.invisible = new RegExp(`[${analysis.invisible}]`, "gu");
    this.apostrophes = new RegExp(`[${analysis.apostrophes}]`, "gu");
    this.cjk = new RegExp(`[${cjk}]`, "u");
    this.runs = new RegExp(`([${cjk}]+)|(?:(?![${cjk}])[\\p{L}\\p{N}\\p{M}])+`, "gu");
    // In text that is not yet normalised: half-width kana count as CJK, and apostrophes that are letters do not.
    const wide = `${cjk}\uff66-\uff9f`;
    this.pieces = new RegExp(
      `([${wide}][${wide}${analysis.invisible}]*)|(?:(?![${wide}${analysis.apostrophes}])[\\p{L}\\p{N}\\p{M}\u00ad])+`,
      "gu",
    );
  }

  /** @param {string} pairs Each Han character that folds, followed by what it folds to. */
  addFolds(pairs) {
    const characters = [...pairs];
    for (let i = 0; i < characters.length; i += 2) this.#folds.set(characters[i], characters[i + 1]);
  }

  /** @param {string} text */
  lower(text) {
    return text.replace(this.invisible, "").replace(this.apostrophes, "'").normalize("NFKC").toLowerCase();
  }

  /** @param {string} word Already in lower case. */
  fold(word) {
    const bare = word.normalize("NFD").replace(this.accents, "").normalize("NFC");
    return Array.from(bare, (character) => this.#folds.get(character) ?? character).join("");
  }

  /** @param {string} text */
  tokens(text) {
    /** @type {Token[]} */
    const tokens = [];
    let at = 0;
    const lowered = this.lower(text).replace(/(?<=[\p{L}\p{N}])'s(?![\p{L}\p{N}])/gu, "");
    for (const [match, run] of lowered.matchAll(this.runs)) {
      const characters = [...this.fold(match)];
      if (run) {
        if (characters.length === 1) tokens.push({ word: characters[0], at, kind: "character" });
        for (let i = 1; i < characters.length; i++) {
          tokens.push({ word: characters[i - 1] + characters[i], at: at + i - 1, kind: "pair" });
        }
        at += characters.length;
      } else if (characters.length) {
        tokens.push({ word: characters.slice(0, this.analysis.longestWord).join(""), at: at++, kind: "word" });
      }
    }
    return tokens;
  }

  /**
   * The letters and numbers of a reference code: "F 12/3" has f, 12 and 3.
   * @param {string} code
   * @returns {string[]}
   */
  codeParts(code) {
    return this.fold(this.lower(code.slice(0, 100))).match(/[0-9]+|[\p{L}\p{Nl}\p{No}]+/gu) ?? [];
  }

  /**
   * Where a text has what was sought.
   * @param {string} text
   * @param {Sought} sought
   * @returns {[number, number][]} Starts and ends, in order and apart.
   */
  find(text, sought) {
    /** @type {[number, number][]} */
    const found = [];
    for (const match of text.matchAll(this.pieces)) {
      if (!match[1]) {
        if (sought.words.has(this.fold(this.lower(match[0])))) found.push([match.index, match.index + match[0].length]);
      } else if (sought.runs.size) {
        let folded = "";
        /** @type {number[]} */
        const places = [];
        for (const one of match[0].matchAll(/.[\p{M}\uff9e\uff9f]*/gu)) {
          folded += this.fold(this.lower(one[0]));
          while (places.length < folded.length) places.push(match.index + one.index);
        }
        places.push(match.index + match[0].length);
        for (const run of sought.runs) {
          for (let at = folded.indexOf(run); at >= 0; at = folded.indexOf(run, at + 1)) {
            found.push([places[at], places[at + run.length]]);
          }
        }
      }
    }
    /** @type {[number, number][]} */
    const merged = [];
    for (const [start, end] of found.sort((a, b) => a[0] - b[0])) {
      const last = merged.at(-1);
      if (last && start <= last[1]) last[1] = Math.max(last[1], end);
      else merged.push([start, end]);
    }
    return merged;
  }
}
