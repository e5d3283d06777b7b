// Finds a query's words in the files or the rows of this page's record, by the site's index.

import { locate } from "../search/filters.js";
import { marked } from "../search/hits.js";
import { withIndex } from "../search/index.js";
import { passagesOf } from "../search/passages.js";
import { withMarks } from "../ui/dom.js";

export class Finder {
  /**
   * @param {import("../search/words.js").Words} words
   * @param {import("../search/words.js").Sought} sought
   * @param {import("../search/passages.js").Passage[]} passages The best first.
   */
  constructor(words, sought, passages) {
    this.words = words;
    this.sought = sought;
    this.passages = passages;
  }

  /**
   * @param {string} typed
   * @param {string} record Its URL.
   */
  static create(typed, record) {
    return withIndex(async (index) => {
      const [sought, found] = await Promise.all([index.sought(typed), locate(index, record)]);
      return new Finder(index.words, sought, found ? await passagesOf(index, found.record, sought) : []);
    });
  }

  /** @param {string} text */
  marked(text) {
    return withMarks(marked(text, this.words.find(text, this.sought)));
  }
}
