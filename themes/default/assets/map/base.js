// A Leaflet map on the base map: the site's own, or the tiles that its config names.

import { h } from "../ui/dom.js";
import { gettext } from "../ui/messages.js";
import { leafletIn } from "./leaflet.js";

const WMTS = { SERVICE: "WMTS", REQUEST: "GetTile", VERSION: "1.0.0", STYLE: "default", FORMAT: "image/png", TILEMATRIX: "{z}", TILEROW: "{y}", TILECOL: "{x}" };

/** @param {string} address Checked by `read/map_settings.py`. */
function tileTemplate(address) {
  if (!address.includes("{")) {
    const missing = Object.entries(WMTS).filter(([key]) => !new RegExp(`[?&]${key}=`, "i").test(address));
    return address.replace(/REQUEST=GetCapabilities/i, "REQUEST=GetTile") + missing.map(([key, value]) => `&${key}=${value}`).join("");
  }
  /** @type {Record<string, string>} */
  const names = { tilematrix: "z", tilerow: "y", tilecol: "x" };
  return address.replace(/\{([^}]*)\}/g, (_, name) => `{${names[name.toLowerCase()] ?? name.toLowerCase()}}`);
}

/** @param {HTMLElement} element */
async function baseLayer(element) {
  const tiles = /** @type {HTMLMetaElement | null} */ (document.querySelector("meta[name=map-tiles]"));
  if (!tiles) return (await import("./land.js")).landLayer(element);
  // Leaflet takes a credit for HTML. Tile services ask to be told which site uses them.
  const attribution = h("span", {}, tiles.dataset.credit || new URL(tiles.content).hostname).innerHTML;
  return L.tileLayer(tileTemplate(tiles.content), { attribution, referrerPolicy: "origin" });
}

/** @param {HTMLElement} element */
export async function createMap(element) {
  const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const map = await leafletIn(element, () => ({ minZoom: 0, maxZoom: 18, worldCopyJump: true, zoomAnimation: !calm, fadeAnimation: !calm }));
  map.attributionControl.setPrefix("Leaflet");
  (await baseLayer(element)).addTo(map);
  map.on("popupopen", ({ popup }) => popup.getElement()?.querySelector(".leaflet-popup-close-button")?.setAttribute("aria-label", gettext("Close")));
  // The element's size changes with the page's layout, not only with the window.
  new ResizeObserver(() => element.clientWidth && map.invalidateSize({ animate: false })).observe(element);
  return map;
}

/**
 * @param {L.Map} map
 * @param {L.LatLngExpression} place
 * @param {HTMLElement} content
 */
export function openPopup(map, place, content) {
  const size = map.getSize();
  const scrolling = h("div", { class: "popup", tabindex: "0", role: "group", "aria-label": gettext("At this place") }, content);
  scrolling.style.maxHeight = `${Math.max(size.y - 130, 90)}px`;
  scrolling.addEventListener("keydown", ({ key }) => key === "Escape" && map.closePopup().getContainer().focus());
  map.openPopup(L.popup({ maxWidth: Math.min(size.x - 80, 360), minWidth: 160 }).setLatLng(place).setContent(scrolling));
}
