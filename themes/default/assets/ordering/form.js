// The ways in which a request leaves the page.

import { byId, h } from "../ui/dom.js";
import { gettext } from "../ui/messages.js";
import { copy, download } from "../ui/saving.js";
import { asCsv, asFields, asJson, inWords } from "./request.js";

/** @import {Facts} from "../ui/facts.js" */

// Windows and several mail programs cut a link at about 2,000 characters, and do not say so.
const LONGEST_LINK = 1900;
const form = byId("request", HTMLFormElement);
const { email = "", postTo = "", fields = "" } = form.dataset;
const text = byId("text", HTMLTextAreaElement);
/** @type {Facts[]} */
let records = [];

const reader = () => /** @type {import("./request.js").Reader} */ (Object.fromEntries(new FormData(form)));

/** @param {string} body */
function mailto(body) {
  const part = (/** @type {string} */ words) => encodeURIComponent(words.replace(/\p{Cs}/gu, "").replace(/\r?\n/g, "\r\n"));
  return `mailto:${part(email).replace("%40", "@")}?subject=${part(gettext("Request to see archival material"))}&body=${part(body)}`;
}

function refresh() {
  const now = reader();
  text.value = inWords(now, records);
  const fits = mailto(text.value).length <= LONGEST_LINK;
  byId("mail", HTMLAnchorElement).href = mailto(fits ? text.value : gettext("[Paste the list here, or attach the CSV file.]"));
  byId("too-long", HTMLElement).hidden = fits;
  byId("visit", HTMLElement).textContent = now.visit;
  byId("note", HTMLElement).textContent = now.note;
}

/** @param {Facts[]} chosen */
export function offer(chosen) {
  records = chosen;
  form.hidden = !records.length;
  refresh();
}

form.oninput = refresh;
form.onsubmit = (event) => {
  event.preventDefault();
  if (!postTo) return;
  const inputs = asFields(fields, reader(), records).map(([name, value]) => h("input", { type: "hidden", name, value }));
  document.body.appendChild(h("form", { method: "post", action: postTo, "accept-charset": "utf-8" }, ...inputs)).submit();
};
byId("print", HTMLElement).onclick = () => print();
byId("csv", HTMLElement).onclick = () => download("request.csv", "text/csv", asCsv(records));
byId("json", HTMLElement).onclick = () => download("request.json", "application/json", [asJson(reader(), records)]);
byId("copy", HTMLElement).onclick = () => copy(text, byId("copy", HTMLElement));
