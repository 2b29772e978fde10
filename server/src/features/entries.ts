import type { Format, Parsed } from "../formats/format";
import { through } from "../span/cut";
import type { Document } from "../text/document";
import { readLine, readLines } from "../text/line";

export function parseLine(format: Format, document: Document, line: number): Parsed {
  const [chunk, index] = document.locateLine(line);
  return format.parse(readLine(chunk.lineWithEnd(index), format.comments));
}

/** The entries from line `first` up to, not including, line `end`. No other line is read. */
export function* entriesOfLines(format: Format, document: Document, first = 0, end = Infinity): Generator<Parsed> {
  end = Math.min(end, document.lineCount);
  for (let number = Math.max(0, first); number < end;) {
    const [chunk, index] = document.locateLine(number);
    const count = Math.min(end - number, chunk.lineCount - index);
    const bytes = through(chunk.lineWithEnd(index), chunk.lineWithEnd(index + count - 1));
    for (const line of readLines(bytes, format.comments)) yield format.parse(line);
    number += count;
  }
}
