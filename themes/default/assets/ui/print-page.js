// Joins the parts of a long finding aid into one document.

import { byId } from "./dom.js";
import { gettext } from "./messages.js";
import { fromRoot, here, pageAt } from "./pages.js";

const AT_ONCE = 4;
const [entries, progress, button] = [byId("entries", HTMLElement), byId("progress", HTMLElement), byId("print", HTMLButtonElement)];
const last = Number(entries.dataset.parts);
const part = (/** @type {number} */ number) => pageAt(fromRoot(`index.${number}.html`, here));

try {
  for (let number = 2; number <= last; number++) {
    progress.textContent = gettext("Loading part {number} of {last}…", { number, last });
    for (let ahead = 1; ahead < AT_ONCE && number + ahead <= last; ahead++) part(number + ahead);
    entries.append(.../** @type {Element} */ ((await part(number)).getElementById("entries")).children);
  }
  for (const link of document.querySelectorAll(".table-of-contents a")) link.setAttribute("href", /** @type {HTMLAnchorElement} */ (link).hash);
  document.getElementById("next-part")?.remove();
  progress.textContent = "";
  button.disabled = false;
  button.onclick = () => print();
} catch (error) {
  console.warn(error);
  progress.textContent = gettext("A part could not be loaded, so this is not the whole finding aid. Load the page again.");
}
