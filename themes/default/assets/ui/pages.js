// The site's own pages are its data: the tree, the list and the printout read them.

import { lasting } from "../search/addresses.js";
import { root, translate } from "./language.js";

/** @type {Map<string, Promise<Document>>} */
const fetched = new Map();

/** The page has gone, which is not the same as that it cannot be reached. */
export class Missing extends Error {}

/**
 * An address as it is from the site's root.
 * @param {string} href
 * @param {string} from The page that has it, from the site's root.
 */
export const fromRoot = (href, from) => new URL(href, new URL(from, root)).href.slice(root.href.length);

/** @param {string} url From the site's root. */
export const absolute = (url) => new URL(url, root).href;

/** This page, from the site's root. Some hosts drop "index" and ".html" from an address. */
export const here = location.pathname.slice(root.pathname.length).replace(/(^|\/)$/, "$1index").replace(/(\.html)?$/, ".html");

/** @param {string} url From the site's root. */
export function pageAt(url) {
  const path = url.split("#")[0];
  if (path === here) return Promise.resolve(document);
  const page =
    fetched.get(path) ??
    fetch(absolute(path)).then(async (response) => {
      if (!response.ok) throw new (response.status < 500 && response.status !== 429 ? Missing : Error)(`${path}: HTTP ${response.status}`);
      return translate(new DOMParser().parseFromString(await response.text(), "text/html"));
    });
  fetched.set(path, page);
  page.catch(() => fetched.delete(path));
  return page;
}

/**
 * Where a record is now, by the index. Null if it is not in the catalogue.
 * @param {string} url
 */
export async function whereIs(url) {
  const [{ withIndex }, { locate }, { hit }] = await Promise.all([import("../search/index.js"), import("../search/filters.js"), import("../search/hits.js")]);
  return withIndex(async (index) => {
    const found = await locate(index, lasting(url));
    return found ? (await hit(index, found.record, null)).url : null;
  });
}
