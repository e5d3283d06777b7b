// The form in which an area is typed.

import { gettext } from "../ui/messages.js";

/**
 * Degrees, perhaps with minutes and seconds, and a sign or a hemisphere. NaN for anything else.
 * @param {string} typed
 * @param {boolean} isLatitude
 */
function degrees(typed, isLatitude) {
  const text = typed.normalize("NFKC").toUpperCase().replace(/,/g, ".").replace("−", "-").trim();
  const letter = isLatitude ? "[NS]?" : "[EW]?";
  if (!new RegExp(`^${letter}\\s*[-+]?(\\d+(\\.\\d+)?([\\s°'"′度分秒]+|(?![\\d.]))){1,3}${letter}$`).test(text)) return NaN;
  const parts = text.match(/[\d.]+/g)?.map(Number) ?? [];
  const value = parts.reduce((sum, part, place) => sum + part / 60 ** place, 0);
  if (value > (isLatitude ? 90 : 180) || parts.slice(1).some((part) => part >= 60)) return NaN;
  return Number((/[-SW]/.test(text) ? -value : value).toFixed(6));
}

/**
 * @param {HTMLFormElement} form
 * @param {(bbox: string) => void} onTyped
 * @returns {(box: number[] | null) => void} Fills the form in.
 */
export function offerTyping(form, onTyped) {
  const inputs = ["west", "south", "east", "north"].map((name) => /** @type {HTMLInputElement} */ (form.elements.namedItem(name)));
  const clear = () => inputs.forEach((input) => input.setCustomValidity(""));
  form.oninput = clear;
  form.onsubmit = (event) => {
    event.preventDefault();
    // With the opposite side left empty, one longitude and one latitude are a point.
    const sides = inputs.map((input, place) => degrees(input.value || inputs[place ^ 2].value, place % 2 === 1));
    const wrong = sides.findIndex(Number.isNaN);
    if (wrong < 0) return onTyped(sides.join(","));
    inputs[wrong].setCustomValidity(wrong % 2 ? gettext("Enter a latitude from -90 to 90, such as 23.5.") : gettext("Enter a longitude from -180 to 180, such as 120.2."));
    form.reportValidity();
  };
  return (box) => {
    clear();
    inputs.forEach((input, place) => (input.value = `${box?.[place] ?? ""}`));
  };
}
