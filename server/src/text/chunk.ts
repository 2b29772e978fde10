import { Byte } from "../span/ascii";
import { peek } from "../span/cut";
import { lastAtMost } from "../span/search";
import { ReadOnlySpan } from "../span/span";
import { findLines } from "../span/table";
import { countUnits } from "./utf8";

export type LineEnd = "\n" | "\r\n" | "\r" | "";

/** About how many bytes a chunk holds, which is what an edit has to read again. */
const CHUNK_SIZE = 8192;

/** Some whole lines of a document. A chunk never changes, so what was learnt of it holds for as long as it lives. */
export class Chunk {
  readonly bytes: ReadOnlySpan;
  /** Whether there is nothing in it but printable ASCII, tabs and line breaks. */
  readonly plain: boolean;
  readonly #lineStarts: Uint32Array;
  readonly #hasCarriageReturn: boolean;
  #units: number | undefined;
  #lineEnds: Map<LineEnd, number> | undefined;

  constructor(bytes: Uint8Array) {
    const { starts, plain } = findLines(bytes);
    this.bytes = new ReadOnlySpan(bytes);
    this.plain = plain;
    this.#lineStarts = bytes.length > 0 ? starts : Uint32Array.of(0);
    this.#hasCarriageReturn = bytes.includes(Byte.CarriageReturn);
  }

  get lineCount(): number {
    return this.#lineStarts.length;
  }

  get endsWithBreak(): boolean {
    return this.lineEnd(this.lineCount - 1) !== "";
  }

  /** Its length in UTF-16 units, when read as UTF-8. */
  get units(): number {
    return (this.#units ??= this.plain ? this.bytes.length : countUnits(this.bytes));
  }

  /** A line without its line break. */
  line(index: number): ReadOnlySpan {
    const start = this.#lineStarts[index]!;
    return this.bytes.slice(start, this.#startOfNext(index) - this.lineEnd(index).length - start);
  }

  lineWithEnd(index: number): ReadOnlySpan {
    const start = this.#lineStarts[index]!;
    return this.bytes.slice(start, this.#startOfNext(index) - start);
  }

  lineEnd(index: number): LineEnd {
    const next = this.#startOfNext(index);
    const last = peek(this.bytes, next - 1);
    if (last === Byte.CarriageReturn) return "\r";
    if (last !== Byte.LineFeed) return "";
    return peek(this.bytes, next - 2) === Byte.CarriageReturn ? "\r\n" : "\n";
  }

  lineAt(offset: number): number {
    return lastAtMost(this.#lineStarts, offset);
  }

  countLineEnds(end: Exclude<LineEnd, "">): number {
    if (!this.#hasCarriageReturn) return end === "\n" ? this.lineCount - Number(!this.endsWithBreak) : 0;
    return (this.#lineEnds ??= this.#tallyLineEnds()).get(end) ?? 0;
  }

  #tallyLineEnds(): Map<LineEnd, number> {
    const tally = new Map<LineEnd, number>();
    for (let index = 0; index < this.lineCount; index++) {
      const end = this.lineEnd(index);
      tally.set(end, (tally.get(end) ?? 0) + 1);
    }
    return tally;
  }

  #startOfNext(index: number): number {
    return this.#lineStarts[index + 1] ?? this.bytes.length;
  }
}

/** Cuts bytes into chunks at line breaks, without copying. Empty bytes give no chunk. */
export function toChunks(bytes: Uint8Array): Chunk[] {
  const chunks = [];
  for (let start = 0; start < bytes.length;) {
    // A short remainder stays with the chunk before it, so that typing does not shave off tiny chunks.
    const end = bytes.length - start < 1.5 * CHUNK_SIZE ? bytes.length : endOfLine(bytes, start + CHUNK_SIZE);
    chunks.push(new Chunk(bytes.subarray(start, end)));
    start = end;
  }
  return chunks;
}

function endOfLine(bytes: Uint8Array, from: number): number {
  for (let index = from; index < bytes.length; index++) {
    if (bytes[index] === Byte.LineFeed) return index + 1;
    if (bytes[index] === Byte.CarriageReturn && bytes[index + 1] !== Byte.LineFeed) return index + 1;
  }
  return bytes.length;
}
