// Filters and sorts the list of collections. The data is fetched only once a reader does either.

import { fetchPacked, json } from "../search/files.js";
import { byId, h } from "./dom.js";
import { language, root } from "./language.js";
import { gettext, ngettext, valueName } from "./messages.js";

/** @typedef {[url: string, title: string, reference: string | null, level: string, lang: string, dates: string, year: number | null, records: number, online: number]} Row */

const AT_ONCE = 100;
const form = byId("narrow", HTMLFormElement);
const [status, all, chosen] = ["status", "all", "chosen"].map((id) => byId(id, HTMLElement));
const [cards, more] = /** @type {HTMLElement[]} */ ([...chosen.children]);
const whole = status.textContent;
const { compare } = new Intl.Collator(language, { numeric: true });
/** @type {Record<string, (a: Row, b: Row) => number>} The rows come in order of title. */
const ORDERS = {
  reference: (a, b) => Number(!a[2]) - Number(!b[2]) || compare(a[2] ?? "", b[2] ?? ""),
  date: (a, b) => (a[6] ?? 9999) - (b[6] ?? 9999),
  size: (a, b) => b[7] - a[7],
};
/** @type {Promise<Row[]> | null} */
let loading = null;

/** @param {string} text */
const fold = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("臺", "台");

/** @param {Row} row */
function card([url, title, reference, level, lang, dates, , records, online]) {
  return h(
    "li",
    {},
    h("p", { class: "kicker" }, valueName("level", level), " ", reference && h("span", { class: "code" }, reference)),
    h("h2", { dir: "auto", lang: lang || null }, h("a", { href: url }, title)),
    h(
      "p",
      { class: "meta" },
      dates && h("span", {}, dates),
      h("span", {}, ngettext("{n} record", "{n} records", records)),
      online && h("span", { class: "online" }, ngettext("{n} item online", "{n} items online", online)),
    ),
  );
}

const stateOfForm = () => new URLSearchParams([...new FormData(form)].flatMap(([name, value]) => (value ? [[name, `${value}`]] : [])));

async function draw() {
  const isPlain = !stateOfForm().size;
  /** @type {Row[] | null} */
  const rows = isPlain ? [] : await (loading ??= fetchPacked(new URL("collections.bin", root)).then(json)).catch(() => (loading = null));
  const state = stateOfForm();
  if (!rows) return void (status.textContent = gettext("The list could not be loaded. Check your connection."));
  history.replaceState(null, "", state.size ? `?${state}` : location.pathname);
  const words = fold(state.get("filter") ?? "").split(/\s+/);
  const found = rows.filter((row) => (row[8] || !state.has("online")) && words.every((word) => fold(`${row[1]} ${row[2] ?? ""}`).includes(word)));
  found.sort(ORDERS[state.get("sort") ?? ""] ?? (() => 0));
  const extend = () => {
    const shown = cards.children.length;
    cards.append(...found.slice(shown, shown + AT_ONCE).map(card));
    more.hidden = cards.children.length === found.length;
    if (shown) cards.children[shown].querySelector("a")?.focus();
  };
  cards.replaceChildren();
  extend();
  more.onclick = extend;
  [all.hidden, chosen.hidden] = [state.size > 0, !state.size];
  status.textContent = state.size ? ngettext("{n} collection", "{n} collections", found.length) : whole;
}

for (const [name, value] of new URLSearchParams(location.search)) {
  const control = /** @type {HTMLInputElement | null} */ (form.elements.namedItem(name));
  if (control) Object.assign(control, name === "online" ? { checked: true } : { value });
}
form.oninput = draw;
form.onsubmit = (event) => event.preventDefault();
if (stateOfForm().size) draw();
