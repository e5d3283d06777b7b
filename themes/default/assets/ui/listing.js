// A stretch of a record's contents, read from the page that lists it.

import { fromRoot, pageAt } from "./pages.js";

/**
 * @typedef {object} Row
 * @property {string} url From the site's root.
 * @property {Element} label
 * @property {number} children
 */

/** @param {string} url A page of a record's contents, or a record's place on one. */
export async function listingAt(url) {
  const [[path, id], page] = [url.split("#"), await pageAt(url)];
  const list = /** @type {HTMLOListElement | null} */ ((id ? page.getElementById(id) : page.getElementById("contents"))?.querySelector(":scope > ol"));
  if (!list) throw new Error(`${url} has no contents`);
  /** @type {Row[]} */
  const rows = [...list.children].map((item) => {
    const label = /** @type {Element} */ (item.querySelector(":scope > a, :scope > .entry > :first-child"));
    const url = item.id ? `${path}#${item.id}` : fromRoot(label.getAttribute("href") ?? "", path);
    return { url, label, children: Number(item.getAttribute("data-children")) };
  });
  const [previous, next] = ["prev", "next"].map((rel) => {
    const href = page.querySelector(`article > .pager [rel=${rel}]`)?.getAttribute("href");
    return href ? fromRoot(href.split("#")[0], path) : "";
  });
  return { rows, start: list.start - 1, count: Number(list.dataset.count ?? rows.length), previous, next };
}
