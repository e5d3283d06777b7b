// Records that match what has been typed so far, under a search box.

import { hit, marked } from "../search/hits.js";
import { withIndex } from "../search/index.js";
import { h, withMarks } from "./dom.js";

const SHOWN = 6;
const PAUSE = 200;

/**
 * @param {HTMLInputElement} input
 * @param {() => URLSearchParams} filters
 */
export function suggestWhileTyping(input, filters) {
  const list = h("ul", { id: "suggestions", class: "suggestions", role: "listbox", "aria-label": input.ariaLabel, hidden: "" });
  input.after(list);
  Object.assign(input, { role: "combobox", ariaExpanded: "false", ariaAutoComplete: "list" });
  input.setAttribute("aria-controls", list.id);
  let [turn, active] = [0, -1];

  /** @param {HTMLElement[]} options */
  function show(options) {
    list.replaceChildren(...options);
    list.hidden = !options.length;
    input.ariaExpanded = `${!list.hidden}`;
    select(-1);
  }

  /** @param {number} place */
  function select(place) {
    active = place;
    [...list.children].forEach((option, i) => (option.ariaSelected = `${i === place}`));
    if (place < 0) input.removeAttribute("aria-activedescendant");
    else input.setAttribute("aria-activedescendant", list.children[place].id);
  }

  function close() {
    turn++;
    show([]);
  }

  async function update() {
    const mine = ++turn;
    await new Promise((resolve) => setTimeout(resolve, PAUSE));
    if (mine !== turn) return;
    // Suggestions are an extra. If the index cannot be had, the search itself will say so.
    const options = await optionsFor(input.value, filters()).catch(() => []);
    if (mine === turn && document.activeElement === input) show(options);
  }

  input.addEventListener("input", (event) => /** @type {InputEvent} */ (event).isComposing || update());
  input.addEventListener("compositionend", update);
  input.addEventListener("blur", close);
  input.form?.addEventListener("submit", close);
  input.addEventListener("keydown", (event) => {
    const count = list.children.length;
    if (!count || event.isComposing) return;
    if (event.key === "ArrowDown") select(active + 1 < count ? active + 1 : -1);
    else if (event.key === "ArrowUp") select(active < 0 ? count - 1 : active - 1);
    else if (event.key === "Enter" && active >= 0) /** @type {HTMLElement} */ (list.children[active]).click();
    else if (event.key === "Escape") close();
    else return;
    event.preventDefault();
  });
  list.addEventListener("mousedown", (event) => event.preventDefault());
  if (input.value && document.activeElement === input) update();
}

/**
 * @param {string} typed
 * @param {URLSearchParams} state
 */
async function optionsFor(typed, state) {
  if (!/[\p{L}\p{N}].{2}|[\u2e80-\u{3ffff}]/u.test(typed)) return [];
  // One or two letters begin so many words that it would mean a large download.
  state.set("q", /[\p{L}\p{N}]{3}$/u.test(typed) ? `${typed}*` : typed.replace(/\s[a-z]{1,2}$/i, ""));
  state.delete("sort");
  return withIndex(async (index) => {
    const { records, sought } = await index.find(state);
    const hits = await Promise.all([...records.subarray(0, SHOWN)].map((record) => hit(index, record, null)));
    return hits.map(({ title, reference, path, url, lang }, i) => {
      const option = h(
        "li",
        { id: `suggestion-${i}`, role: "option", lang: lang || null },
        h("span", { dir: "auto" }, ...withMarks(marked(title, index.words.find(title, sought)))),
        h("small", { dir: "auto" }, [reference, ...path.map((above) => above.title)].filter(Boolean).join(" · ")),
      );
      option.onclick = () => location.assign(new URL(url, index.root));
      return option;
    });
  });
}
