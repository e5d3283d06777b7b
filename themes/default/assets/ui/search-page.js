// The search page. The URL holds the whole state: every control changes the URL, and the page is drawn from it.

import { withIndex } from "../search/index.js";
import { renderChips } from "./chips.js";
import { byId, h, searchUrl } from "./dom.js";
import { formatNumber, gettext, ngettext } from "./messages.js";
import { renderResults } from "./results.js";

/** @import {Found} from "../search/index.js" */
/** @import {Hit} from "../search/hits.js" */

const input = byId("q", HTMLInputElement);
const sort = byId("sort", HTMLSelectElement);
const group = byId("group", HTMLInputElement);
const csv = byId("csv", HTMLButtonElement);
const status = byId("status", HTMLElement);
const results = byId("results", HTMLElement);
const facets = byId("facets", HTMLElement);
const facetPanel = byId("facet-panel", HTMLDetailsElement);
const mapPanel = /** @type {HTMLDetailsElement | null} */ (document.getElementById("map-panel"));
const title = document.title;

const state = () => new URLSearchParams(location.search);
/** Counts the searches, so that a slow answer never replaces a newer one. */
let turn = 0;
/** @type {{found: Found, hits: Hit[]} | null} */
let shown = null;
/** @type {Promise<import("../map/search-map.js").SearchMap> | null} */
let map = null;

/**
 * @param {string} url
 * @param {boolean} [inPlace] Whether it leaves no step in the history.
 */
function go(url, inPlace) {
  if (new URL(url, location.href).href !== location.href) history[inPlace ? "replaceState" : "pushState"](null, "", url);
  run(true);
}

/** @type {import("../map/search-map.js").Change} */
const change = (changes, inPlace) => go(searchUrl(state(), changes), inPlace);

/** @param {boolean} fillForm */
async function run(fillForm) {
  const [mine, now] = [++turn, state()];
  const typed = now.get("q") ?? "";
  if (fillForm) input.value = typed;
  sort.value = now.get("sort") ?? "";
  sort.value ||= "relevance";
  group.checked = now.get("group") === "collection";
  document.title = typed ? `${typed} – ${title}` : title;
  shown = null;
  delete results.dataset.total;
  results.ariaBusy = facets.ariaBusy = "true";
  status.textContent = gettext("Searching…");
  try {
    await withIndex(async (index, renewed) => {
      const found = await index.find(now);
      if (mine !== turn) return;
      const [{ nodes, hits }, chips] = await Promise.all([renderResults(found, now), renderChips(index, now)]);
      if (mine !== turn) return;
      const total = found.records.length;
      if (renewed) nodes.unshift(h("p", { class: "notice" }, gettext("The catalogue was just updated. These results are from the new one.")));
      if (!total) nodes.push(h("p", {}, gettext("Try fewer or other words, or remove a filter.")));
      byId("chips", HTMLElement).replaceChildren(...chips);
      results.replaceChildren(...nodes);
      results.dataset.total = `${total}`;
      status.textContent = total ? ngettext("{n} result", "{n} results", total) : gettext("No results");
      shown = { found, hits };
    });
  } catch (error) {
    if (mine !== turn) return;
    console.warn(error);
    status.textContent = gettext("The search could not be completed");
    results.replaceChildren(failure(gettext("A part of the index could not be loaded. Check your connection.")));
    facets.replaceChildren();
  }
  if (mine !== turn) return;
  results.ariaBusy = "false";
  csv.disabled = !Number(results.dataset.total);
  // What follows costs further downloads, so it waits until the results are there.
  drawFacets();
  drawMap();
  if (results.dataset.total === "0" && typed) offerCorrection(typed, mine).catch(console.warn);
}

/** @param {string} message */
function failure(message) {
  const again = h("button", { type: "button" }, gettext("Try again"));
  again.onclick = () => run(false);
  return h("p", { class: "notice", role: "alert" }, message, " ", again);
}

