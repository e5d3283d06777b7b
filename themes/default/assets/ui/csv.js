// All the results of a search as a CSV file.

import { hit } from "../search/hits.js";
import { h } from "./dom.js";

const AT_ONCE = 500;

/**
 * A spreadsheet would run a cell that begins like a formula, so such a cell gets an apostrophe first.
 * @param {string | null} value
 */
const cell = (value) => `"${(value ?? "").replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r])/, "'").replace(/"/g, '""')}"`;

/**
 * @param {import("../search/index.js").Found} found
 * @param {(done: number) => void} progress
 */
export async function downloadCsv({ index, records }, progress) {
  // Excel takes a file for UTF-8 only if it begins with this mark.
  const parts = ["\ufefftitle,reference,date,level,access,collection,path,url\r\n"];
  for (let start = 0; start < records.length; start += AT_ONCE) {
    const hits = await Promise.all([...records.subarray(start, start + AT_ONCE)].map((record) => hit(index, record, null)));
    for (const { title, reference, date, level, access, path, url } of hits) {
      const titles = path.map((above) => above.title);
      const row = [title, reference, date, level, access, titles[0] ?? title, titles.join(" > "), new URL(url, index.root).href];
      parts.push(`${row.map(cell).join(",")}\r\n`);
    }
    progress(start + hits.length);
  }
  const href = URL.createObjectURL(new Blob(parts, { type: "text/csv" }));
  h("a", { href, download: "results.csv" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
