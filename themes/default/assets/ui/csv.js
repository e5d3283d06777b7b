// All the results of a search as a CSV file.

import { hit } from "../search/hits.js";
import { csvRow, download } from "./saving.js";

const AT_ONCE = 500;

/**
 * @param {import("../search/index.js").Found} found
 * @param {(done: number) => void} progress
 */
export async function downloadCsv({ index, records }, progress) {
  const parts = ["title,reference,date,level,access,collection,path,url\r\n"];
  for (let start = 0; start < records.length; start += AT_ONCE) {
    const hits = await Promise.all([...records.subarray(start, start + AT_ONCE)].map((record) => hit(index, record, null)));
    for (const { title, reference, date, level, access, path, url } of hits) {
      const titles = path.map((above) => above.title);
      const row = [title, reference, date, level, access, titles[0] ?? title, titles.join(" > "), new URL(url, index.root).href];
      parts.push(csvRow(row));
    }
    progress(start + hits.length);
  }
  download("results.csv", "text/csv", parts);
}
