// A data set on its record's map: features with their attributes, or a picture of a raster.

import { readBox } from "../search/boxes.js";
import { fetchPacked, json } from "../search/files.js";
import { h } from "../ui/dom.js";
import { gettext } from "../ui/messages.js";
import { openPopup } from "./base.js";
import { boundsOf, colour, TURNS } from "./view.js";

/**
 * Shows the first, and gives each of several a button.
 * @param {L.Map} map
 * @param {HTMLElement[]} dataSets
 * @param {L.Layer} footprints They stand in while no data is shown.
 */
export function showDataSets(map, dataSets, footprints) {
  const element = map.getContainer();
  const hint = h("p", { class: "meta", role: "status" });
  element.after(hint);
  const shown = L.layerGroup().addTo(map);
  const renderer = L.canvas({ padding: 0.3, tolerance: 4 });
  const buttons = dataSets.map(() => h("button", { type: "button", class: "quiet" }, gettext("Show on the map")));
  /** @param {number} place */
  const show = async (place) => {
    const { features, picture, bbox } = dataSets[place].dataset;
    buttons.forEach((button, other) => (button.ariaPressed = `${other === place}`));
    hint.textContent = gettext("Loading the data…");
    try {
      const box = readBox(bbox ?? "") ?? [];
      const layer = features ? await featureLayer(map, features, box, renderer) : pictureLayer(picture ?? "", box);
      if (buttons[place].ariaPressed !== "true") return;
      shown.clearLayers().addLayer(layer);
      footprints.remove();
      map.closePopup().fitBounds(boundsOf(box), { maxZoom: 16, padding: [12, 12], animate: false });
      hint.textContent = features ? gettext("Select a feature to see its attributes. By keyboard, move it under the cross and press Enter.") : "";
    } catch (error) {
      console.warn(error);
      footprints.addTo(map);
      hint.textContent = gettext("The data could not be loaded. Check your connection.");
    }
  };
  for (const [place, button] of dataSets.length > 1 ? buttons.entries() : []) {
    dataSets[place].querySelector("h3")?.after(button);
    button.onclick = () => show(place).then(() => element.scrollIntoView({ block: "nearest" }));
  }
  element.classList.add("aims");
  element.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.target !== element) return;
    const { left, top, width, height } = element.getBoundingClientRect();
    const at = { clientX: left + width / 2, clientY: top + height / 2, bubbles: true };
    element.querySelector(".leaflet-overlay-pane canvas")?.dispatchEvent(new MouseEvent("click", at));
    /** @type {HTMLElement | null} */ (element.querySelector(".popup"))?.focus();
  });
  show(0);
}

/**
 * @param {string} url
 * @param {number[]} box
 */
const pictureLayer = (url, box) => L.layerGroup(TURNS.map((turn) => L.imageOverlay(url, boundsOf(box, turn))));

/**
 * @param {L.Map} map
 * @param {string} url
 * @param {number[]} box
 * @param {L.Renderer} renderer
 */
async function featureLayer(map, url, [west, , east], renderer) {
  const element = map.getContainer();
  const style = { renderer, color: colour(element, "link"), weight: 1.25, fillOpacity: 0.15 };
  const data = json(await fetchPacked(new URL(url, location.href)));
  // Across the antimeridian the map may be on either side of it.
  const layers = (east < west ? [0, -360] : [0]).map((turn) => {
    return L.geoJSON(data, {
      style: (feature) => (feature?.geometry.type.endsWith("Point") ? { ...style, fillOpacity: 0.6 } : style),
      coordsToLatLng: ([x, y]) => L.latLng(y, (east < west && x < (west + east) / 2 ? x + 360 : x) + turn),
      pointToLayer: (_, at) => L.circleMarker(at, { renderer, radius: 5 }),
      onEachFeature: (feature, layer) => {
        layer.on("click", ({ latlng }) => {
          const path = /** @type {L.Path} */ (layer);
          openPopup(map, latlng, attributes(feature.properties));
          path.setStyle({ color: colour(element, "closed"), weight: 3 });
          map.once("popupclose", () => path.setStyle({ color: style.color, weight: style.weight }));
        });
      },
    });
  });
  return L.layerGroup(layers);
}

/** @param {Record<string, unknown>} properties */
function attributes(properties) {
  const rows = Object.entries(properties)
    .filter(([, value]) => value !== null)
    .map(([name, value]) => h("tr", {}, h("th", { scope: "row", dir: "auto" }, name), h("td", { dir: "auto" }, String(value))));
  return rows.length ? h("table", {}, ...rows) : h("p", {}, gettext("This feature has no attributes."));
}
