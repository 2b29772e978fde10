import type { Pause } from "../formats/file";
import type { Format } from "../formats/format";
import { spanline } from "../formats/spanline";
import { TokenKind } from "../span/token";
import type { Document } from "../text/document";
import { describeStorage } from "../text/encoding";
import { Locator } from "../text/locator";
import type { Position, Range } from "../text/position";
import type { Reading } from "../text/reading";
import type { Analysis } from "./analysis";
import { parseLine } from "./entries";
import { modelWithinLimits, unlessOverLimit } from "./limits";
import { toMarkdown } from "./markdown";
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
  const token = tokenAt(format, document, at);
  if (!token) return undefined;

  const entry = parseLine(format, document, at.line);
  const file = analysis.fileOf(document, pause);
  const model = (): Promise<unknown> => modelWithinLimits(analysis, file);
  const described = await unlessOverLimit(
    () => token.field && format.describe?.({ ...token.field, entry, file, model }),
  );
  return hoverOf(token, reading, described);
}

/** The hover in a file of any language, which knows only the reader's tokens. */
export function readerHover(reading: Reading, at: Position): Hover | undefined {
  const token = tokenAt(spanline, reading.document, at);
  return token && hoverOf(token, reading, undefined);
}

export function hoverAsMarkdown({ kind, role, description, place }: Hover): string {
  const title = `**${kind}**${afterKind(kind, role)}`;
  return [title, ...description.map(toMarkdown), place.map(toMarkdown).join("  \n")].join("\n\n");
}

export function hoverAsPlainText({ kind, role, description, place }: Hover): string {
  return [kind + afterKind(kind, role), ...description, ...place].join("\n");
}

export function describeOffset(offset: number): string {
  return `offset ${offset} (0x${offset.toString(16)})`;
}

/** What must be said beside an offset that was not read from the file. */
function caveatOf({ basis, document }: Reading): string[] {
  const storage = describeStorage(document.storage);
  if (basis === "to-be-saved") return [`bytes as it will be saved, in ${storage}`];
  if (basis === "assumed") return [`bytes as it will be saved, if the editor uses ${storage}`];
  return [];
}

/** A role that only repeats the kind is left out. */
function afterKind(kind: string, role: string): string {
  return role === kind.toLowerCase() ? "" : ` · ${role}`;
}

function hoverOf(token: Token, reading: Reading, described: readonly string[] | undefined): Hover {
  const { document } = reading;
  const locator = new Locator(document);
  const range = locator.rangeOf(token.span);
  const { start, end } = locator.offsetsOf(token.span);
  const summary =
    token.kind === TokenKind.Newline
      ? `The end of the line: ${lineEndNames[document.lineEnd(range.start.line)]}.`
      : token.role.summary;
  return {
    range,
    kind: TokenKind[token.kind],
    role: token.role.name.replaceAll("-", " "),
    description: described ?? [summary],
    place: [
      `${describeOffset(start)} · length ${end - start}`,
      `line ${range.start.line + 1}, column ${range.start.character + 1}`,
      ...caveatOf(reading),
    ],
  };
}

/** The token at a position; at the very end of the file, the last one. */
function tokenAt(format: Format, document: Document, at: Position): Token | undefined {
  const offset = new Locator(document).spanAt(at)?.start;
  if (offset === undefined) return undefined;
  let last;
  for (last of tokensOfLine(format, document, at.line)) if (offset < last.span.end) break;
  return last;
}
