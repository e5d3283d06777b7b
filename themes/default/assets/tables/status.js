// Says which rows are listed, and how much of the table that answer covers.

import { h } from "../ui/dom.js";
import { formatNumber, gettext, ngettext } from "../ui/messages.js";
import { formatSize } from "./cells.js";
import { MOST_LISTED } from "./scan.js";

/** @import {Scan} from "./scan.js" */

/** @param {string} text */
export const say = (text) => h("span", {}, text);

/**
 * @param {string} label
 * @param {() => void} act
 */
export const button = (label, act) => Object.assign(h("button", { type: "button", class: "quiet" }, label), { onclick: act });

/**
 * @param {number} start
 * @param {number} end
 * @param {number} count
 */
export function range(start, end, count) {
  return say(gettext("Rows {first}–{last} of {count}", { first: formatNumber(start + 1), last: formatNumber(end), count: formatNumber(count) }));
}

/**
 * @param {Scan} scan
 * @param {number} count The rows of the whole table.
 * @param {() => void} readAll
 */
export function coverage(scan, count, readAll) {
  const { question, matches, source } = scan;
  const parts = [];
  if (question.key.length) parts.push(h("strong", { dir: "auto" }, question.key.map(([column, value]) => `${question.columns[column].name} = ${value}`).join(", ")));
  if (question.filters) parts.push(say(matches ? ngettext("{n} row matches.", "{n} rows match.", matches) : gettext("No published row matches.")));
  if (matches > MOST_LISTED) parts.push(say(gettext("The first {count} are listed.", { count: formatNumber(MOST_LISTED) })));
  parts.push(h("a", { href: "#page=1" }, gettext("Show all rows in their own order")));
  if (scan.isComplete) return parts;
  const left = formatSize(Math.max(Math.round(source.guide.kilobytes * (1 - scan.covered / count)), 1) * 1000);
  const numbers = { covered: formatNumber(scan.covered), count: formatNumber(count) };
  const notice = say(gettext("This covers only the first {covered} of {count} rows.", numbers));
  return [...parts, h("p", { class: "notice partial" }, notice, " ", button(gettext("Go through the rest ({size})", { size: left }), readAll))];
}
