import type { Document } from "./document";
import { Locator } from "./locator";
import type { Position } from "./position";

/** Where a cursor can stand, for an offset on disk. */
export interface Landing {
  readonly position: Position;
  /** The offset of that position. */
  readonly offset: number;
  /** What the offset that was asked for lies inside, if no cursor can stand there. */
  readonly inside?: "byte order mark" | "character" | "CRLF";
}

/** The offset on disk of a position in the document. */
export function offsetAt(locator: Locator, position: Position): number {
  const span = locator.spanAt(position);
  if (!span) throw new RangeError(`There is no line ${position.line}.`);
  return locator.offsetsOf(span).start;
}

/** The place nearest to an offset on disk; of two as near, the earlier. Undefined past the end of the file. */
export function landingOf(document: Document, offset: number): Landing | undefined {
  const locator = new Locator(document);
  if (offset > locator.size) return undefined;
  const at = (line: number, character: number): Landing => {
    const position = { line, character };
    return { position, offset: offsetAt(locator, position) };
  };
  if (offset < at(0, 0).offset) return { ...at(0, 0), inside: "byte order mark" };

  const line = lastWhere(document.lineCount - 1, (line) => at(line, 0).offset <= offset);
  const text = document.decode(document.line(line));
  const whole = (column: number): number => (startsPair(text, column - 1) ? column - 1 : column);
  const column = whole(lastWhere(text.length, (column) => at(line, whole(column)).offset <= offset));
  const before = at(line, column);
  if (before.offset === offset) return before;

  const isInBreak = column === text.length && line < document.lineCount - 1;
  const after = isInBreak ? at(line + 1, 0) : at(line, column + (startsPair(text, column) ? 2 : 1));
  const nearest = after.offset - offset < offset - before.offset ? after : before;
  return { ...nearest, inside: isInBreak && document.lineEnd(line) === "\r\n" ? "CRLF" : "character" };
}

/** The last number from 0 to `most` that passes a test which 0 passes, and which nothing passes after a failure. */
function lastWhere(most: number, passes: (number: number) => boolean): number {
  let low = 0;
  let high = most;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

function startsPair(text: string, index: number): boolean {
  return (text.codePointAt(index) ?? 0) > 0xffff;
}
