// Draws rows, as `table.html` draws the first of them.

import { h } from "../ui/dom.js";
import { formatNumber, gettext } from "../ui/messages.js";

/** @import {Column} from "./question.js" */
/** @import {Cell, Row} from "./source.js" */

/**
 * @typedef {{own: number[], page: string, title: string, theirs: number[]}} Relation
 * @typedef {{folder: string, count: number, pageSize: number, columns: Column[], outward: Relation[], inward: Relation[]}} Table
 */

/**
 * Control characters as their symbols.
 * @param {string} text
 */
const visible = (text) => text.replace(/[^\t\n\r -\uffff]/g, (one) => String.fromCharCode(0x2400 + one.charCodeAt(0)));

/** @param {number} bytes */
export function formatSize(bytes) {
  const power = Math.min(Math.floor((String(bytes).length - 1) / 3), 3);
  return `${formatNumber(Number((bytes / 1000 ** power).toFixed(1)))} ${["B", "kB", "MB", "GB"][power]}`;
}

export class Painter {
  /**
   * @param {Table} table
   * @param {string} up The way to the collection's folder.
   */
  constructor(table, up) {
    this.table = table;
    this.up = up;
  }

  /**
   * @param {Row} row
   * @param {boolean} isChosen
   */
  line({ number, cells }, isChosen) {
    const own = h("th", { scope: "row", class: "number" }, h("a", { href: `#row=${number}` }, `${number}`));
    const values = this.table.columns.map(({ kind }, place) => h("td", { class: kind }, h("div", { dir: "auto" }, ...this.#linked(cells, place))));
    return h("tr", { "aria-current": isChosen && "true" }, own, ...values);
  }

  /**
   * One row from top to bottom, and the way to the rows that refer to it.
   * @param {Row} row
   * @param {string} lang
   */
  card({ number, cells }, lang) {
    const facts = this.table.columns.map(({ name }, place) => {
      return h("div", {}, h("dt", { dir: "auto" }, name), h("dd", { dir: "auto", lang: lang || null }, ...this.#linked(cells, place)));
    });
    const referring = this.table.inward.flatMap((relation) => {
      const href = this.#address(relation, cells);
      return href ? [h("a", { href: `${href}&list=`, dir: "auto" }, relation.title), " "] : [];
    });
    return [
      h("h3", {}, gettext("Row {number}", { number: formatNumber(number) })),
      h("dl", { class: "facts" }, ...facts),
      ...(referring.length ? [h("p", { class: "meta" }, h("span", {}, gettext("Rows that refer to this one:")), " ", ...referring)] : []),
    ];
  }

  /**
   * @param {Relation} relation
   * @param {Cell[]} cells
   */
  #address({ own, page, theirs }, cells) {
    if (!own.every((place) => typeof cells[place] === "string")) return "";
    return `${this.up}${page}#${new URLSearchParams(own.map((place, i) => [`c${theirs[i]}`, String(cells[place])]))}`;
  }

  /**
   * @param {Cell[]} cells
   * @param {number} place
   */
  #linked(cells, place) {
    const value = this.#value(cells[place], this.table.columns[place].name);
    const href = this.table.outward.map((relation) => relation.own.includes(place) && this.#address(relation, cells)).find(Boolean);
    return href ? [h("a", { href }, ...value)] : value;
  }

  /**
   * @param {Cell} cell
   * @param {string} name
   * @returns {(Node | string)[]}
   */
  #value(cell, name) {
    if (cell === null) return [h("span", { class: "null" }, "NULL")];
    if (typeof cell === "string") return [visible(cell)];
    if (Array.isArray(cell)) return [h("dl", {}, ...cell.flatMap(([label, part]) => [h("dt", {}, label), h("dd", {}, ...this.#value(part, label))]))];
    if (!cell.file) return [h("span", { class: "null" }, gettext("Not available"))];
    const folder = `${this.up}${this.table.folder}/`;
    const about = h("span", { class: "label" }, `${cell.file.split(".").pop()?.toUpperCase()}, ${formatSize(cell.size ?? 0)}`);
    const content = cell.image ? [h("img", { src: folder + cell.image, alt: name, loading: "lazy" })] : [gettext("Download"), " ", about];
    return [cell.text === undefined ? "" : `${visible(cell.text)}… `, h("a", { href: folder + cell.file, download: "" }, ...content)];
  }
}
