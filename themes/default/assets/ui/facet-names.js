// The names of all facets and their values. Only a search that shows any loads them.

import { facetNames, formatNumber, gettext, valueName } from "./messages.js";

// See `geo/scales.py`.
const BANDS = [5000, 25000, 100000, 1000000];

/** @returns {Record<string, string>} In the order in which they are shown. */
export function allFacetNames() {
  const names = Object.entries(facetNames());
  names.splice(4, 0, ["type", gettext("Type of geodata")], ["scale", gettext("Map scale")]);
  return Object.fromEntries(names);
}

/**
 * @param {string} facet
 * @param {string} value
 */
export function nameOfValue(facet, value) {
  if (facet === "scale") return scaleName(value);
  if (facet !== "type") return valueName(facet, value);
  /** @type {Record<string, string>} */
  const types = {
    point: gettext("Points"),
    line: gettext("Lines"),
    polygon: gettext("Polygons"),
    raster: gettext("Raster"),
    described: gettext("Placed by its description"),
  };
  return types[value] ?? value;
}

/** @param {string} value */
function scaleName(value) {
  const ratio = (/** @type {number} */ place) => `1:${formatNumber(BANDS[place])}`;
  const place = BANDS.indexOf(Number(value));
  if (value === "smaller") return gettext("Smaller than {scale}", { scale: ratio(BANDS.length - 1) });
  if (place < 0) return value;
  return place ? gettext("{larger} to {smaller}", { larger: ratio(place - 1), smaller: ratio(place) }) : gettext("{scale} or larger", { scale: ratio(0) });
}
