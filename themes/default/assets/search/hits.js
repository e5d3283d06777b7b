// What a list of results shows of a record.

import { json } from "./files.js";

/** @import {Index} from "./index.js" */
/** @import {Sought, Words} from "./words.js" */

/**
 * Text in pieces: those at odd places are the matches.
 * @typedef {string[]} Marked
 */

/**
 * @typedef {object} Hit
 * @property {number} record Its number in this build's index.
 * @property {string} url Relative to the site's root.
 * @property {string} title
 * @property {string | null} reference
 * @property {string} date As it is written.
 * @property {string} level
 * @property {string} access
 * @property {string | null} opens The day on which a closed record opens, as ISO writes it.
 * @property {number} online Open files and links, in the record and below it.
 * @property {string} lang
 * @property {number[] | null} bbox
 * @property {{url: string, title: string}[]} path Its ancestors, from the collection down.
 * @property {Marked} excerpt
 * @property {{name: string, url: string, page: number, unit: string, label: string}[]} files Those that have the words, each at its best page.
 */

const EXCERPT = 220;
const LEAD = 60;
const MOST_FILES = 3;

/**
 * @param {Index} index
 * @param {number} record
 * @param {Sought | null} sought Null where no excerpt is wanted.
 * @returns {Promise<Hit>}
 */
export async function hit(index, record, sought) {
  const collection = index.collectionOf(record);
  const number = record - index.bases[collection];
  const [folder, size] = [index.entry.blockFolders[collection], index.entry.blockSizes[collection]];
  const block = await index.files.load(`${folder}/${Math.floor(number / size)}`, json);
  const [parent, page, title, reference, date, level, access, online, lang, bbox, text, textFile, hasPages, opens] = block.records[number % size];
  const path = [];
  for (let above = block.above[parent]; above; above = block.above[above[0]]) {
    path.unshift({ url: block.folder + above[1], title: above[2] });
  }
  /** @type {Marked} */
  let pieces = [];
  /** @type {Hit["files"]} */
  let files = [];
  if (sought) {
    const { words } = index;
    pieces = excerpt(text, sought, words);
    const worded = sought.words.size + sought.runs.size > 0;
    const passages = hasPages && worded ? await (await import("./passages.js")).passagesOf(index, record, sought) : [];
    /** @type {typeof passages} */
    const best = [];
    for (const one of passages) if (best.length < MOST_FILES && !best.some(({ key }) => key === one.key)) best.push(one);
    files = best.map(({ key, page: at, name, unit, label }) => {
      const place = unit === "row" ? `row=${at}` : `file=${key}&page=${at}`;
      return { name, url: `${block.folder}${page}#${place}`, page: at, unit, label };
    });
    if (best.length) {
      const [path, place] = best[0].text;
      const said = (await index.files.load(`../${path.slice(0, -".bin".length)}`, json))[place];
      const plain = Array.isArray(said) ? said.flatMap((await import("../tables/source.js")).textsIn).join(" · ") : said;
      pieces = excerpt(plain.replace(/\s+/g, " "), sought, words);
    } else if (textFile && worded && pieces.length < 2 && !words.find(`${title} ${reference}`, sought).length) {
      pieces = excerpt((await index.files.load(`${folder}/${textFile}`, json))[number], sought, words);
    }
  }
  return { record, url: block.folder + page, title, reference, date, level, access, opens, online, lang, bbox, path, excerpt: pieces, files };
}

/**
 * @param {string} text
 * @param {[number, number][]} places
 * @returns {Marked}
 */
export function marked(text, places) {
  const cuts = [0, ...places.flat(), text.length];
  return cuts.slice(1).map((end, i) => text.slice(cuts[i], end));
}

/**
 * The passage with most of the words. Without any, the beginning of the record's description.
 * @param {string} text
 * @param {Sought} sought
 * @param {Words} words
 */
function excerpt(text, sought, words) {
  const matching = text.split("\n").filter((line) => words.find(line, sought).length);
  const shown = matching.length ? matching.join("\n") : text.split("\n\n")[0];
  const places = words.find(shown, sought).slice(0, 200);
  const length = words.cjk.test(shown.slice(0, 40)) ? EXCERPT / 2 : EXCERPT;
  let [anchor, most] = [0, 0];
  for (const [start] of places) {
    const near = places.filter(([at]) => at >= start && at < start + length - LEAD);
    const variety = new Set(near.map((place) => shown.slice(...place).toLowerCase())).size;
    if (variety > most) [anchor, most] = [start, variety];
  }
  const line = shown.lastIndexOf("\n", anchor) + 1;
  const start = anchor - line <= LEAD ? Math.min(line, anchor) : boundary(shown, anchor - LEAD, anchor);
  const end = boundary(shown, start + length, shown.length);
  const lead = start > line ? "…" : "";
  const passage = lead + shown.slice(start, end).trim().replace(/\n+/g, " · ") + (end < shown.length ? "…" : "");
  return passage ? marked(passage, words.find(passage, sought)) : [];
}

/**
 * The first place near `at` that cuts neither a word nor a character in two.
 * @param {string} text
 * @param {number} at
 * @param {number} limit
 */
function boundary(text, at, limit) {
  const space = text.slice(at, at + 20).search(/\s/);
  return Math.min(space >= 0 ? at + space + 1 : at + Number(/[\udc00-\udfff]/.test(text[at] ?? "")), limit);
}
