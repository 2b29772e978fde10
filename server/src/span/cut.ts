// Ways to cut spans finer and to join them again. None copies a byte.
import { arrayOf, ReadOnlySpan } from "./span";

/** The byte at an index, or -1 outside the span: for looking ahead without a length check. */
export function peek(span: ReadOnlySpan, index: number): number {
  return index >= 0 && index < span.length ? span.at(index) : -1;
}

/** The last byte, or -1 of an empty span. */
export function lastByte(span: ReadOnlySpan): number {
  return peek(span, span.length - 1);
}

/** Whether two spans start at the very same byte, and not merely at equal ones. */
export function isSamePlace(one: ReadOnlySpan, other: ReadOnlySpan): boolean {
  return one.memory === other.memory && one.start === other.start;
}

export function contains(span: ReadOnlySpan, needle: number | Uint8Array): boolean {
  return span.indexOf(needle) !== -1;
}

/** The first index at or after `from` whose byte fails `test`, or the span's length. */
export function skipWhile(span: ReadOnlySpan, test: (byte: number) => boolean, from = 0): number {
  let index = from;
  while (index < span.length && test(span.at(index))) index++;
  return index;
}

export function every(span: ReadOnlySpan, test: (byte: number) => boolean): boolean {
  return skipWhile(span, test) === span.length;
}

/** What stands before and after the first separator. Without one, there is no second part. */
export function cut(span: ReadOnlySpan, separator: number): [ReadOnlySpan, ReadOnlySpan?] {
  const index = span.indexOf(separator);
  return index === -1 ? [span] : [span.slice(0, index), span.slice(index + 1)];
}

/** All parts between separators, empty ones too. */
export function split(span: ReadOnlySpan, separator: number): ReadOnlySpan[] {
  const parts = [];
  let start = 0;
  for (let end = span.indexOf(separator); end !== -1; end = span.indexOf(separator, start)) {
    parts.push(span.slice(start, end - start));
    start = end + 1;
  }
  parts.push(span.slice(start));
  return parts;
}

/** The part of a span between two offsets in its memory. */
export function within(span: ReadOnlySpan, start: number, end: number = span.end): ReadOnlySpan {
  return span.slice(start - span.start, end - start);
}

/** From the start of one span to the end of a later one in the same memory. */
export function through(first: ReadOnlySpan, last: ReadOnlySpan): ReadOnlySpan {
  return new ReadOnlySpan(arrayOf(first), first.start, last.end - first.start);
}

/** What lies between two spans in the same memory. */
export function between(first: ReadOnlySpan, last: ReadOnlySpan): ReadOnlySpan {
  return new ReadOnlySpan(arrayOf(first), first.end, last.start - first.end);
}

/** The empty span just before a span: where to insert. */
export function before(span: ReadOnlySpan): ReadOnlySpan {
  return span.slice(0, 0);
}

/** The empty span just after a span. */
export function after(span: ReadOnlySpan): ReadOnlySpan {
  return span.slice(span.length);
}

/** A new array that holds the bytes of all parts. */
export function concatenate(parts: readonly (ReadOnlySpan | Uint8Array)[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part instanceof ReadOnlySpan ? arrayOf(part).subarray(part.start, part.end) : part, offset);
    offset += part.length;
  }
  return joined;
}
