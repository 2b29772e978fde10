import { OverLimit } from "../formats/explain";
import type { File } from "../formats/file";
import { limitRules, LONGEST_LINE, MOST_PIECES } from "../formats/limits";
import type { Rule } from "../formats/rule";
import { count } from "../formats/shared/quote";
import { Byte } from "../span/ascii";
import { ByteSet } from "../span/byte-set";
import { before, peek, skipWhile } from "../span/cut";
import { isBlank, type ReadOnlySpan } from "../span/span";
import type { Chunk } from "../text/chunk";
import type { Document } from "../text/document";
import { MAX_FILE_SIZE } from "../text/limits";
import { Locator } from "../text/locator";
import type { Analysis } from "./analysis";
import type { Finding } from "./finding";

const TOO_MANY_PIECES = `has more than ${count(MOST_PIECES, "word")} and marks`;

const marks = ByteSet.of("/,*?%=");
const piecesByChunk = new WeakMap<Chunk, number>();

export function isTooLarge(document: Document): boolean {
  // UTF-16 is held as UTF-8, which may be longer than the file.
  return document.length > MAX_FILE_SIZE && new Locator(document).size > MAX_FILE_SIZE;
}

/** Whether an object for each of its pieces would be too many. */
export function isCrowded(document: Document): boolean {
  return isTooLarge(document) || uncrowdedChunks(document) < document.chunks.length;
}

/** Throws `OverLimit` for a crowded file. `purpose` is a verb. */
export function assertUncrowded(document: Document, purpose: string): void {
  if (isCrowded(document)) throw new OverLimit(`the file ${TOO_MANY_PIECES}, which is too many to ${purpose}`);
}

/** How many chunks, from the first, the checks across lines can take. */
export function comparableChunks({ format }: Analysis, document: Document): number {
  return format.hasCompactModel ? document.chunks.length : uncrowdedChunks(document);
}

/** The model of the whole file. Throws `OverLimit` if it would not fit. */
export function modelWithinLimits(analysis: Analysis, file: File): Promise<unknown> {
  if (!analysis.format.hasCompactModel || isTooLarge(file.document)) assertUncrowded(file.document, "compare");
  return analysis.modelOf(file);
}

/** For a feature that can do without an answer. */
export async function unlessOverLimit<Result>(work: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof OverLimit) return undefined;
    throw error;
  }
}

/** A chunk ends with the line that fills it, so only its last line can be long. */
export function overlongLineOf(chunk: Chunk): ReadOnlySpan | undefined {
  if (chunk.bytes.length <= LONGEST_LINE) return undefined;
  const last = chunk.line(chunk.lineCount - 1);
  return last.length > LONGEST_LINE ? last : undefined;
}

export function overlongLines({ chunks }: Document): ReadOnlySpan[] {
  return chunks.flatMap((chunk) => overlongLineOf(chunk) ?? []);
}

export function isCommentLine(text: ReadOnlySpan): boolean {
  return peek(text, skipWhile(text, isBlank)) === Byte.Hash;
}

/** The one finding of a file that is not read at all. */
export function checkSize(document: Document): Finding | undefined {
  if (!isTooLarge(document)) return undefined;
  const message = "This file is larger than the limit of 64 MiB, so it is not checked.";
  return notice(limitRules.fileTooLarge, document.line(0), message);
}

/** Says what the limits leave unchecked. */
export function checkLimits(analysis: Analysis, document: Document): Finding[] {
  const findings = [];
  const [first, ...others] = overlongLines(document);
  if (first) {
    const more = others.length > 0 ? ` The same goes for ${count(others.length, "other")}.` : "";
    findings.push(
      notice(limitRules.lineTooLong, first, `This line is longer than 1 MiB, so it is not checked.${more}`),
    );
  }
  const uncompared = document.chunks[comparableChunks(analysis, document)];
  if (uncompared) {
    const message = `This file ${TOO_MANY_PIECES}, so from here on each line is checked alone, without the rules that need the whole file.`;
    findings.push(notice(limitRules.tooLargeToCompare, uncompared.line(0), message));
  }
  return findings;
}

function notice({ code, severity }: Rule, line: ReadOnlySpan, message: string): Finding {
  return { code, severity, at: before(line), message };
}

function uncrowdedChunks({ chunks, length }: Document): number {
  if (length <= MOST_PIECES) return chunks.length;
  let pieces = 0;
  const index = chunks.findIndex((chunk) => (pieces += piecesOf(chunk)) > MOST_PIECES);
  return index === -1 ? chunks.length : index;
}

function piecesOf(chunk: Chunk): number {
  let pieces = piecesByChunk.get(chunk);
  if (pieces !== undefined) return pieces;
  pieces = 0;
  for (let index = 0; index < chunk.lineCount; index++) pieces += piecesOfLine(chunk.line(index));
  piecesByChunk.set(chunk, pieces);
  return pieces;
}

function piecesOfLine(text: ReadOnlySpan): number {
  if (text.length > LONGEST_LINE || isCommentLine(text)) return 1;
  let pieces = 0;
  for (let index = 0, inWord = false; index < text.length; index++) {
    const byte = text.at(index);
    if (!inWord && !isBlank(byte)) pieces++;
    if (inWord && marks.has(byte)) pieces++;
    inWord = !isBlank(byte);
  }
  return pieces;
}
