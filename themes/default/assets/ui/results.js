// The list of results, plain or grouped by collection.

import { listButton } from "../ordering/buttons.js";
import { marked } from "../search/hits.js";
import { hitsOf, PAGE_SIZE, paging } from "../search/index.js";
import { h, searchUrl, withMarks } from "./dom.js";
import { formatDay, gettext, ngettext, valueName } from "./messages.js";

/** @import {Hit} from "../search/hits.js" */
/** @import {Found} from "../search/index.js" */

const GROUPS_PER_PAGE = 8;
const HITS_PER_GROUP = 3;

/**
 * @param {Found} found
 * @param {URLSearchParams} state
 * @returns {Promise<{nodes: Node[], hits: Hit[]}>}
 */
export async function renderResults(found, state) {
  const { records, index } = found;
  if (state.get("group") !== "collection") {
    const place = paging(state, records.length, PAGE_SIZE);
    const hits = await hitsOf(found, records.subarray(place.start, place.end));
    return { nodes: [list(hits, found, "h2"), ...pager(state, place)], hits };
  }
  /** @type {Map<number, {count: number, best: number[]}>} */
  const groups = new Map();
  for (const record of records) {
    const collection = index.collectionOf(record);
    const group = groups.get(collection) ?? { count: 0, best: [] };
    if (group.count++ < HITS_PER_GROUP) group.best.push(record);
    groups.set(collection, group);
  }
  const place = paging(state, groups.size, GROUPS_PER_PAGE);
  const shown = [...groups.values()].slice(place.start, place.end);
  const hits = await Promise.all(shown.map(({ best }) => hitsOf(found, best)));
  const sections = shown.map(({ count }, i) => {
    const { url, title } = hits[i][0].path[0] ?? hits[i][0];
    const all = searchUrl(state, { group: "", within: state.get("within") || url });
    const more = ngettext("See {n} result in this collection", "See all {n} results in this collection", count);
    return h(
      "section",
      { class: "group" },
      h("h2", { dir: "auto" }, h("a", { href: url }, title)),
      list(hits[i], found, "h3"),
      count > HITS_PER_GROUP && h("p", {}, h("a", { href: all }, more)),
    );
  });
  return { nodes: [...sections, ...pager(state, place)], hits: hits.flat() };
}

/**
 * @param {Hit[]} hits
 * @param {Found} found
 * @param {"h2" | "h3"} heading
 */
function list(hits, { index, sought }, heading) {
  const mark = (/** @type {string} */ text) => withMarks(marked(text, index.words.find(text, sought)));
  const items = hits.map((hit) => {
    const source = { dir: "auto", lang: hit.lang || null };
    const path = hit.path.flatMap(({ url, title }, i) => [i > 0 && " › ", h("a", { href: url }, ...mark(title))]);
    const facts = [
      hit.level && hit.level !== "otherlevel" && h("span", {}, valueName("level", hit.level)),
      hit.reference && h("span", { class: "code" }, ...mark(hit.reference)),
      hit.date && h("span", {}, ...mark(hit.date)),
      h("span", { class: `badge ${hit.access}` }, valueName("access", hit.access)),
      hit.opens && h("span", {}, gettext("Opens on {day}", { day: formatDay(hit.opens) })),
      hit.online && h("span", { class: "online" }, gettext("Online")),
    ];
    return h(
      "li",
      {},
      path.length && h("p", { class: "path", ...source }, ...path),
      h(heading, source, h("a", { href: hit.url, "data-hit": "" }, ...mark(hit.title))),
      h("p", { class: "meta" }, ...facts.flatMap((fact) => (fact ? [fact, " "] : []))),
      hit.excerpt.length && h("p", { class: "excerpt", ...source }, ...withMarks(hit.excerpt)),
      hit.files.length && h("p", { class: "meta in-files" }, ...hit.files.map((file) => h("a", { href: file.url, dir: "auto" }, placeIn(file)))),
      hit.access !== "closed" && listButton(hit, true),
    );
  });
  return h("ol", { class: "hits" }, ...items);
}

/** @param {Hit["files"][number]} file */
function placeIn({ name, page, unit, label }) {
  if (unit === "page") return gettext("{name}, page {page}", { name, page });
  if (unit === "slide") return gettext("{name}, slide {page}", { name, page });
  if (unit === "row") return gettext("{name}, row {page}", { name, page });
  if (unit === "sheet") return gettext("{name}, sheet {label}", { name, label });
  return unit ? gettext("{name}, part {page}", { name, page }) : name;
}

/**
 * @param {URLSearchParams} state
 * @param {{page: number, last: number}} place
 */
function pager(state, { page, last }) {
  if (last === 1) return [];
  /** @type {(number: number, label: string, attributes: Record<string, string | false>) => Node} */
  const link = (number, label, attributes) => h("a", { href: searchUrl(state, { page: `${number}` }), ...attributes }, label);
  const steps = [...new Set([1, page - 2, page - 1, page, page + 1, page + 2, last])].filter((n) => n > 0 && n <= last);
  const numbers = steps.flatMap((number, i) => [
    number > steps[i - 1] + 1 && h("span", {}, "…"),
    link(number, `${number}`, { "aria-current": number === page && "page" }),
  ]);
  const previous = page > 1 && link(page - 1, gettext("Previous"), { rel: "prev" });
  const next = page < last && link(page + 1, gettext("Next"), { rel: "next" });
  return [h("nav", { class: "pager", "aria-label": gettext("Pages") }, previous, ...numbers, next)];
}
