// A list as a request: in words, as CSV or JSON, and as the fields of a form.

import { gettext, valueName } from "../ui/messages.js";
import { csvRow } from "../ui/saving.js";

/** @import {Facts} from "../ui/facts.js" */
/** @typedef {Record<"name" | "email" | "visit" | "note", string>} Reader */

const COLUMNS = /** @type {const} */ (["title", "reference", "date", "collection", "container", "package", "access", "conditions", "link"]);
// Aeon refuses a longer value.
const LONGEST_IN_AEON = 255;

/**
 * What is said of a record beside its title, with labels.
 * @param {Facts} facts
 */
export function particulars(facts) {
  return [
    [gettext("Reference code"), facts.reference],
    [gettext("Dates"), facts.date],
    [gettext("Collection"), facts.path.join(" › ")],
    [gettext("Container"), facts.container],
    [gettext("Package identifier"), facts.package],
    [gettext("Access"), [valueName("access", facts.access), facts.conditions].filter(Boolean).join(": ")],
  ].filter(([, value]) => value);
}

/**
 * @param {Reader} reader
 * @param {Facts[]} records
 */
export function inWords(reader, records) {
  const about = [[gettext("Your name"), reader.name], [gettext("Your e-mail address"), reader.email], [gettext("Day of your visit"), reader.visit]];
  const lines = (/** @type {string[][]} */ pairs) => pairs.flatMap(([label, value]) => (value ? [gettext("{facet}: {value}", { facet: label, value })] : []));
  const items = records.map((facts, i) => [`${i + 1}. ${facts.title}`, ...lines(particulars(facts)), facts.link].join("\n"));
  return [reader.note, lines(about).join("\n"), ...items].filter(Boolean).join("\n\n");
}

/** @param {Facts[]} records */
export const asCsv = (records) => [csvRow([...COLUMNS]), ...records.map((facts) => csvRow(COLUMNS.map((name) => facts[name])))];

/**
 * @param {Reader} reader
 * @param {Facts[]} records
 */
export function asJson(reader, records) {
  return JSON.stringify({ format: 1, reader, records: records.map((facts) => Object.fromEntries(COLUMNS.map((name) => [name, facts[name]]))) }, null, 1);
}

/**
 * @param {string} style "plain" or "aeon".
 * @param {Reader} reader
 * @param {Facts[]} records
 * @returns {string[][]}
 */
export function asFields(style, reader, records) {
  if (style !== "aeon") return Object.entries({ ...reader, message: inWords(reader, records), json: asJson(reader, records) });
  const [year, month, day] = reader.visit.split("-");
  const whole = { AeonForm: "EADRequest", RequestType: "Loan", DocumentType: "Manuscript", SubmitButton: "Submit Request", SpecialRequest: reader.note };
  const when = day ? { ScheduledDate: `${month}/${day}/${year}` } : { UserReview: "Yes" };
  const each = records.flatMap((facts, i) => {
    const fields = {
      ItemTitle: facts.collection,
      ItemSubTitle: facts.title,
      ItemAuthor: facts.creator,
      ItemDate: facts.date,
      CallNumber: facts.reference,
      ItemVolume: facts.container,
      ReferenceNumber: facts.package,
      ItemInfo1: particulars(facts).at(-1)?.[1] ?? "",
      ItemInfo2: facts.link,
    };
    const clipped = (/** @type {string} */ value) => (value.length > LONGEST_IN_AEON ? `${value.slice(0, LONGEST_IN_AEON - 1)}…` : value);
    return [["Request", `${i + 1}`], ...Object.entries(fields).map(([name, value]) => [`${name}_${i + 1}`, clipped(value)])];
  });
  return [...Object.entries({ ...whole, ...when }), ...each];
}
