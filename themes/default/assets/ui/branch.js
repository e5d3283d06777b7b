// The items of the tree. A branch draws only a window of its children, so that its size never matters.

import { lasting } from "../search/addresses.js";
import { h } from "./dom.js";
import { listingAt } from "./listing.js";
import { gettext, ngettext } from "./messages.js";
import { absolute } from "./pages.js";

/** @import {Row} from "./listing.js" */

const AROUND = 3;
const AT_FIRST = 12;
const STEP = 50;
let groups = 0;

/** @type {WeakMap<Element, Branch>} */
export const branchOf = new WeakMap();

export class Branch {
  /** @type {Row[]} Sparse: by their place among all the children. */
  #rows = [];
  /** @type {Map<number, Branch>} */
  #drawn = new Map();
  /** The pages before and after those that are loaded. */
  #beyond = ["", ""];
  #window = [0, 0];
  #group = h("ul", { role: "group", id: `branch-${++groups}`, hidden: "" });

  /**
   * @param {Row} row
   * @param {number} level
   * @param {number} place Among so many siblings.
   * @param {number} siblings
   */
  constructor(row, level, place, siblings) {
    this.row = row;
    this.level = level;
    const label = h("span", { dir: "auto", lang: row.label.getAttribute("lang") }, ...row.label.cloneNode(true).childNodes);
    const position = { "aria-level": `${level}`, "aria-posinset": `${place + 1}`, "aria-setsize": `${siblings}` };
    const opens = row.children ? { "aria-expanded": "false", "aria-owns": this.#group.id } : {};
    this.item = h("a", { role: "treeitem", href: absolute(row.url), tabindex: "-1", ...position, ...opens }, h("span", { class: "twist", "aria-hidden": "true" }), label);
    this.element = h("li", { role: "none" }, this.item, row.children && this.#group);
    branchOf.set(this.item, this);
  }

  /**
   * Returns the child that was asked for, if it is there.
   * @param {string} [child] Its URL.
   * @param {string} [listing] The page that lists it.
   */
  async open(child, listing = this.row.url) {
    if (!this.row.children) return null;
    const find = () => (child ? this.#rows.findIndex((row) => row && lasting(row.url) === lasting(child)) : -1);
    if (!this.#rows.length || (child && find() < 0)) {
      this.#rows = [];
      const { start, rows, previous, next } = await this.#load(listing);
      const at = find();
      this.#beyond = [previous, next];
      this.#window = at < 0 ? [start, start + AT_FIRST] : [Math.max(at - AROUND, start), at + AROUND + 1];
      this.#window[1] = Math.min(this.#window[1], start + rows.length);
    }
    const at = find();
    if (at >= 0) this.#window = [Math.min(this.#window[0], at), Math.max(this.#window[1], at + 1)];
    this.#draw();
    this.#group.hidden = false;
    this.item.ariaExpanded = "true";
    return this.#drawn.get(at) ?? null;
  }

  close() {
    this.#group.hidden = true;
    this.item.ariaExpanded = "false";
  }

  /** @param {string} url */
  async #load(url) {
    const listing = await listingAt(url);
    listing.rows.forEach((row, i) => (this.#rows[listing.start + i] = row));
    this.row.children = listing.count;
    return listing;
  }

  #draw() {
    const [first, end] = this.#window;
    const shown = this.#rows.slice(first, end).map((row, i) => {
      const branch = this.#drawn.get(first + i) ?? new Branch(row, this.level + 1, first + i, this.row.children);
      this.#drawn.set(first + i, branch);
      return branch.element;
    });
    const later = this.row.children - end;
    const before = first ? [this.#gap(0, ngettext("{n} earlier", "{n} earlier", first))] : [];
    this.#group.replaceChildren(...before, ...shown, ...(later ? [this.#gap(1, ngettext("{n} more", "{n} more", later))] : []));
  }

  /**
   * @param {0 | 1} side
   * @param {string} label
   */
  #gap(side, label) {
    const item = h("span", { role: "treeitem", class: "more", tabindex: "-1", "aria-level": `${this.level + 1}` }, label);
    const widen = async () => {
      const [edge, step] = side ? [this.#window[1], 1] : [this.#window[0] - 1, -1];
      if (!this.#rows[edge]) this.#beyond[side] = (await this.#load(this.#beyond[side]))[side ? "next" : "previous"];
      for (let i = 0; i < STEP && this.#rows[edge + i * step]; i++) this.#window[side] += step;
      this.#draw();
      this.#drawn.get(edge)?.item.focus();
    };
    item.onclick = async () => {
      if (item.ariaBusy) return;
      item.ariaBusy = "true";
      await widen().catch(() => (item.textContent = gettext("Try again")));
      item.ariaBusy = null;
    };
    return h("li", { role: "none" }, item);
  }
}
