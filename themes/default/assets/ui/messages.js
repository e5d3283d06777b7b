// The words of the interface, in the reader's language.

import catalogues from "./catalogue.js";
import { language } from "./language.js";

const catalogue = new Map(Object.entries(catalogues[language] ?? {}));
const plurals = new Intl.PluralRules(language);

/** @param {number} number */
export const formatNumber = (number) => number.toLocaleString(language);

/** @param {string} day As ISO writes it. */
export const formatDay = (day) => new Date(day).toLocaleDateString(language === "en" ? "en-GB" : language, { dateStyle: "long", timeZone: "UTC" });

/**
 * @param {string} text
 * @param {Record<string, string | number>} [values] For the {names} in the text.
 * @returns {string}
 */
export function gettext(text, values = {}) {
  return String(catalogue.get(text) ?? text).replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
}

/**
 * @param {string} one
 * @param {string} many
 * @param {number} number
 * @returns {string}
 */
export function ngettext(one, many, number) {
  const form = catalogue.get(one)?.[plurals.select(number)] ?? (number === 1 ? one : many);
  return form.replace("{n}", formatNumber(number));
}

/**
 * The name of a facet's value.
 * @param {string} facet
 * @param {string} value
 * @returns {string}
 */
export function valueName(facet, value) {
  if (facet === "online") return gettext("Can be seen online");
  if (facet === "language" && /^[a-z]{2,3}$/.test(value)) {
    return new Intl.DisplayNames(language, { type: "language" }).of(value) ?? value;
  }
  return catalogue.get(`${facet}:${value}`) ?? value;
}

/** @returns {Record<string, string>} In the order in which they are shown. */
export const facetNames = () => ({
  online: gettext("Availability"),
  collection: gettext("Collection"),
  level: gettext("Level"),
  access: gettext("Access"),
  name: gettext("Names"),
  place: gettext("Places"),
  subject: gettext("Subjects"),
  language: gettext("Language"),
  repository: gettext("Repository"),
});
