// Hands text to the reader: as a file, or on the clipboard.

import { h } from "./dom.js";
import { gettext } from "./messages.js";

/**
 * A spreadsheet would run a cell that begins like a formula, so such a cell gets an apostrophe first.
 * @param {string | null} value
 */
const cell = (value) => `"${(value ?? "").replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r])/, "'").replace(/"/g, '""')}"`;

/** @param {(string | null)[]} values */
export const csvRow = (values) => `${values.map(cell).join(",")}\r\n`;

/**
 * @param {string} name
 * @param {string} type
 * @param {string[]} parts
 */
export function download(name, type, parts) {
  // Excel takes a file for UTF-8 only if it begins with this mark.
  const href = URL.createObjectURL(new Blob(type === "text/csv" ? ["\ufeff", ...parts] : parts, { type }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/**
 * Where the clipboard is out of reach, as on plain HTTP, the text is left selected.
 * @param {HTMLElement} holder
 * @param {HTMLElement} button
 */
export async function copy(holder, button) {
  const isField = holder instanceof HTMLInputElement || holder instanceof HTMLTextAreaElement;
  const note = h("span", { class: "label", role: "status" });
  if (button.nextElementSibling?.role === "status") button.nextElementSibling.remove();
  button.after(note);
  try {
    await navigator.clipboard.writeText(isField ? holder.value : (holder.textContent ?? ""));
    note.textContent = gettext("Copied.");
  } catch {
    if (isField) holder.select();
    else getSelection()?.selectAllChildren(holder);
    note.textContent = gettext("The text is selected. Copy it with your keyboard or menu.");
  }
}
