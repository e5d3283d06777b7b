// A record's page is whole without this. It adds the tree, the buttons, the map and the viewer, and highlights the words of the search that led here.

import { addActions } from "./actions.js";
import { typedInSearch } from "./referrer.js";
import { growTree } from "./tree.js";

const article = /** @type {HTMLElement} */ (document.querySelector("article[data-record]"));
const nav = /** @type {HTMLElement | null} */ (document.querySelector("nav.tree"));
addActions(article);
const tree = nav && growTree(nav, article).catch(console.warn);

async function followFragment() {
  if (!/^#r[\da-f]-/.test(location.hash)) return;
  const entry = await (await import("./shared-page.js")).goToRecord(article);
  await (await tree)?.(entry);
}
addEventListener("hashchange", followFragment);
followFragment().catch(console.warn);

const map = document.getElementById("map");
if (map) import("../map/map.js").then(({ showExtent }) => showExtent(map));

const typed = typedInSearch();
if (typed) import("./highlight.js").then(({ highlight }) => highlight(typed));
if (document.getElementById("viewer")) import("../viewer/viewer.js").then(({ start }) => start(typed)).catch(console.warn);

for (const player of /** @type {NodeListOf<HTMLMediaElement>} */ (document.querySelectorAll("audio, video"))) {
  player.onerror = () => player.replaceWith(Object.assign(document.createElement("p"), { textContent: player.dataset.fault }));
  if (player.error) player.dispatchEvent(new Event("error"));
}
