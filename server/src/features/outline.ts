import type { OutlineEntry } from "../formats/assistant";
import type { File } from "../formats/file";
import type { Format } from "../formats/format";
import { showInvisible } from "../formats/shared/quote";
import type { ReadOnlySpan } from "../span/span";
import { entriesOfLines } from "./entries";

/** An outline of a block list would help nobody, and would cost more than all else together. */
const MOST_SYMBOLS = 5000;
const LONGEST_LABEL = 120;

export interface OutlineSymbol {
  readonly isBlock: boolean;
  label: string;
  readonly detail: string | undefined;
  readonly at: ReadOnlySpan;
  readonly firstLine: number;
  lastLine: number;
  readonly members: OutlineSymbol[];
}

export async function outline(format: Format, { document, pause }: File): Promise<OutlineSymbol[]> {
  if (!format.assistant?.outline) return [];
  const symbols: OutlineSymbol[] = [];
  let block: OutlineSymbol | undefined;
  let line = -1;
  let count = 0;

  for (const entry of entriesOfLines(format, document)) {
    if (++line % 1000 === 999) await pause();
    const found = format.assistant.outline(entry);
    if (!found) continue;
    if (++count > MOST_SYMBOLS) break;

    const symbol = toSymbol(found, line);
    if (block && found.place === "heading" && block.members.length === 0) {
      block.label = shorten(`${block.label}, ${symbol.label}`);
      block.lastLine = line;
    } else if (block && found.place === "member") {
      block.members.push(symbol);
      block.lastLine = line;
    } else {
      symbols.push(symbol);
      if (symbol.isBlock) block = symbol;
    }
  }
  return symbols;
}

function toSymbol({ place, label, detail }: OutlineEntry, line: number): OutlineSymbol {
  return {
    isBlock: place === "block" || place === "heading",
    // An editor refuses a symbol with no name.
    label: show(label).trim() || "(empty)",
    detail: detail && show(detail),
    at: label,
    firstLine: line,
    lastLine: line,
    members: [],
  };
}

function show(span: ReadOnlySpan): string {
  const start = span.slice(0, Math.min(span.length, 4 * LONGEST_LABEL + 4));
  return shorten(showInvisible(start.toString().replace(/[ \t]+/g, " ")));
}

function shorten(text: string): string {
  return text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text;
}
