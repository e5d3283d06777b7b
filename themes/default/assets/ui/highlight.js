// Marks a query's words on a record's page.

import { marked } from "../search/hits.js";
import { withIndex } from "../search/index.js";
import { withMarks } from "./dom.js";

/** @param {string} typed */
export function highlight(typed) {
  return withIndex(async (index) => {
    const sought = await index.sought(typed);
    const nodes = new Set();
    for (const part of document.querySelectorAll("article [dir=auto], article .code, .files a, .breadcrumb [dir=auto]")) {
      if (part.closest("#viewer, .cite, .neighbours")) continue;
      const walker = document.createTreeWalker(part, NodeFilter.SHOW_TEXT);
      while (walker.nextNode()) nodes.add(walker.currentNode);
    }
    for (const node of /** @type {Set<Text>} */ (nodes)) {
      const places = index.words.find(node.data, sought);
      if (places.length) node.replaceWith(...withMarks(marked(node.data, places)));
    }
  });
}
