// Fetches and unpacks the files of the index.

/** A part of the index could not be had. It never means that there are no results. */
export class IndexUnavailable extends Error {}

/**
 * @param {URL} url
 * @param {RequestCache} [cache]
 * @returns {Promise<Uint8Array>}
 */
export async function fetchPacked(url, cache = "default") {
  const response = await fetch(url, { cache, signal: AbortSignal.timeout(60000) });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  // Some hosts unpack the file on its way.
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b || bytes[2] !== 8) return bytes;
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** @param {Uint8Array} bytes */
export const text = (bytes) => new TextDecoder().decode(bytes);

/** @param {Uint8Array} bytes */
export const json = (bytes) => JSON.parse(text(bytes));

/** @param {Uint8Array} bytes */
export function sections(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const parts = [];
  for (let at = 0; at < bytes.length; ) {
    const end = at + 4 + view.getUint32(at, true);
    if (end > bytes.length) throw new Error("not an index file");
    parts.push(bytes.subarray(at + 4, end));
    at = end;
  }
  return parts;
}

/** @param {Uint8Array} bytes */
export function varints(bytes) {
  const values = new Uint32Array(bytes.length);
  let count = 0;
  for (let at = 0, shift = 0; at < bytes.length; at++) {
    values[count] |= (bytes[at] & 127) << shift;
    if (bytes[at] & 128) shift += 7;
    else [count, shift] = [count + 1, 0];
  }
  return values.subarray(0, count);
}

/**
 * Where each run begins, and where the last one ends.
 * @param {ArrayLike<number>} lengths
 */
export function offsets(lengths) {
  const starts = new Uint32Array(lengths.length + 1);
  for (let i = 0; i < lengths.length; i++) starts[i + 1] = starts[i] + lengths[i];
  return starts;
}

/**
 * The last index below `length` for which `holds` is true, where it is true up to some point. -1 if there is none.
 * @param {number} length
 * @param {(index: number) => boolean} holds
 */
export function lastWhere(length, holds) {
  let low = -1;
  for (let high = length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return low;
}

export class Files {
  /** @type {Map<string, Promise<any>>} */
  #loaded = new Map();

  /** @param {URL} folder */
  constructor(folder) {
    this.folder = folder;
  }

  /**
   * Each file is fetched once. One that failed is tried again the next time, past the browser's cache.
   * @template T
   * @param {string} name
   * @param {(bytes: Uint8Array) => T} read
   * @param {RequestCache} [cache]
   * @returns {Promise<T>}
   */
  load(name, read, cache = "default") {
    let loading = this.#loaded.get(name);
    if (!loading) {
      loading = fetchPacked(new URL(`${name}.bin`, this.folder), failed.has(name) ? "reload" : cache)
        .then(read)
        .catch((cause) => {
          this.#loaded.delete(name);
          failed.add(name);
          throw new IndexUnavailable(`${name}.bin: ${cause.message}`, { cause });
        });
      this.#loaded.set(name, loading);
    }
    return loading;
  }
}

/** @type {Set<string>} */
const failed = new Set();
