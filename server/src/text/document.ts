import { utf8 } from "../span/ascii";
import { concatenate } from "../span/cut";
import { lastAtMost } from "../span/search";
import type { ReadOnlySpan } from "../span/span";
import { Chunk, type LineEnd, toChunks } from "./chunk";
import { detectStorage, markLength, PLAIN_UTF_8, type Storage } from "./encoding";

/**
 * A text as bytes, in chunks of whole lines. It never changes: an edit gives a new document that shares the chunks
 * it did not touch.
 *
 * The bytes are those that a program would read from the file, less the byte order mark. UTF-16 alone is held as
 * UTF-8, so that the reader can make something of it.
 */
export class Document {
  /** Never empty, and the last one does not end with a line break: the line after a final break is an empty chunk. */
  readonly chunks: readonly Chunk[];
  readonly storage: Storage;
  readonly lineCount: number;
  /** In bytes as they are held. */
  readonly length: number;
  readonly #firstLines: number[] = [];
  #chunkIndexes: Map<object, number> | undefined;

  constructor(chunks: readonly Chunk[], storage: Storage) {
    const last = chunks.at(-1);
    this.chunks = !last || last.endsWithBreak ? [...chunks, new Chunk(new Uint8Array(0))] : chunks;
    this.storage = storage;
    this.lineCount = 0;
    this.length = 0;
    for (const chunk of this.chunks) {
      this.#firstLines.push(this.lineCount);
      this.lineCount += chunk.lineCount;
      this.length += chunk.bytes.length;
    }
  }

  static fromText(text: string): Document {
    return new Document(toChunks(utf8(text)), PLAIN_UTF_8);
  }

  static fromFile(bytes: Uint8Array, storage: Storage = detectStorage(bytes)): Document {
    return new Document(toChunks(heldBytes(bytes, storage)), storage);
  }

  storedAs(storage: Storage): Document {
    return new Document(this.chunks, storage);
  }

  /** The number of the first line of a chunk. */
  firstLineOf(chunkIndex: number): number {
    return this.#firstLines[chunkIndex] ?? this.lineCount;
  }

  chunkIndexOfLine(line: number): number {
    return lastAtMost(this.#firstLines, line);
  }

  /** The chunk that a span was cut from. */
  chunkIndexOf(span: ReadOnlySpan): number {
    this.#chunkIndexes ??= new Map(this.chunks.map((chunk, index) => [chunk.bytes.memory, index]));
    const index = this.#chunkIndexes.get(span.memory);
    if (index === undefined) throw new RangeError("The span is not part of this document.");
    return index;
  }

  /** The line on which a span starts, from 0. */
  lineOf(span: ReadOnlySpan): number {
    const index = this.chunkIndexOf(span);
    return this.firstLineOf(index) + this.chunks[index]!.lineAt(span.start);
  }

  /** The same as people count it, from 1. */
  lineNumberOf(span: ReadOnlySpan): number {
    return this.lineOf(span) + 1;
  }

  /** What a new line should end with: the same as the first. */
  get newline(): string {
    return this.lineEnd(0) || "\n";
  }

  /** A line without its line break. */
  line(line: number): ReadOnlySpan {
    const [chunk, index] = this.locateLine(line);
    return chunk.line(index);
  }

  lineEnd(line: number): LineEnd {
    const [chunk, index] = this.locateLine(line);
    return chunk.lineEnd(index);
  }

  /** The chunk that holds a line, and the line's index in it. */
  locateLine(line: number): [Chunk, number] {
    if (line >>> 0 !== line || line >= this.lineCount) throw new RangeError(`There is no line ${line}.`);
    const index = this.chunkIndexOfLine(line);
    return [this.chunks[index]!, line - this.firstLineOf(index)];
  }

  countLineEnds(end: Exclude<LineEnd, "">): number {
    return this.chunks.reduce((count, chunk) => count + chunk.countLineEnds(end), 0);
  }

  /** Some of its bytes as an editor shows them. */
  decode(span: ReadOnlySpan): string {
    const { encoding } = this.storage;
    return encoding.family === "legacy" ? encoding.decode(span.toArray()) : span.toString();
  }

  /** A copy of the bytes as they are held. */
  toArray(): Uint8Array {
    return concatenate(this.chunks.map((chunk) => chunk.bytes));
  }

  toString(): string {
    return this.chunks.map((chunk) => this.decode(chunk.bytes)).join("");
  }
}

/** What a document holds of a file's bytes. */
export function heldBytes(file: Uint8Array, storage: Storage): Uint8Array {
  // A plain view, because the subarrays of Node's Buffer are slower to make and of another shape.
  const skipped = markLength(storage);
  const body = new Uint8Array(file.buffer, file.byteOffset + skipped, file.length - skipped);
  return storage.encoding.family === "utf-16" ? utf8(storage.encoding.decode(body)) : body;
}
