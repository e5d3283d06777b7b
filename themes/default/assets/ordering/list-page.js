// The reader's list, or one that was shared as a link. Each record is read afresh, since its conditions may have changed.

import { byId, h } from "../ui/dom.js";
import { factsAt } from "../ui/facts.js";
import { formatDay, gettext, ngettext } from "../ui/messages.js";
import { absolute } from "../ui/pages.js";
import { copy } from "../ui/saving.js";
import { offer } from "./form.js";
import { particulars } from "./request.js";
import { isRecordUrl, onChange, store, stored, without } from "./store.js";

/** @import {Facts} from "../ui/facts.js" */
/** @import {Item} from "./store.js" */

const [status, list, share] = ["status", "items", "share"].map((id) => byId(id, HTMLElement));
let turn = 0;

/** @returns {Item[]} */
function shared() {
  const written = new URLSearchParams(location.hash.slice(1)).get("records") ?? "";
  const urls = written.split(",").map((short) => `collections/${short.replace(/(?=~|$)/, ".html").replace("~", "#")}`);
  return [...new Set(urls.filter(isRecordUrl))].map((url) => ({ url, title: url }));
}

/** @param {Item[]} items */
const linkTo = (items) => absolute(`list.html#records=${items.map(({ url }) => url.replace(/^collections\/|\.html/g, "").replace("#", "~"))}`);

/** @param {Facts | null | Error} facts */
function whyNot(facts) {
  if (facts instanceof Error) return gettext("This record could not be loaded, so it is not in the request. Load the page again.");
  if (!facts) return gettext("This record is no longer in the catalogue, so it is not in the request.");
  if (facts.access !== "closed") return "";
  return facts.opens
    ? gettext("This record is closed, so it is not in the request. It opens on {day}.", { day: formatDay(facts.opens) })
    : gettext("This record is closed, so it is not in the request.");
}

/**
 * @param {Item} item
 * @param {Facts | null | Error} found
 * @param {boolean} isOwn
 */
function line(item, found, isOwn) {
  const [facts, cause] = [found instanceof Error ? null : found, whyNot(found)];
  const title = facts?.title ?? item.title;
  const remove = h("button", { type: "button", class: "quiet" }, gettext("Remove"), h("span", { class: "hidden-visually" }, `: ${title}`));
  remove.onclick = () => {
    store(without(item.url));
    status.focus();
  };
  const rows = (facts ? particulars(facts) : []).map(([label, value]) => h("div", {}, h("dt", {}, label), h("dd", { dir: "auto" }, value)));
  return h(
    "li",
    { class: cause && "left-out" },
    h("h2", { dir: "auto" }, facts ? h("a", { href: facts.url }, title) : title),
    isOwn && remove,
    cause && h("p", { class: "notice" }, cause),
    rows.length && h("dl", {}, ...rows),
    facts && h("p", { class: "on-paper" }, facts.link),
  );
}

async function draw() {
  const [mine, others] = [++turn, shared()];
  const items = others.length ? others : stored();
  const found = await Promise.all(items.map(({ url }) => factsAt(url).catch((cause) => new Error("unreachable", { cause }))));
  if (mine !== turn) return;
  list.replaceChildren(...items.map((item, i) => line(item, found[i], !others.length)));
  offer(/** @type {Facts[]} */ (found.filter((facts) => !whyNot(facts))));
  status.textContent = items.length ? ngettext("{n} record", "{n} records", items.length) : gettext("Your list is empty.");
  const shown = { shared: others.length, empty: !items.length, filled: items.length, clear: !others.length, "link-box": false };
  for (const [id, isShown] of Object.entries(shown)) byId(id, HTMLElement).hidden = !isShown;
  byId("link", HTMLInputElement).value = linkTo(items);
  byId("keep", HTMLElement).onclick = () => {
    history.replaceState(null, "", location.pathname);
    store([...stored(), ...found.flatMap((facts, i) => (facts instanceof Error ? [items[i]] : facts ? [facts] : []))]);
    status.focus();
  };
}

share.onclick = () => {
  byId("link-box", HTMLElement).hidden = false;
  copy(byId("link", HTMLElement), share);
};
byId("clear", HTMLElement).onclick = () => {
  if (!confirm(gettext("Remove all records from your list?"))) return;
  store([]);
  status.focus();
};
addEventListener("hashchange", draw);
onChange(draw);