async function drawFacets() {
  const asked = shown;
  if (!asked || !facetPanel.open || facets.ariaBusy !== "true") return;
  /** @type {Node[]} */
  let nodes;
  try {
    nodes = await (await import("./facet-panel.js")).renderFacets(asked.found, state(), go);
  } catch (error) {
    console.warn(error);
    nodes = [failure(gettext("The filters could not be loaded."))];
  }
  if (asked !== shown || facets.ariaBusy !== "true") return;
  facets.replaceChildren(...nodes);
  facets.ariaBusy = "false";
}

async function drawMap() {
  const asked = shown;
  if (!asked || !mapPanel?.open) return;
  map ??= import("../map/search-map.js").then(({ SearchMap }) => SearchMap.create(byId("map", HTMLElement), asked.found.index, change));
  try {
    const ready = await map;
    if (asked !== shown) return;
    await ready.show(asked.found, asked.hits, state()).catch((error) => {
      console.warn(error);
      byId("map-hint", HTMLElement).replaceChildren(failure(gettext("The map could not be loaded.")));
    });
  } catch (error) {
    console.warn(error);
    map = null;
    byId("map", HTMLElement).replaceChildren(failure(gettext("The map could not be loaded.")));
  }
}

/**
 * @param {string} typed
 * @param {number} mine
 */
async function offerCorrection(typed, mine) {
  const { corrected } = await import("../search/spelling.js");
  await withIndex(async (index) => {
    const q = await corrected(index, typed);
    const href = q && searchUrl(state(), { q });
    if (!href || !(await index.find(new URL(href, location.href).searchParams)).records.length || mine !== turn) return;
    results.prepend(h("p", { id: "correction" }, gettext("Did you mean:"), " ", h("a", { href }, q)));
  });
}

csv.onclick = async () => {
  const label = csv.textContent;
  const now = state();
  csv.disabled = true;
  try {
    const { downloadCsv } = await import("./csv.js");
    await withIndex(async (index) => downloadCsv(await index.find(now), (done) => (csv.textContent = `${formatNumber(done)}…`)));
  } catch (error) {
    console.warn(error);
    results.prepend(failure(gettext("A part of the index could not be loaded. Check your connection.")));
  }
  [csv.textContent, csv.disabled] = [label, false];
};

byId("search", HTMLFormElement).onsubmit = (event) => {
  event.preventDefault();
  change({ q: input.value.trim() });
};
sort.onchange = () => change({ sort: sort.value === "relevance" ? "" : sort.value });
group.onchange = () => change({ group: group.checked ? "collection" : "" });
byId("main", HTMLElement).addEventListener("click", (event) => {
  const href = /** @type {Element} */ (event.target).closest("a")?.getAttribute("href");
  if (!href?.startsWith("search.html") || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  go(href);
  // The link is about to go, and the keyboard's place with it.
  status.tabIndex = -1;
  status.focus({ preventScroll: true });
  scrollTo(0, 0);
});
addEventListener("popstate", () => run(true));

const suggest = async () => (await import("./suggest.js")).suggestWhileTyping(input, state);
if (document.activeElement === input) suggest();
else input.addEventListener("focus", suggest, { once: true });

const wide = matchMedia("(min-width: 56rem)").matches;
facetPanel.open = wide;
facetPanel.ontoggle = drawFacets;
if (mapPanel) {
  mapPanel.open = wide || state().has("bbox");
  const enlarge = byId("map-size", HTMLElement);
  const setLarge = (/** @type {boolean} */ large) => {
    mapPanel.closest(".search")?.classList.toggle("mapped", large);
    enlarge.textContent = large ? gettext("Smaller map") : gettext("Larger map");
    // Beside a large map the facets stand above the results, and would push them out of sight.
    facetPanel.open = wide && !large;
  };
  const isLarge = () => Boolean(mapPanel.closest(".mapped"));
  setLarge(state().has("bbox"));
  enlarge.onclick = () => setLarge(!isLarge());
  mapPanel.ontoggle = () => (mapPanel.open ? drawMap() : isLarge() && setLarge(false));
}
run(!input.value || state().has("q"));
