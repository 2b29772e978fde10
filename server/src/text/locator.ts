import { Byte, spanOf, utf8 } from "../span/ascii";
import { within } from "../span/cut";
import type { ReadOnlySpan } from "../span/span";
import type { Chunk } from "./chunk";
import type { Document } from "./document";
import { markLength, UTF_8 } from "./encoding";
import type { Position, Range } from "./position";
import { countBytes, countUnits, startsCharacter, unitsBefore } from "./utf8";

/** Turns spans of a document into editor positions and offsets on disk, and back. Asking in order is cheapest. */
export class Locator {
  readonly #document: Document;
  readonly #inLine: UnitCounter;
  readonly #inChunk = new UnitCounter(countUnits, startsCharacter);
  #chunkOffsets: number[] | undefined;

  constructor(document: Document) {
    this.#document = document;
    const isLegacy = document.storage.encoding.family === "legacy";
    const units = isLegacy ? (span: ReadOnlySpan): number => document.decode(span).length : countUnits;
    const bytes = (span: ReadOnlySpan): number => utf8(document.decode(span)).length;
    this.#inLine = new UnitCounter(
      document.storage.countsBytes ? bytes : units,
      isLegacy ? startsLegacyCharacter : startsCharacter,
    );
  }

  rangeOf(span: ReadOnlySpan): Range {
    const index = this.#document.chunkIndexOf(span);
    return { start: this.#position(index, span.start), end: this.#position(index, span.end) };
  }

  /** Where a span lies in the file on disk; `end` is exclusive. */
  offsetsOf(span: ReadOnlySpan): { start: number; end: number } {
    const index = this.#document.chunkIndexOf(span);
    return { start: this.#offset(index, span.start), end: this.#offset(index, span.end) };
  }

  /** The file's size on disk. */
  get size(): number {
    const { chunks } = this.#document;
    return this.#offset(chunks.length - 1, chunks.at(-1)!.bytes.length);
  }

  /** The empty span at a position. A column past the end of its line means the end of that line. */
  spanAt({ line, character }: Position): ReadOnlySpan | undefined {
    const document = this.#document;
    if (!Number.isInteger(line) || line < 0 || line >= document.lineCount) return undefined;
    const [chunk, index] = document.locateLine(line);
    const text = chunk.line(index);
    const column = Math.max(0, character - this.#marginOf(line));
    if (chunk.plain) return text.slice(Math.min(text.length, Math.floor(column)), 0);
    const { encoding, countsBytes } = document.storage;
    const units = countsBytes ? unitsBefore(spanOf(document.decode(text)), column) : column;
    if (encoding.family !== "legacy") return text.slice(countBytes(text, units), 0);
    return text.slice(Math.min(text.length, encoding.encode(document.decode(text).slice(0, units)).length), 0);
  }

  #position(chunkIndex: number, offset: number): Position {
    const chunk = this.#document.chunks[chunkIndex]!;
    const index = chunk.lineAt(offset);
    const line = this.#document.firstLineOf(chunkIndex) + index;
    const text = chunk.line(index);
    if (offset > text.end) return { line: line + 1, character: 0 };
    const units = chunk.plain ? offset - text.start : this.#inLine.count(within(text, text.start, offset));
    return { line, character: units + this.#marginOf(line) };
  }

  #offset(chunkIndex: number, offset: number): number {
    const { chunks, storage } = this.#document;
    const chunk = chunks[chunkIndex]!;
    if (storage.encoding.family === "utf-16") {
      offset = 2 * (chunk.plain ? offset : this.#inChunk.count(chunk.bytes.slice(0, offset)));
    }
    this.#chunkOffsets ??= this.#sumChunkSizes();
    const onDisk = this.#chunkOffsets[chunkIndex]! + offset;
    // A last character that is cut off decodes to one unit, whatever its size.
    return onDisk === this.#chunkOffsets.at(-1) ? (storage.size ?? onDisk) : onDisk;
  }

  #sumChunkSizes(): number[] {
    const { chunks, storage } = this.#document;
    const sizeOf = (chunk: Chunk): number =>
      storage.encoding.family === "utf-16" ? 2 * chunk.units : chunk.bytes.length;
    const offsets = [markLength(storage)];
    for (const chunk of chunks) offsets.push(offsets.at(-1)! + sizeOf(chunk));
    return offsets;
  }

  #marginOf(line: number): number {
    const { bomHasColumn, countsBytes } = this.#document.storage;
    if (line > 0 || !bomHasColumn) return 0;
    return countsBytes ? UTF_8.byteOrderMark.length : 1;
  }
}

/** Counts the columns of ever longer prefixes of the same bytes without starting over. */
class UnitCounter {
  /** The bytes before the last character that was seen to start: a prefix may end inside that one. */
  #settled: ReadOnlySpan | undefined;
  #settledUnits = 0;

  constructor(
    private readonly measure: (span: ReadOnlySpan) => number,
    private readonly startsCharacter: (byte: number) => boolean,
  ) {}

  count(prefix: ReadOnlySpan): number {
    const settled = this.#settled;
    const goesOn = settled?.memory === prefix.memory && settled.start === prefix.start && settled.end <= prefix.end;
    const from = goesOn ? settled.length : 0;
    let last = Math.max(from, prefix.length - 1);
    while (last > from && !this.startsCharacter(prefix.at(last))) last--;

    this.#settled = prefix.slice(0, last);
    this.#settledUnits = (goesOn ? this.#settledUnits : 0) + this.measure(prefix.slice(from, last - from));
    return this.#settledUnits + this.measure(prefix.slice(last));
  }
}

/** Some legacy encodings use letters and digits inside a character, but none uses a byte below the digits. */
function startsLegacyCharacter(byte: number): boolean {
  return byte < Byte.Zero;
}
