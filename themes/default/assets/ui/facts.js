// What a citation or a request says of a record, read from its page.

import { lasting } from "../search/addresses.js";
import { absolute, fromRoot, Missing, pageAt, whereIs } from "./pages.js";

/** @typedef {ReturnType<typeof factsOf>} Facts */

/** @param {Element | null | undefined} element */
const words = (element) => element?.textContent?.replace(/\s+/g, " ").trim() ?? "";

/**
 * A record and those above it on the same page, nearest first.
 * @param {HTMLElement} element
 * @returns {HTMLElement[]}
 */
function lineOf(element) {
  if (element.localName === "article") return [element];
  const above = element.parentElement?.parentElement?.closest("li[id], article");
  return [element, ...lineOf(/** @type {HTMLElement} */ (above?.matches("li") ? above.firstElementChild : above))];
}

/**
 * @param {HTMLElement} element A page's `article`, or an `.entry` in it.
 * @param {string} page From the site's root.
 */
export function factsOf(element, page) {
  const [line, { dataset: data, ownerDocument: owner }] = [lineOf(element), element];
  const [article, id] = [line[line.length - 1], line.length > 1 && element.parentElement?.id];
  const titleOf = (/** @type {Element} */ one) => words(one.querySelector("h1, h3, h4, h5, h6"));
  const access = line.map((one) => one.querySelector(":scope > .access")).find(Boolean);
  const path = [...[...owner.querySelectorAll(".breadcrumb a")].slice(1).map(words), ...line.slice(1).reverse().map(titleOf)];
  const bookmark = article.querySelector("[rel=bookmark]")?.getAttribute("href") ?? "";
  const permanent = id ? `${page.split("/", 2).join("/")}/index.html#${id}` : fromRoot(bookmark, page);
  const canonical = owner.querySelector("link[rel=canonical]")?.getAttribute("href");
  return {
    url: id ? `${page}#${id}` : (data.record ?? ""),
    link: canonical ? new URL("../".repeat(page.split("/").length - 1) + permanent, canonical).href : absolute(permanent),
    title: titleOf(element),
    reference: data.code ?? "",
    date: data.date ?? "",
    year: data.year ?? "",
    creator: data.creator ?? "",
    container: data.container ?? "",
    collection: path[0] ?? titleOf(element),
    path,
    archive: owner.querySelector('meta[name="z:archive"]')?.getAttribute("content") ?? "",
    package: article.dataset.package ?? "",
    access: data.access ?? "",
    opens: data.opens ?? "",
    conditions: [...(access?.querySelectorAll(":scope > blockquote") ?? [])].map(words).join(" "),
    form: line.map((one) => one.dataset.citation).find(Boolean) ?? "",
  };
}

/**
 * Null for a record that is no longer in the catalogue.
 * @param {string} url
 * @returns {Promise<Facts | null>}
 */
export async function factsAt(url, mayHaveMoved = true) {
  const [path, id] = url.split("#");
  const page = await pageAt(path).catch((error) => (error instanceof Missing ? null : Promise.reject(error)));
  const element = id ? page?.getElementById(id)?.firstElementChild : page?.querySelector("article[data-record]");
  const facts = element && factsOf(/** @type {HTMLElement} */ (element), path);
  if (facts && lasting(facts.url) === lasting(url)) return facts;
  const now = mayHaveMoved && (await whereIs(url));
  return now ? factsAt(now, false) : null;
}
