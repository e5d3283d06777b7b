// The buttons that put a record on the reader's list and take it off.

import { lasting } from "../search/addresses.js";
import { h } from "../ui/dom.js";
import { gettext } from "../ui/messages.js";
import { onChange, store, stored, without } from "./store.js";

const status = h("p", { class: "hidden-visually", role: "status" });
document.querySelector("main")?.append(status);
let listed = new Set();

/** @param {HTMLElement} button */
function draw(button) {
  const isOn = listed.has(button.dataset.list);
  const label = isOn ? gettext("Remove from my list") : button.dataset.label;
  button.classList.toggle("on", isOn);
  button.title = label ?? "";
  /** @type {Element} */ (button.firstElementChild).textContent = label ?? "";
}

onChange(() => {
  listed = new Set(stored().map(({ url }) => lasting(url)));
  for (const button of document.querySelectorAll("button[data-list]")) draw(/** @type {HTMLElement} */ (button));
});

/**
 * @param {import("./store.js").Item} item
 * @param {boolean} isSmall Only a sign, for a line of a list.
 * @param {string} [label]
 */
export function listButton(item, isSmall, label = gettext("Add to my list")) {
  const button = h(
    "button",
    { type: "button", class: isSmall ? "quiet add small" : "quiet add", "data-list": lasting(item.url), "data-label": label },
    h("span", { class: isSmall && "hidden-visually" }),
    h("span", { class: "hidden-visually" }, `: ${item.title}`),
  );
  button.onclick = () => {
    const wasOn = listed.has(button.dataset.list);
    try {
      store(wasOn ? without(item.url) : [...stored(), item]);
      status.textContent = wasOn ? gettext("Removed from your list: {title}", item) : gettext("Added to your list: {title}", item);
    } catch {
      button.after(h("p", { class: "notice", role: "alert" }, gettext("This browser does not let the site keep a list.")));
    }
  };
  draw(button);
  return button;
}
