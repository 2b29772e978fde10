import { arrayOf, type ReadOnlySpan } from "./span";

export const HASH_SEED = 0x811c9dc5 | 0;
export const HASH_FACTOR = 0x01000193;

/** FNV-1a over the bytes with their case bit set: spans that differ only in ASCII case hash alike. */
export function hashIgnoringCase(span: ReadOnlySpan): number {
  const array = arrayOf(span);
  const { end } = span;
  let hash = HASH_SEED;
  for (let index = span.start; index < end; index++) hash = Math.imul(hash ^ (array[index]! | 0x20), HASH_FACTOR);
  return finishHash(hash);
}

/** Thirty bits stay a small integer on every engine. */
export function finishHash(hash: number): number {
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

/** The hash of some bytes and one more, from 0 for none: a walk along a text meets the hash of each of its prefixes. */
export function extendHash(hash: number, byte: number): number {
  return (Math.imul(hash, HASH_FACTOR) + byte + 1) & 0x3fffffff;
}

/** Finds the first of many numbered items that equals a later one. It holds two numbers for each, and no objects. */
export class FirstSeen {
  readonly #slots: Int32Array;
  readonly #mask: number;
  readonly #same: (first: number, second: number) => boolean;

  /** `same` settles whether two items with one hash are equal. At most `capacity` items may be added. */
  constructor(capacity: number, same: (first: number, second: number) => boolean) {
    const size = 2 ** Math.ceil(Math.log2(1.5 * capacity + 2));
    this.#slots = new Int32Array(2 * size);
    this.#mask = size - 1;
    this.#same = same;
  }

  /** Adds an item, and gives the first one that equals it: the item itself if it is new. */
  add(item: number, hash: number): number {
    const slots = this.#slots;
    for (let slot = hash & this.#mask; ; slot = (slot + 1) & this.#mask) {
      const held = slots[2 * slot]! - 1;
      if (held === -1) {
        slots[2 * slot] = item + 1;
        slots[2 * slot + 1] = hash;
        return item;
      }
      if (slots[2 * slot + 1] === hash && this.#same(held, item)) return held;
    }
  }
}
