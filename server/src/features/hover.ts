import type { Pause } from "../formats/file";
import { TokenKind } from "../span/token";
import { describeStorage } from "../text/encoding";
import { Locator } from "../text/locator";
import type { Position, Range } from "../text/position";
import type { Reading } from "../text/reading";
import type { Analysis } from "./analysis";
import { parseLine } from "./entries";
import { type Token, tokensOfLine } from "./tokens";

/** Plain text, with code between backticks. */
export interface Hover {
  readonly range: Range;
  readonly kind: string;
  readonly role: string;
  readonly description: readonly string[];
  readonly place: readonly string[];
}

const lineEndNames = { "\n": "LF", "\r\n": "CRLF", "\r": "CR", "": "none" };

export async function hover(
  analysis: Analysis,
  reading: Reading,
  at: Position,
  pause: Pause,
): Promise<Hover | undefined> {
  const { format } = analysis;
  const { document } = reading;
  const locator = new Locator(document);
  const offset = locator.spanAt(at)?.start;
  const token = offset === undefined ? undefined : tokenAt(tokensOfLine(format, document, at.line), offset);
  if (!token) return undefined;

  const entry = parseLine(format, document, at.line);
  const file = analysis.fileOf(document, pause);
  const described =
    token.field && (await format.describe?.({ ...token.field, entry, file, model: () => analysis.modelOf(file) }));
  const summary =
    token.kind === TokenKind.Newline ? `The end of the line: ${lineEndNames[entry.line.end]}.` : token.role.summary;

  const range = locator.rangeOf(token.span);
  const { start, end } = locator.offsetsOf(token.span);
  return {
    range,
    kind: TokenKind[token.kind],
    role: token.role.name.replaceAll("-", " "),
    description: described ?? [summary],
    place: [
      `offset ${start} (0x${start.toString(16)}) · length ${end - start}`,
      `line ${range.start.line + 1}, column ${range.start.character + 1}`,
      ...caveatOf(reading),
    ],
  };
}

/** What must be said beside an offset that was not read from the file. */
export function caveatOf({ basis, document }: Reading): string[] {
  const storage = describeStorage(document.storage);
  if (basis === "to-be-saved") return [`bytes as it will be saved, in ${storage}`];
  if (basis === "assumed") return [`bytes as it will be saved, if the editor uses ${storage}`];
  return [];
}

/** The token that holds an offset; at the very end of the file, the last one. */
function tokenAt(tokens: Iterable<Token>, offset: number): Token | undefined {
  let last;
  for (last of tokens) if (offset < last.span.end) break;
  return last;
}
