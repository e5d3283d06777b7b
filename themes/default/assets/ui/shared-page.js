// In a compact site the address's fragment names the record. If it has moved to another page, the index knows which.

import { tellZotero } from "./cite.js";
import { h } from "./dom.js";
import { factsOf } from "./facts.js";
import { gettext } from "./messages.js";
import { absolute, here, whereIs } from "./pages.js";

const siteTitle = document.title.slice(document.title.lastIndexOf(" – "));

/** @param {HTMLElement} article */
export async function goToRecord(article) {
  const item = document.getElementById(location.hash.slice(1));
  if (item) {
    const facts = factsOf(/** @type {HTMLElement} */ (item.firstElementChild), here);
    document.title = facts.title + siteTitle;
    tellZotero(facts);
    item.scrollIntoView();
    return item;
  }
  const now = await whereIs(here + location.hash);
  if (now && now !== here + location.hash) location.replace(absolute(now));
  else article.prepend(h("p", { class: "notice", role: "alert" }, gettext("The record in this link is no longer in the catalogue.")));
  return null;
}
