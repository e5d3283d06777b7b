// Pages through a record's documents. The fragment says where: #file=<key>&page=<number>.

import { fetchPacked, json } from "../search/files.js";
import { byId, h } from "../ui/dom.js";

/** @import {Finder} from "./finder.js" */

/**
 * @typedef {{label: string, image: [string, number, number] | null, text: [string, number] | null}} Page
 * @typedef {{key: string, name: string, pdf: string | null, embedded: boolean, pages: Page[]}} Viewable
 */

const section = byId("viewer", HTMLElement);
const chooser = byId("viewer-file", HTMLSelectElement);
const number = byId("viewer-page", HTMLInputElement);
const previous = byId("viewer-previous", HTMLButtonElement);
const next = byId("viewer-next", HTMLButtonElement);
const full = byId("viewer-full", HTMLButtonElement);
const picture = byId("viewer-image", HTMLElement);
const words = byId("viewer-words", HTMLDetailsElement);
const text = byId("viewer-text", HTMLElement);
const fault = byId("viewer-fault", HTMLElement);
const folder = new URL(section.dataset.folder ?? "", location.href);
const at = (/** @type {string} */ path) => new URL(path, folder);

/** @type {Viewable[]} */
let viewables = [];
/** @type {Promise<import("./zoom.js").Zoom> | null} */
let zoom = null;
/** @type {Finder | null} */
let finder = null;
let turn = 0;

function place() {
  const asked = new URLSearchParams(location.hash.slice(1));
  const viewable = viewables.find((one) => one.key === asked.get("file")) ?? viewables[0];
  return { viewable, page: Math.min(Math.max(Number.parseInt(asked.get("page") ?? "") || 1, 1), viewable.pages.length) };
}

/**
 * Turning a page is no step in the browser's history, so Back returns to the search.
 * @param {string} key
 * @param {number} page
 */
function turnTo(key, page) {
  history.replaceState(null, "", `#file=${key}&page=${page}`);
  return draw();
}

async function draw() {
  const [mine, { viewable, page }] = [++turn, place()];
  const { label, image, text: stored } = viewable.pages[page - 1];
  const failed = () => void (mine === turn && (fault.hidden = false));
  chooser.value = viewable.key;
  Object.assign(number, { value: `${page}`, max: `${viewable.pages.length}` });
  [previous.disabled, next.disabled] = [page === 1, page === viewable.pages.length];
  byId("viewer-count", HTMLElement).textContent = `/ ${viewable.pages.length}`;
  byId("viewer-paging", HTMLElement).hidden = viewable.pages.length === 1;
  byId("viewer-label", HTMLElement).textContent = label === viewable.name ? "" : label;
  const pdf = viewable.pdf?.endsWith(".bin") === false ? `${at(viewable.pdf)}#page=${page}` : "";
  Object.assign(byId("viewer-open", HTMLAnchorElement), { href: pdf, hidden: !pdf });
  const embedded = viewable.embedded && pdf && navigator.pdfViewerEnabled;
  // A frame does not follow a change of its fragment, so each page gets a new one.
  const frame = byId("viewer-pdf", HTMLIFrameElement);
  frame.replaceWith(h("iframe", { id: frame.id, title: frame.title, src: embedded ? pdf : null, hidden: !embedded && "" }));
  picture.hidden = !image || Boolean(embedded);
  words.hidden = !stored;
  words.open ||= picture.hidden && !embedded;
  fault.hidden = true;
  text.replaceChildren();

  async function drawImage() {
    if (!image || picture.hidden) return;
    const ready = await (zoom ??= import("./zoom.js").then(({ Zoom }) => Zoom.create(picture))).catch((error) => {
      zoom = null;
      throw error;
    });
    if (mine === turn) ready.show(at(image[0]).href, image[1], image[2], failed);
    else picture.hidden = !place().viewable.pages[place().page - 1].image;
  }
  async function drawText() {
    const said = stored && json(await fetchPacked(at(stored[0])))[stored[1]];
    if (!said || mine !== turn) return;
    text.replaceChildren(...(finder?.marked(said) ?? [said]));
    text.scrollTop = (text.querySelector("mark")?.offsetTop ?? 0) - 40;
  }
  await Promise.all([drawImage(), drawText()]).catch((error) => {
    console.warn(error);
    failed();
  });
}

/**
 * Lists the pages that have the words, and turns to the best unless the address names one.
 * @param {string} typed
 * @param {boolean} stay
 */
async function find(typed, stay) {
  const list = byId("viewer-found", HTMLElement);
  try {
    finder = typed.trim() ? await (await import("./finder.js")).Finder.create(typed, section.dataset.record ?? "") : null;
  } catch (error) {
    console.warn(error);
    fault.hidden = false;
    return;
  }
  const passages = finder?.passages ?? [];
  const rows = viewables.flatMap(({ key, name }) => {
    const pages = passages.filter((one) => one.key === key).map((one) => one.page).sort((a, b) => a - b);
    const links = pages.map((page) => h("a", { href: `#file=${key}&page=${page}` }, `${page}`));
    return links.length ? [h("p", {}, h("span", { dir: "auto" }, `${name}:`), ...links)] : [];
  });
  list.replaceChildren(...(rows.length || !finder ? rows : [list.dataset.none ?? ""]));
  words.open ||= rows.length > 0;
  await (passages.length && !stay ? turnTo(passages[0].key, passages[0].page) : draw());
}

/** @param {string} typed The words of the search that led here. */
export async function start(typed) {
  try {
    viewables = json(await fetchPacked(new URL(section.dataset.source ?? "", location.href), "no-cache"));
  } catch (error) {
    section.classList.add("failed");
    section.hidden = fault.hidden = false;
    throw error;
  }
  chooser.append(...viewables.map(({ key, name }) => h("option", { value: key }, name)));
  chooser.disabled = viewables.length === 1;
  chooser.onchange = () => turnTo(chooser.value, 1);
  number.onchange = () => turnTo(chooser.value, number.valueAsNumber);
  previous.onclick = () => turnTo(chooser.value, place().page - 1);
  next.onclick = () => turnTo(chooser.value, place().page + 1);
  full.hidden = !document.fullscreenEnabled;
  full.onclick = () => (document.fullscreenElement ? document.exitFullscreen() : section.requestFullscreen());
  section.onfullscreenchange = async () => picture.hidden || (await zoom)?.fit();
  section.hidden = false;

  const isNamed = () => location.hash.startsWith("#file=");
  addEventListener("hashchange", () => isNamed() && draw());
  document.addEventListener("click", (event) => {
    if (/** @type {Element} */ (event.target).closest('a[href*="#file="]')) section.scrollIntoView();
  });
  if (isNamed()) section.scrollIntoView();
  const input = /** @type {HTMLInputElement | null} */ (document.querySelector("#viewer-find input"));
  input?.form?.addEventListener("submit", (event) => {
    event.preventDefault();
    find(input.value, false);
  });
  await draw();
  if (!input || !typed) return;
  await find(typed, isNamed());
  if (finder?.passages.length) input.value = typed;
  else byId("viewer-found", HTMLElement).replaceChildren();
}
