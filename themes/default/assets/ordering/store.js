// The reader's list, kept in the browser. docs/reading-room.md has its format.

import { lasting } from "../search/addresses.js";

/** @typedef {{url: string, title: string}} Item Its URL is from the site's root. */

const FORMAT = 1;
// Several archives may share one host.
const KEY = `fondsite:list:${new URL("../../", import.meta.url).pathname}`;
const changes = new EventTarget();

/** @param {unknown} url */
export const isRecordUrl = (url) => typeof url === "string" && /^collections\/[\w-]+\/(?:[\da-f]\/)?[\w-][\w.-]*\.html(?:#[\w-]+)?$/.test(url);

/** @returns {Item[] | null} Null for something that this version cannot read. */
function read() {
  try {
    const list = JSON.parse(localStorage.getItem(KEY) ?? `{"format":${FORMAT},"items":[]}`);
    return list.format === FORMAT && list.items.every((/** @type {Item} */ item) => isRecordUrl(item.url)) ? list.items : null;
  } catch {
    return null;
  }
}

export const stored = () => read() ?? [];

/**
 * Throws where the browser keeps nothing, or is full.
 * @param {Item[]} items
 */
export function store(items) {
  if (!read()) localStorage.setItem(`${KEY}:unread`, localStorage.getItem(KEY) ?? "");
  const unique = new Map(items.map(({ url, title }) => [lasting(url), { url, title }]));
  localStorage.setItem(KEY, JSON.stringify({ format: FORMAT, items: [...unique.values()] }));
  changes.dispatchEvent(new Event("change"));
}

/** @param {string} url */
export const without = (url) => stored().filter((item) => lasting(item.url) !== lasting(url));

/**
 * Calls now, and whenever this page or another changes the list.
 * @param {() => void} listener
 */
export function onChange(listener) {
  changes.addEventListener("change", listener);
  addEventListener("storage", listener);
  addEventListener("pageshow", listener);
  listener();
}
