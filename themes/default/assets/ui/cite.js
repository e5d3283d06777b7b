// A citation to copy, and the same as RIS and BibTeX.

import { h } from "./dom.js";
import { gettext } from "./messages.js";
import { copy, download } from "./saving.js";

/** @import {Facts} from "./facts.js" */

/** @type {Record<string, string>} */
const IN_TEX = { "\\": "\\textbackslash{}", "~": "\\textasciitilde{}", "^": "\\textasciicircum{}", "{": "\\textbraceleft{}", "}": "\\textbraceright{}" };

/** @param {Facts} facts */
const placeOf = ({ path, collection, reference, container }) => [path.length && collection, reference, container].filter(Boolean).join(", ");

/**
 * For a record that shares a page. `publish/pages/citing.py` does the same for the others.
 * @param {Facts} facts
 */
function inWords({ form, title, date, container, reference }) {
  const parts = [date, container, reference].filter((part) => part && !title.includes(part));
  return form.replace("…item…", () => [title.replace(/[ ,.]+$/, ""), ...parts].join(", "));
}

/** @param {Facts} facts */
function ris(facts) {
  const { title, creator, year, date, archive, reference, link } = facts;
  const tags = { TY: "MANSCPT", TI: title, AU: creator, PY: year, DA: date, DB: archive, AN: placeOf(facts), CN: reference, UR: link };
  return [...Object.entries(tags).flatMap(([tag, value]) => (value ? [`${tag}  - ${value.replace(/\s+/g, " ")}\r\n`] : [])), "ER  - \r\n"];
}

/** @param {Facts} facts */
function bibtex(facts) {
  const tex = (/** @type {string} */ text) => text.replace(/[\\~^{}%$&#_]/g, (sign) => IN_TEX[sign] ?? `\\${sign}`);
  // Inner braces keep a body's name from being turned round like a person's, and a title's capitals as they are.
  const whole = (/** @type {string} */ text) => text && `{${tex(text)}}`;
  const { title, creator, year, date, archive, link } = facts;
  const place = [placeOf(facts), archive].filter(Boolean).join(", ");
  const fields = { title: whole(title), author: whole(creator), year, howpublished: tex(place), note: tex(date), url: link };
  const key = facts.url.replace(/^collections\/|\.html/g, "").replace(/\W+/g, "-");
  return [`@misc{${key},\n`, ...Object.entries(fields).flatMap(([name, value]) => (value ? [`  ${name} = {${value}},\n`] : [])), "}\n"];
}

/**
 * Completes the inside of a `details.cite`.
 * @param {HTMLElement} details
 * @param {Facts} facts
 */
export function fillCitation(details, facts) {
  const text = h("p", { dir: "auto", class: "citation" }, `${details.querySelector("p")?.textContent ?? inWords(facts)} ${facts.link}`);
  const [copier, asRis, asBibtex] = [gettext("Copy"), "RIS", "BibTeX"].map((label) => h("button", { type: "button", class: "quiet" }, label));
  copier.onclick = () => copy(text, copier);
  asRis.onclick = () => download("citation.ris", "application/x-research-info-systems", ris(facts));
  asBibtex.onclick = () => download("citation.bib", "application/x-bibtex", bibtex(facts));
  const link = h("a", { rel: "bookmark", href: details.querySelector("a")?.getAttribute("href") ?? facts.link }, gettext("Permanent link"));
  details.querySelector("div")?.replaceChildren(text, h("p", { class: "actions" }, copier, asRis, asBibtex, link));
}

/**
 * Tells Zotero which record of a shared page the reader is at.
 * @param {Facts} facts
 */
export function tellZotero(facts) {
  const tags = { "dc.title": facts.title, "dc.date": facts.date, "dc.creator": facts.creator, "z:archiveLocation": placeOf(facts), "z:url": facts.link };
  for (const [name, content] of Object.entries(tags)) {
    for (const old of document.querySelectorAll(`meta[name="${name}"]`)) old.remove();
    if (content) document.head.append(h("meta", { name, content }));
  }
  document.dispatchEvent(new Event("ZoteroItemUpdated", { bubbles: true }));
}
