import { arrayOf, type ReadOnlySpan } from "./span";

const WORD = Int32Array.BYTES_PER_ELEMENT;

/** Copies parts of a span a word at a time, without allocating. A bulk copy would need a new view of each part. */
export class Copier {
  readonly #source: ReadOnlySpan;
  readonly #target: Uint8Array;
  /** How many bytes of the source stand before its first aligned word. */
  readonly #lead: number;
  readonly #sourceWords: Int32Array;
  readonly #targetWords: Int32Array;

  /** `target` must be aligned to a word. */
  constructor(source: ReadOnlySpan, target: Uint8Array) {
    const { buffer, byteOffset } = arrayOf(source);
    const address = byteOffset + source.start;
    this.#source = source;
    this.#target = target;
    this.#lead = Math.min(-address & (WORD - 1), source.length);
    const count = Math.floor((source.length - this.#lead) / WORD);
    this.#sourceWords = new Int32Array(buffer, count > 0 ? address + this.#lead : 0, count);
    this.#targetWords = new Int32Array(target.buffer, target.byteOffset, target.length / WORD);
  }

  /** Copies to the start of the target. `start` must be a multiple of a word. */
  copy(start: number, length: number): void {
    const source = this.#source;
    // Words would read as zeros from memory that has gone, where the span throws.
    source.at(source.length - 1);

    const lead = Math.min(this.#lead, length);
    const copied = WORD * copyWords(this.#sourceWords, start >>> 2, this.#targetWords, (length - lead) >>> 2);
    if (lead > 0) this.#target.copyWithin(lead, 0, copied);
    for (let index = 0; index < lead; index++) this.#target[index] = source.at(start + index);
    for (let index = lead + copied; index < length; index++) this.#target[index] = source.at(start + index);
  }
}

/** Copies up to `most` words, four at a time, and says how many. */
function copyWords(from: Int32Array, first: number, to: Int32Array, most: number): number {
  let index = 0;
  for (; index + 4 <= most; index += 4) {
    const at = first + index;
    to[index] = from[at]!;
    to[index + 1] = from[at + 1]!;
    to[index + 2] = from[at + 2]!;
    to[index + 3] = from[at + 3]!;
  }
  return index;
}
