// The facets and the date histogram beside the results.

import { countFacets, histogram, labelled } from "../search/facets.js";
import { chosen } from "../search/filters.js";
import { h, searchUrl } from "./dom.js";
import { allFacetNames, nameOfValue } from "./facet-names.js";
import { formatNumber, gettext, ngettext } from "./messages.js";

/** @import {Found, Index} from "../search/index.js" */

const AT_FIRST = 5;
const MORE = 20;

/**
 * @param {Found} found
 * @param {URLSearchParams} state
 * @param {(url: string) => void} go
 */
export async function renderFacets({ index, records }, state, go) {
  const [counts, bars] = await Promise.all([countFacets(index, records), histogram(index, records)]);
  const sections = Object.entries(allFacetNames()).map(async ([facet, name]) => {
    const values = counts.get(facet);
    return values?.length ? [h("section", { "data-facet": facet }, h("h2", {}, name), ...(await list(index, facet, values, state)))] : [];
  });
  return [dates(bars, state, go), ...(await Promise.all(sections)).flat()];
}

/**
 * @param {Index} index
 * @param {string} facet
 * @param {[number, number][]} counts
 * @param {URLSearchParams} state
 */
async function list(index, facet, counts, state) {
  const items = h("ul", {});
  const more = h("button", { type: "button", class: "quiet more" }, gettext("Show more"));
  const parameter = facet === "collection" ? "within" : facet;
  const taken = chosen(state, parameter);
  const extend = async (/** @type {number} */ number) => {
    const shown = items.children.length;
    const values = await labelled(index, facet, counts.slice(shown, shown + number));
    if (items.children.length !== shown) return;
    for (const { value, label, count } of values) {
      const name = nameOfValue(facet, label);
      const href = searchUrl(state, { [parameter]: ["name", "place", "subject", "language"].includes(facet) ? [...taken, value] : value });
      const inForce = facet === "collection" ? taken.length > 0 : taken.length === 1 && taken[0] === value;
      const link = inForce ? h("strong", { dir: "auto" }, name) : h("a", { href, dir: "auto" }, name);
      items.append(h("li", {}, link, " ", h("span", { class: "count" }, formatNumber(count))));
    }
    more.hidden = items.children.length >= counts.length;
    if (shown) items.children[shown]?.querySelector("a")?.focus();
  };
  more.onclick = () => extend(MORE).catch(() => (more.textContent = gettext("Try again")));
  await extend(AT_FIRST);
  return [items, more];
}

/**
 * @param {{from: number, to: number, count: number}[]} bars
 * @param {URLSearchParams} state
 * @param {(url: string) => void} go
 */
function dates(bars, state, go) {
  const highest = Math.max(...bars.map((bar) => bar.count));
  const columns = bars.map(({ from, to, count }) => {
    if (!count) return h("span", {});
    const label = `${from === to ? from : `${from}–${to}`}: ${ngettext("{n} record", "{n} records", count)}`;
    const bar = h("i", {});
    bar.style.height = `${Math.max((100 * count) / highest, 4)}%`;
    return h("a", { href: searchUrl(state, { from: `${from}`, to: `${to}` }), title: label, "aria-label": label }, bar);
  });
  const [from, to] = ["from", "to"].map((name) => {
    return h("input", { name, value: state.get(name), inputmode: "numeric", pattern: String.raw`\d{1,4}(-\d\d?){0,2}` });
  });
  const form = h(
    "form",
    { class: "years" },
    h("label", {}, gettext("From year"), from),
    h("label", {}, gettext("To year"), to),
    h("button", { class: "quiet" }, gettext("Apply")),
  );
  form.onsubmit = (event) => {
    event.preventDefault();
    go(searchUrl(state, { from: from.value, to: to.value }));
  };
  const axis = [bars[0]?.from, bars.at(-1)?.to].map((year) => h("span", {}, `${year}`));
  const chart = bars.length > 1 ? [h("div", { class: "histogram" }, ...columns), h("p", { class: "meta axis" }, ...axis)] : [];
  return h("section", { "data-facet": "date" }, h("h2", {}, gettext("Dates")), ...chart, form);
}
