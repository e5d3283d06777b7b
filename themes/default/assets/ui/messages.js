// The words of the interface. The build puts the translations of all that is asked for here into the page.

const catalogue = new Map(Object.entries(JSON.parse(document.getElementById("messages")?.textContent ?? "{}")));
const language = document.documentElement.lang || "en";
const plurals = new Intl.PluralRules(language);

/** @param {number} number */
export const formatNumber = (number) => number.toLocaleString(language);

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
