// A table's page. The part of its address after # holds what it shows, so that every view can be linked to.

import { byId, h } from "../ui/dom.js";
import { formatNumber, gettext } from "../ui/messages.js";
import { typedInSearch } from "../ui/referrer.js";
import { Painter } from "./cells.js";
import { Question } from "./question.js";
import { Scan } from "./scan.js";
import { Source } from "./source.js";
import { button, coverage, range, say } from "./status.js";

/** @import {Row} from "./source.js" */

const section = byId("table", HTMLElement);
/** @type {import("./cells.js").Table} */
const table = JSON.parse(section.dataset.table ?? "");
const painter = new Painter(table, section.dataset.up ?? "");
const [card, status, frame] = ["row-card", "row-status", "rows"].map((id) => byId(id, HTMLElement));
const [filter, pages] = ["row-filter", "row-pages"].map((id) => byId(id, HTMLFormElement));
const [body] = frame.getElementsByTagName("tbody");
const headings = [...frame.querySelectorAll("thead th")].slice(1);
const field = (/** @type {HTMLFormElement} */ form, /** @type {string} */ name) => /** @type {HTMLInputElement} */ (form.elements.namedItem(name));
const state = () => new URLSearchParams(location.hash.slice(1));

/** @type {Source | undefined} */
let source;
/** @type {Scan | undefined} */
let scan;
let turn = 0;

/** @param {Record<string, string>} changes An empty value removes the parameter. */
function go(changes) {
  const next = state();
  for (const [name, value] of Object.entries({ row: "", page: "", ...changes })) {
    if (value) next.set(name, value);
    else next.delete(name);
  }
  location.hash = `${next}` || "page=1";
}

async function draw() {
  const [own, now] = [++turn, state()];
  const question = new Question(now, table.columns);
  for (const name of ["in", "test", "q"]) field(filter, name).value = now.get(name) ?? "";
  for (const [place, heading] of headings.entries()) {
    heading.ariaSort = place !== question.sort ? null : question.direction > 0 ? "ascending" : "descending";
  }
  frame.ariaBusy = "true";
  try {
    source ??= await Source.open(new URL(`${painter.up}${table.folder}/`, location.href));
    let answer = question.filters || question.sort !== null ? scan : undefined;
    if ((question.filters || question.sort !== null) && answer?.question.name !== question.name) answer = await Scan.begin(source, question);
    const count = answer ? answer.rows.length : table.count;
    const wanted = answer ? 0 : Math.floor(Number(now.get("row")));
    const page = Math.max(Math.min(Math.floor(Number(now.get("page"))) || Math.ceil(wanted / table.pageSize) || 1, Math.ceil(count / table.pageSize)), 1);
    const [start, end] = [(page - 1) * table.pageSize, Math.min(page * table.pageSize, count)];
    const rows = answer ? answer.rows.slice(start, end) : await source.slice(start, end);
    if (own !== turn) return;
    scan = answer;
    // A foreign key leads to one row. The way back leads to a list, however short.
    const isTarget = question.key.length > 0 && count === 1 && !now.has("list");
    show(rows, isTarget ? rows[0] : rows.find(({ number }) => number === wanted));
    showPlace(page, count);
    if (answer) status.append(...coverage(answer, table.count, readAll));
  } catch (error) {
    if (own === turn) fail(error);
  }
  if (own === turn) frame.ariaBusy = "false";
}

/**
 * @param {Row[]} rows
 * @param {Row | undefined} chosen
 */
function show(rows, chosen) {
  body.replaceChildren(...rows.map((row) => painter.line(row, row === chosen)));
  frame.scrollTop = chosen ? body.rows[rows.indexOf(chosen)].offsetTop - body.rows[0].offsetTop : 0;
  card.hidden = !chosen;
  card.replaceChildren(...(chosen ? painter.card(chosen, body.lang) : []));
  if (chosen) {
    card.scrollIntoView();
    card.focus({ preventScroll: true });
  }
}

/**
 * @param {number} page
 * @param {number} count
 */
function showPlace(page, count) {
  const last = Math.ceil(count / table.pageSize);
  status.replaceChildren(...(count ? [range((page - 1) * table.pageSize, Math.min(page * table.pageSize, count), count)] : []));
  pages.hidden = last < 2;
  Object.assign(field(pages, "page"), { value: page, max: last });
  pages.querySelector("label + span")?.replaceChildren(`/ ${formatNumber(last)}`);
  Object.assign(field(pages, "previous"), { disabled: page === 1, onclick: () => go({ page: `${page - 1}` }) });
  Object.assign(field(pages, "next"), { disabled: page === last, onclick: () => go({ page: `${page + 1}` }) });
}

/** @param {unknown} error */
function fail(error) {
  console.warn(error);
  status.replaceChildren(h("p", { class: "notice" }, say(gettext("The rows could not be loaded. Check your connection.")), " ", button(gettext("Try again"), draw)));
}

async function readAll() {
  const [own, running] = [turn, scan];
  if (!running) return;
  const bar = h("progress", { max: `${table.count}`, value: `${running.covered}`, "aria-label": gettext("Rows read") });
  const stop = button(gettext("Stop"), () => (running.stopped = true));
  status.replaceChildren(bar, stop);
  stop.focus();
  frame.ariaBusy = "true";
  // No other view may take up a scan that is still reading.
  scan = undefined;
  try {
    await running.read(running.chunks.length, () => {
      bar.value = running.covered;
      running.stopped ||= own !== turn;
    });
    if (own !== turn) return;
    scan = running;
    await draw();
    frame.focus({ preventScroll: true });
  } catch (error) {
    if (own === turn) fail(error);
  }
}

for (const [place, heading] of headings.entries()) {
  const sorter = h("button", { type: "button" }, heading.textContent);
  sorter.onclick = () => go({ sort: `${place}`, order: heading.ariaSort === "ascending" ? "desc" : "" });
  heading.replaceChildren(sorter);
}
filter.onsubmit = pages.onsubmit = (event) => event.preventDefault();
filter.addEventListener("submit", () => go(Object.fromEntries(["in", "test", "q"].map((name) => [name, field(filter, name).value]))));
field(pages, "page").onchange = () => go({ page: field(pages, "page").value });
filter.hidden = false;
showPlace(1, table.count);
// Other fragments, such as that of the link that skips to the content, are not about the table.
const isOurs = () => location.hash.includes("=") && !state().has("file");
addEventListener("hashchange", () => (isOurs() || !location.hash) && draw());
if (isOurs()) {
  draw();
} else if (typedInSearch()) {
  const { Finder } = await import("../viewer/finder.js");
  const best = (await Finder.create(typedInSearch(), section.dataset.record ?? "")).passages.find(({ unit }) => unit === "row");
  if (best && !location.hash) location.replace(`#row=${best.page}`);
}
