// Marks a query's words on a record's page.

import { marked } from "../search/hits.js";
import { withIndex } from "../search/index.js";
import { Matcher } from "../search/match.js";
import { withMarks } from "./dom.js";

/** @param {string} typed */
export function highlight(typed) {
  return withIndex(async (index) => {
    const { wanted } = await index.parse(typed);
    const matcher = new Matcher(index.terms, index.size);
    if (wanted) await matcher.prepare(wanted);
    const nodes = new Set();
    for (const part of document.querySelectorAll("article [dir=auto], article .code, .files a, .breadcrumb [dir=auto]")) {
      const walker = document.createTreeWalker(part, NodeFilter.SHOW_TEXT);
      while (walker.nextNode()) nodes.add(walker.currentNode);
    }
    for (const node of /** @type {Set<Text>} */ (nodes)) {
      const places = index.words.find(node.data, matcher.sought);
      if (places.length) node.replaceWith(...withMarks(marked(node.data, places)));
    }
  });
}
