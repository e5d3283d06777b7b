// What a reader can do with each record on a page: put it on the list, and cite it.

import { listButton } from "../ordering/buttons.js";
import { h } from "./dom.js";
import { factsOf } from "./facts.js";
import { gettext } from "./messages.js";
import { fromRoot, here } from "./pages.js";

/**
 * @param {HTMLElement} details
 * @param {HTMLElement} record
 */
function citeWhenOpened(details, record) {
  const fill = async () => (await import("./cite.js")).fillCitation(details, factsOf(record, here));
  details.addEventListener("toggle", fill, { once: true });
}

/** @param {HTMLElement} article */
export function addActions(article) {
  const { url, title, access } = factsOf(article, here);
  const [actions, cite] = [".actions", ".cite"].map((part) => /** @type {HTMLElement | null} */ (article.querySelector(part)));
  const { packagePage, packageAccess, package: identifier } = article.dataset;
  const whole = packagePage && fromRoot(packagePage, here);
  const buttons = [
    access !== "closed" && listButton({ url, title }, false),
    whole && whole !== url && packageAccess !== "closed" && listButton({ url: whole, title: identifier || title }, false, gettext("Add the whole package")),
  ];
  actions?.prepend(...buttons.flatMap((button) => (button ? [button] : [])));
  if (cite) citeWhenOpened(cite, article);

  for (const link of article.querySelectorAll(".contents > li > a")) {
    const item = { url: fromRoot(link.getAttribute("href") ?? "", here), title: link.textContent ?? "" };
    if (!link.parentElement?.querySelector(".badge.closed")) link.parentElement?.append(listButton(item, true));
  }
  for (const entry of /** @type {NodeListOf<HTMLElement>} */ (article.querySelectorAll(".entry"))) {
    const details = h("details", { class: "cite" }, h("summary", { class: "button quiet" }, gettext("Cite")), h("div", {}));
    citeWhenOpened(details, entry);
    const item = { url: `${here}#${entry.parentElement?.id}`, title: entry.firstElementChild?.textContent ?? "" };
    entry.append(h("div", { class: "actions" }, entry.dataset.access !== "closed" && listButton(item, false), details));
  }
}
