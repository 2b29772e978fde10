import { arrayOf, type ReadOnlySpan } from "./span";

/** A set of bytes, for the tests that run over every byte of a large file. */
export class ByteSet {
  /** 1 for each byte in the set. For the loops of `span/`. */
  readonly members = new Uint8Array(256);

  constructor(test: (byte: number) => boolean) {
    for (let byte = 0; byte < 256; byte++) this.members[byte] = Number(test(byte));
  }

  static of(characters: string): ByteSet {
    return new ByteSet((byte) => characters.includes(String.fromCharCode(byte)));
  }

  has(byte: number): boolean {
    return this.members[byte] === 1;
  }

  /** The first index in the span of a byte in the set, or -1. */
  findIn(span: ReadOnlySpan): number {
    const array = arrayOf(span);
    const { members } = this;
    const { start, end } = span;
    for (let index = start; index < end; index++) {
      if (members[array[index]!] === 1) return index - start;
    }
    return -1;
  }
}
