// A filter and an order, as the address of a table's page gives them.

import { plainKey } from "./lookup.js";
import { textsIn } from "./source.js";

/** @import {Cell, Row} from "./source.js" */

/** @typedef {{name: string, kind: string}} Column */

const collator = new Intl.Collator(undefined, { numeric: true });

/** @param {string} text */
const fold = (text) => (/[^ -~]/.test(text) ? text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "") : text).toLowerCase().trim();

/** @param {string} text */
const asNumber = (text) => Number(text.replace(/INF$/, "Infinity"));

/**
 * Numbers by their size, days and times by their ISO form, and the rest as the reader's language sorts it.
 * @param {string} kind
 * @param {string} one
 * @param {string} other
 */
function compare(kind, one, other) {
  if (kind === "time" && /^\d/.test(one)) return one < other ? -1 : Number(one > other);
  if (kind !== "number") return collator.compare(one, other);
  const difference = asNumber(one) - asNumber(other);
  // A double cannot tell long whole numbers apart.
  if (!difference && one.length > 15 && /^-?\d+$/.test(one) && /^-?\d+$/.test(other)) return Number(BigInt(one) - BigInt(other));
  return difference || (one === other ? 0 : difference);
}

export class Question {
  /**
   * @param {URLSearchParams} state
   * @param {Column[]} columns
   */
  constructor(state, columns) {
    const columnAt = (/** @type {string | null} */ text) => (text && columns[Number(text)] ? Number(text) : null);
    this.columns = columns;
    /** @type {[number, string][]} The columns of a key, each with its value. */
    this.key = [...state].flatMap(([name, value]) => (/^c\d+$/.test(name) && columnAt(name.slice(1)) !== null ? [[Number(name.slice(1)), value]] : []));
    this.typed = fold(state.get("q") ?? "");
    this.test = state.get("test") ?? "";
    const within = columnAt(state.get("in"));
    this.within = within === null ? [...columns.keys()] : [within];
    this.sort = columnAt(state.get("sort"));
    this.direction = state.get("order") === "desc" ? -1 : 1;
    this.hasWords = this.typed !== "" || this.test === "null";
    this.filters = this.hasWords || this.key.length > 0;
    /** The same for questions with the same answer. */
    this.name = JSON.stringify([this.key, this.typed, this.test, this.within, this.sort, this.direction]);
  }

  /** @param {Row} row */
  accepts({ cells }) {
    if (!this.key.every(([column, value]) => plainKey(cells[column]) === plainKey(value))) return false;
    return !this.hasWords || this.within.some((column) => this.#passes(cells[column], this.columns[column].kind));
  }

  /**
   * @param {Cell} cell
   * @param {string} kind
   */
  #passes(cell, kind) {
    if (this.test === "null") return cell === null;
    return textsIn(cell).some((text) => {
      if (!["is", "from", "to"].includes(this.test)) return fold(text).includes(this.typed);
      // A year or a day stands for every moment in it.
      const typed = kind === "time" ? this.typed.replace(" ", "t") : this.typed;
      const order = compare(kind, kind === "time" ? fold(text).slice(0, typed.length) : fold(text), typed);
      return this.test === "from" ? order >= 0 : this.test === "to" ? order <= 0 : order === 0 && (kind !== "text" || fold(text) === typed);
    });
  }

  /**
   * NULL comes last whichever the direction, and equal rows keep their order.
   * @param {Row[]} rows
   */
  order(rows) {
    const { sort, direction } = this;
    if (sort === null) return rows;
    const { kind } = this.columns[sort];
    const keyed = rows.map((row) => ({ row, text: textsIn(row.cells[sort])[0] }));
    keyed.sort((a, b) => {
      const absent = Number(a.text === undefined) - Number(b.text === undefined);
      return absent || (a.text !== undefined && direction * compare(kind, a.text, b.text)) || a.row.number - b.row.number;
    });
    return keyed.map(({ row }) => row);
  }
}
