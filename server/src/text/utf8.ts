import { peek } from "../span/cut";
import type { ReadOnlySpan } from "../span/span";

/** One character, or one run of invalid bytes that a decoder shows as a single U+FFFD. */
export interface Character {
  /** Undefined for invalid bytes. */
  readonly codePoint: number | undefined;
  readonly length: number;
}

export function characterAt(bytes: ReadOnlySpan, index: number): Character {
  const length = sequenceLength(bytes, index);
  if (length < 0) return { codePoint: undefined, length: -length };
  let codePoint = length === 1 ? bytes.at(index) : bytes.at(index) & (0xff >> (length + 1));
  for (let next = 1; next < length; next++) codePoint = (codePoint << 6) | (bytes.at(index + next) & 0x3f);
  return { codePoint, length };
}

/** Whether a character starts at this byte, whatever stands before it. */
export function startsCharacter(byte: number): boolean {
  return (byte & 0xc0) !== 0x80;
}

/** How many UTF-16 units the bytes decode to. */
export function countUnits(bytes: ReadOnlySpan): number {
  let units = 0;
  for (let index = 0; index < bytes.length;) {
    const length = sequenceLength(bytes, index);
    units += length === 4 ? 2 : 1;
    index += Math.abs(length);
  }
  return units;
}

/** How many UTF-16 units of valid text lie before an offset. One inside a character rounds down. */
export function unitsBefore(bytes: ReadOnlySpan, offset: number): number {
  let end = Math.min(Math.floor(offset), bytes.length);
  while (end > 0 && end < bytes.length && !startsCharacter(bytes.at(end))) end--;
  return countUnits(bytes.slice(0, end));
}

/** How many bytes the first `units` UTF-16 units take. A count that ends inside a surrogate pair rounds down. */
export function countBytes(bytes: ReadOnlySpan, units: number): number {
  let index = 0;
  while (index < bytes.length) {
    const length = sequenceLength(bytes, index);
    units -= length === 4 ? 2 : 1;
    if (units < 0) break;
    index += Math.abs(length);
  }
  return index;
}

/** The length of the sequence at an index; negative if it is invalid, cut where the Encoding Standard cuts it. */
function sequenceLength(bytes: ReadOnlySpan, index: number): number {
  const lead = bytes.at(index);
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return -1;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;

  // The second byte's range shuts out overlong forms, surrogates and what lies past U+10FFFF.
  const second = peek(bytes, index + 1);
  if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)) return -1;
  if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)) return -1;
  for (let next = 2; next < length; next++) {
    if ((peek(bytes, index + next) & 0xc0) !== 0x80) return -next;
  }
  return length;
}
