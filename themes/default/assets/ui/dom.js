// Elements are built from nodes and strings only, so text from a source can never become markup.

/** @typedef {Node | string | null | false | undefined | 0} Child */

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Record<string, string | null | false | undefined>} attributes
 * @param {...Child} children
 */
export function h(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "string") element.setAttribute(name, value);
  }
  element.append(...children.filter((child) => child instanceof Node || typeof child === "string"));
  return element;
}

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
export function byId(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`The page has no #${id}.`);
  return element;
}

/** @param {import("../search/hits.js").Marked} pieces */
export const withMarks = (pieces) => pieces.map((piece, place) => (place % 2 ? h("mark", {}, piece) : piece));

/**
 * The address of a search that differs from this one, on its first page unless `changes` name another.
 * @param {URLSearchParams} state
 * @param {Record<string, string | string[]>} changes An empty value removes the parameter.
 */
export function searchUrl(state, changes) {
  const next = new URLSearchParams(state);
  for (const [name, values] of Object.entries({ page: "", ...changes })) {
    next.delete(name);
    for (const value of [values].flat()) if (value) next.append(name, value);
  }
  return `search.html?${next}`.replace(/%2C/g, ",").replace(/%2F/g, "/").replace(/\?$/, "");
}
