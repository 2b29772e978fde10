import { Byte, utf8 } from "../span/ascii";
import { concatenate } from "../span/cut";
import { toChunks } from "./chunk";
import { Document } from "./document";
import { comparePositions, type Position, type Range } from "./position";
import { unitsBefore } from "./utf8";

/** Applies an editor's change to a UTF-8 document. Only the chunks that the range touches are read again. */
export function applyChange(document: Document, range: Range, text: string): Document {
  const [start, end] = [clamp(document, range.start), clamp(document, range.end)].sort(comparePositions) as [
    Position,
    Position,
  ];
  const startLine = document.line(start.line);
  const endLine = document.line(end.line);

  // The touched lines are spliced as UTF-16, which is what the editor does even in the middle of a surrogate pair.
  const lines = startLine.toString().slice(0, start.character) + text + endLine.toString().slice(end.character);

  const { chunks } = document;
  let first = document.chunkIndexOfLine(start.line);
  const last = document.chunkIndexOfLine(end.line);
  const head = chunks[first]!.bytes.slice(0, startLine.start);
  let bytes = concatenate([head, utf8(lines), chunks[last]!.bytes.slice(endLine.end)]);

  // An LF that now comes first makes one line break with a CR that ends the chunk before.
  const previous = chunks[first - 1]?.bytes;
  if (bytes[0] === Byte.LineFeed && previous?.at(previous.length - 1) === Byte.CarriageReturn) {
    bytes = concatenate([previous, bytes]);
    first--;
  }
  return new Document([...chunks.slice(0, first), ...toChunks(bytes), ...chunks.slice(last + 1)], document.storage);
}

/** Inside the document, and in UTF-16 units. */
function clamp(document: Document, { line, character }: Position): Position {
  if (line < 0) return { line: 0, character: 0 };
  if (line >= document.lineCount) return { line: document.lineCount - 1, character: Number.MAX_SAFE_INTEGER };
  const column = Math.max(0, character);
  return { line, character: document.storage.countsBytes ? unitsBefore(document.line(line), column) : column };
}
