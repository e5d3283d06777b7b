// Draws a box on the map: by dragging, by two clicks or taps, or by Enter at each of two corners.

import { gettext } from "../ui/messages.js";

const LEAST_DRAG = 8;

/**
 * @param {L.Map} map
 * @param {HTMLElement} button
 * @param {HTMLElement} hint
 * @param {(bounds: L.LatLngBounds) => void} onDrawn
 * @returns {() => boolean} Whether a box is being drawn.
 */
export function offerDrawing(map, button, hint, onDrawn) {
  const element = map.getContainer();
  const box = L.rectangle(map.getBounds(), { className: "sought", interactive: false });
  const isOn = () => button.ariaPressed === "true";
  /** @type {L.LatLng | null} */
  let corner = null;

  /** @param {boolean} on */
  function turn(on) {
    corner = null;
    box.remove();
    button.ariaPressed = `${on}`;
    element.classList.toggle("drawing", on);
    element.classList.toggle("aims", on);
    for (const handler of [map.dragging, map.doubleClickZoom]) handler[on ? "disable" : "enable"]();
    hint.textContent = on ? gettext("Drag across the map, or pick two corners. By keyboard, move the map with the arrow keys and press Enter at each corner.") : "";
    if (on) element.focus();
  }

  /** @param {L.LatLng} at */
  function boundsTo(at) {
    // The map jumps by a whole turn when it is moved across the antimeridian.
    const turns = corner && !map.getBounds().contains(corner) ? Math.round((corner.lng - at.lng) / 360) : 0;
    return L.latLngBounds(corner ?? at, [at.lat, at.lng + 360 * turns]);
  }

  /** @param {L.LatLng} at */
  function stretch(at) {
    if (corner) box.setBounds(boundsTo(at)).addTo(map);
  }

  /** @param {L.LatLng} at */
  function finish(at) {
    if (!corner || map.project(corner).distanceTo(map.project(at)) < LEAST_DRAG) return;
    const bounds = boundsTo(at);
    turn(false);
    onDrawn(bounds);
  }

  /** @param {L.LatLng} at */
  function begin(at) {
    corner ??= at;
    hint.textContent = gettext("Now the opposite corner.");
    stretch(at);
  }

  button.onclick = () => turn(!isOn());
  const isOnMap = (/** @type {Event} */ event) => isOn() && !(/** @type {Element} */ (event.target).closest(".leaflet-control"));
  element.addEventListener("pointerdown", (event) => {
    if (!isOnMap(event)) return;
    element.setPointerCapture(event.pointerId);
    begin(map.mouseEventToLatLng(event));
  });
  element.addEventListener("pointermove", (event) => stretch(map.mouseEventToLatLng(event)));
  element.addEventListener("pointerup", (event) => isOnMap(event) && finish(map.mouseEventToLatLng(event)));
  map.on("move", () => stretch(map.getCenter()));
  element.addEventListener("keydown", (event) => {
    if (!isOnMap(event)) return;
    if (event.key === "Enter") (corner ? finish : begin)(map.getCenter());
    if (event.key === "Escape") {
      turn(false);
      button.focus();
    }
  });
  return isOn;
}
