// The filters in force, each as a link that takes it away.

import { chosen, FACETS, locate, readDate } from "../search/filters.js";
import { hit } from "../search/hits.js";
import { h, searchUrl } from "./dom.js";
import { gettext } from "./messages.js";

/**
 * @param {import("../search/index.js").Index} index
 * @param {URLSearchParams} state
 */
export async function renderChips(index, state) {
  /** @type {[string, Record<string, string | string[]>][]} */
  const chips = [];
  const ignored = (/** @type {string} */ value) => gettext("Not understood, and ignored: {value}", { value });
  const [within, bbox] = [state.get("within"), state.get("bbox")];
  if (within) {
    const found = await locate(index, within);
    const title = found ? (await hit(index, found.record, null)).title : gettext("a record that is not in this catalogue");
    chips.push([gettext("Within: {title}", { title }), { within: "" }]);
  }
  if (bbox) {
    const box = (await import("../search/boxes.js")).readBox(bbox);
    const area = box?.map((degrees) => `${Number(degrees.toFixed(2))}°`).join(", ");
    const wholly = state.get("relation") === "within";
    const label = (/** @type {string} */ area) => (wholly ? gettext("Wholly within: {area}", { area }) : gettext("Area: {area}", { area }));
    chips.push([area ? label(area) : ignored(bbox), { bbox: "", relation: "" }]);
  }
  for (const name of ["from", "to"]) {
    const date = state.get(name);
    if (!date) continue;
    const label = name === "from" ? gettext("From {date}", { date }) : gettext("Until {date}", { date });
    chips.push([readDate(date, false) ? label : ignored(date), { [name]: "" }]);
  }
  for (const facet of FACETS) {
    const values = chosen(state, facet);
    for (const value of values) {
      const { allFacetNames, nameOfValue } = await import("./facet-names.js");
      const label = gettext("{facet}: {value}", { facet: allFacetNames()[facet], value: nameOfValue(facet, value) });
      chips.push([label, { [facet]: values.filter((other) => other !== value) }]);
    }
  }
  return chips.map(([label, changes]) =>
    h("li", {}, h("a", { href: searchUrl(state, changes), title: gettext("Remove this filter") }, label)),
  );
}
