// Loads Leaflet, which draws both maps and page images.

import { h } from "../ui/dom.js";

/** @type {Promise<unknown> | null} */
let loading = null;

/** @param {HTMLElement} element */
function load(element) {
  return new Promise((resolve, reject) => {
    Object.assign(element, { onload: resolve, onerror: reject });
    document.head.append(element);
  });
}

/**
 * A map that leaves the wheel to the page until it has the focus.
 * @param {HTMLElement} element Its `data-zoom-in` and `data-zoom-out` label the buttons.
 * @param {() => L.MapOptions} options
 */
export async function leafletIn(element, options) {
  const file = (/** @type {string} */ name) => new URL(`../leaflet/${name}`, import.meta.url).href;
  loading ??= Promise.all([load(h("link", { rel: "stylesheet", href: file("leaflet.css") })), load(h("script", { src: file("leaflet.js") }))]);
  await loading.catch((error) => {
    loading = null;
    throw error;
  });
  element.replaceChildren();
  element.hidden = false;
  const map = L.map(element, { zoomControl: false, scrollWheelZoom: false, ...options() });
  map.on("focus", () => map.scrollWheelZoom.enable()).on("blur", () => map.scrollWheelZoom.disable());
  L.control.zoom({ zoomInTitle: element.dataset.zoomIn, zoomOutTitle: element.dataset.zoomOut }).addTo(map);
  return map;
}
