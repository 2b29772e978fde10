import fc from "fast-check";
import { ReadOnlySpan } from "../../server/src/span/span";
import { TokenKind, WINDOW } from "../../server/src/span/token";

export const bytesOf = (text) => new TextEncoder().encode(text);
export const spanOf = (text) => new ReadOnlySpan(bytesOf(text));

/** A span with other bytes on both sides, which no result may show. */
export const fenced = (text, fence = "|") => spanOf(fence + text + fence).slice(fence.length, bytesOf(text).length);

/** Asserts that `check` passes for all values of the arbitraries. The seed is fixed, so a failure repeats. */
export function forAll(arbitraries, check, numRuns = 300) {
  fc.assert(fc.property(...arbitraries, check), { seed: 2024, numRuns });
}

export const commentModes = ["anywhere", "word", "line", "nowhere"];

const byte = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...bytesOf(" \t#\r\na")) },
  { weight: 1, arbitrary: fc.nat(255) },
);
const runLength = fc.oneof({ weight: 8, arbitrary: fc.constant(1) }, { weight: 1, arbitrary: fc.nat(140) });
const run = (length) => fc.tuple(byte, length).map(([value, count]) => Buffer.alloc(count, value));
const joined = (parts) => new Uint8Array(Buffer.concat(parts));

/** A few blocks of mostly meaningful bytes, with runs that cross the blocks' edges. */
export const shortBytes = fc.array(run(runLength), { maxLength: 80, size: "max" }).map(joined);

const nearlyWindows = fc.tuple(fc.constantFrom(1, 1, 2), fc.nat(70)).map(([count, less]) => count * WINDOW - less);

/** Short bytes that lie across the edge of a window, after a run that may fill a whole one. */
export const longBytes = fc.tuple(run(runLength), run(nearlyWindows), shortBytes).map(joined);

/** The tokens by the definition, as regular expressions. It shares nothing with the scans. */
export function expectedTokens(bytes, comments = "anywhere") {
  const opener = { anywhere: "#", word: "#", line: String.raw`#(?<=(?:^|[\r\n])[ \t]*#)`, nowhere: "(?!)" }[comments];
  const value = comments === "anywhere" ? String.raw`[^ \t\r\n#]+` : String.raw`[^ \t\r\n]+`;
  const token = new RegExp(
    String.raw`(?<Newline>\r\n?|\n)|(?<Whitespace>[ \t]+)|(?<Comment>${opener}[^\r\n]*)|(?<Value>${value})`,
    "gy",
  );
  return Array.from(Buffer.from(bytes).toString("latin1").matchAll(token), ({ 0: text, index, groups }) => {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined);
    return `${kind} ${index} ${index + text.length}`;
  });
}

export function tokensOfTable(table) {
  return Array.from(
    { length: table.count },
    (_, index) => `${TokenKind[table.kind(index)]} ${table.start(index)} ${table.end(index)}`,
  );
}

export function tokensOfReader(reader) {
  const tokens = [];
  while (reader.moveNext()) tokens.push(currentToken(reader));
  return tokens;
}

export const currentToken = ({ kind, start, end }) => `${TokenKind[kind]} ${start} ${end}`;
