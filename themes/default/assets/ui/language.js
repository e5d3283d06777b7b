// The reader's language. A page has its labels in the first language, and the others in attributes.

export const root = new URL("../../", import.meta.url);
const KEY = `fondsite:language:${root.pathname}`;
const first = document.documentElement.lang || "en";
const buttons = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("button.language"))];

function chosen() {
  const asked = new URLSearchParams(location.search).get("lang");
  try {
    if (asked) localStorage.setItem(KEY, asked);
    return localStorage.getItem(KEY);
  } catch {
    return asked; // The browser keeps nothing, so the choice lasts for this page.
  }
}

const button = buttons.length ? buttons.find(({ lang }) => lang === chosen()) : null;
export const language = button?.lang ?? first;

/**
 * Puts the labels in a page, or in a part that was fetched, into the reader's language.
 * @template {ParentNode} T
 * @param {T} part
 */
export function translate(part) {
  const prefix = `data-${language.toLowerCase()}`;
  for (const element of language === first ? [] : part.querySelectorAll("*")) {
    for (const { name, value } of [...element.attributes]) {
      if (name === prefix) element.textContent = value;
      else if (name.startsWith(`${prefix}--`)) element.setAttribute(name.slice(prefix.length + 2), value);
      else continue;
      // A label may stand inside source text that is in another language.
      if (name === prefix && element instanceof HTMLElement) element.lang = language;
    }
  }
  return part;
}

if (button) Object.assign(document.documentElement, { lang: language, dir: button.dir });
translate(document);
for (const one of buttons) {
  one.hidden = one.lang === language;
  one.onclick = () => {
    const address = new URL(location.href);
    address.searchParams.set("lang", one.lang);
    location.replace(address);
  };
}
