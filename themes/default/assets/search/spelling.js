// "Did you mean": each word that the archive lacks is replaced by its most frequent near neighbour.

import { details } from "./columns.js";
import { json } from "./files.js";

/** @import {Index} from "./index.js" */

/**
 * @param {Index} index
 * @param {string} typed
 * @returns {Promise<string | null>} Null where there is nothing to correct.
 */
export async function corrected(index, typed) {
  const { spelling } = await details(index);
  const pieces = typed.split(/((?<![\p{L}\p{N}\p{M}])[\p{L}\p{M}]{3,}(?![\p{L}\p{N}\p{M}:*]))/u);
  const mended = await Promise.all(
    pieces.map(async (piece, place) => {
      const [token] = index.words.tokens(piece);
      if (place % 2 === 0 || token?.kind !== "word" || /^(AND|NOT)$/.test(piece)) return piece;
      if ((await index.terms.resolve(token)).length) return piece;
      const { word } = token;
      const names = [0, 1, -1].map((extra) => spelling[word.length + extra]).filter(Boolean);
      /** @type {string[][]} */
      const lists = await Promise.all(names.map((name) => index.files.load(name, json)));
      let best = { word: piece, distance: word.length > 5 ? 2 : 1, rank: Infinity };
      for (const list of lists) {
        for (const [rank, other] of list.entries()) {
          const distance = edits(word, other, best.distance);
          if (distance < best.distance || (distance === best.distance && rank < best.rank)) {
            best = { word: other, distance, rank };
          }
        }
      }
      return best.word;
    }),
  );
  return mended.join("") === typed ? null : mended.join("");
}

/**
 * Letters added, dropped, changed or swapped between two words. Anything above `most` may be given as most + 1.
 * @param {string} a
 * @param {string} b
 * @param {number} most
 * @returns {number}
 */
function edits(a, b, most) {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  if (same === a.length || same === b.length) return Math.abs(a.length - b.length);
  if (!most) return 1;
  const skips = [[1, 1], [1, 0], [0, 1]];
  if (a[same] === b[same + 1] && a[same + 1] === b[same]) skips.push([2, 2]);
  return 1 + Math.min(...skips.map(([i, j]) => edits(a.slice(same + i), b.slice(same + j), most - 1)));
}
