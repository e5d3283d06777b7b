// What was typed, as a tree. Anything that is no operator is text, so no query is an error.

/** @import {Token, Words} from "./words.js" */

/**
 * @typedef {{type: "words", tokens: Token[], field: string | null}} Sequence One word, or several in a row.
 * @typedef {{type: "code", parts: string[], prefix: boolean}} Code
 * @typedef {{type: "and" | "or", of: Node[]}} Group
 * @typedef {Sequence | Code | Group} Node
 * @typedef {{wanted: Node | null, unwanted: Node[]}} Query `wanted` is null where the query only excludes.
 */

const FIELDS = new Map(
  Object.entries({
    title: "title 題名 题名",
    name: "name 人名 名稱 名称",
    place: "place 地名",
    subject: "subject 主題 主题",
    reference: "reference ref code 檔號 档号",
  }).flatMap(([field, names]) => names.split(" ").map((name) => /** @type {const} */ ([name, field]))),
);
const FIELD = `(?:(${[...FIELDS.keys()].join("|")}):\\s*)?`;
const PIECE = new RegExp(`(-(?=\\S))?${FIELD}(?:"([^"]*)"(\\*)?|([^\\s"]+))`, "giu");

/**
 * @param {string} typed
 * @param {Words} words
 * @returns {Query}
 */
export function parse(typed, words) {
  const text = typed.replace(/[“”„«»「」『』＂]/g, '"').replace(/：/g, ":").replace(/＊/g, "*").trim();
  /** @type {Node[][]} */
  const groups = [];
  /** @type {Node[]} */
  const unwanted = [];
  const kept = [];
  const pieces = [...text.matchAll(PIECE)];
  let operator = "";
  let plain = true;
  for (const [index, [whole, minus, name, quoted, star, bare]] of pieces.entries()) {
    if (/^(OR|AND|NOT)$/.test(whole) && index < pieces.length - 1 && (groups.length || whole === "NOT")) {
      operator = whole;
      continue;
    }
    const field = FIELDS.get(name?.toLowerCase()) ?? null;
    const starred = Boolean(star ?? bare?.endsWith("*"));
    const asWords = sequences(quoted ?? bare, field, quoted !== undefined, starred, words);
    // Among other words, a bare number is far more often a year than a record's whole code.
    const mayBeCode = field ? field === "reference" : pieces.length === 1 || !/^[0-9]+$/.test(bare ?? "");
    const asCode = mayBeCode && code(quoted ?? bare, starred || field === "reference", words);
    const node = asWords && asCode ? group("or", [asWords, asCode]) : asWords;
    if (!node) continue;
    if (minus || operator === "NOT") unwanted.push(node);
    else {
      if (operator === "OR") groups[groups.length - 1].push(node);
      else groups.push([node]);
      kept.push(quoted ?? bare);
      plain &&= operator !== "OR" && (!field || field === "reference");
    }
    operator = "";
  }
  if (!groups.length) return { wanted: unwanted.length || !text ? null : { type: "or", of: [] }, unwanted };
  const all = group("and", groups.map((nodes) => group("or", nodes)));
  // "MS 12" is two words, and may be one reference code too.
  const whole = plain && kept.length > 1 && code(kept.join(" "), text.endsWith("*"), words);
  return { wanted: whole ? group("or", [all, whole]) : all, unwanted };
}

/**
 * @param {"and" | "or"} type
 * @param {Node[]} nodes
 * @returns {Node}
 */
const group = (type, nodes) => (nodes.length === 1 ? nodes[0] : { type, of: nodes });

/**
 * @param {string} text
 * @param {string | null} field
 * @param {boolean} quoted
 * @param {boolean} starred
 * @param {Words} words
 * @returns {Node | null}
 */
function sequences(text, field, quoted, starred, words) {
  // Unquoted, punctuation parts words, and only what is written without a break must stand together.
  const parts = quoted ? [text] : words.lower(text).split(/[^\p{L}\p{N}\p{M}\p{Co}']+/u);
  const rows = parts.flatMap((part) => {
    const tokens = words.tokens(part);
    return quoted || words.cjk.test(part) ? [tokens] : tokens.map((token) => [token]);
  });
  /** @type {Sequence[]} */
  const all = rows.filter((tokens) => tokens.length).map((tokens) => ({ type: "words", tokens, field }));
  const last = all.at(-1)?.tokens.at(-1);
  if (!last) return null;
  if (starred && last.kind === "word") last.kind = "prefix";
  return group("and", all);
}

/**
 * @param {string} text
 * @param {boolean} asked Whether the query asks for codes, or for their beginnings.
 * @param {Words} words
 * @returns {Code | null}
 */
function code(text, asked, words) {
  const parts = words.codeParts(text);
  const numbered = /[0-9]/.test(parts.join(""));
  // Ordinary words are not looked up as codes: it would cost a download, and a word finds a code that has it.
  if (!parts.length || !(numbered || (parts.length > 1 && /[/._]/.test(text)) || (asked && parts.length > 1))) return null;
  return { type: "code", parts, prefix: asked || parts.length > 1 };
}
