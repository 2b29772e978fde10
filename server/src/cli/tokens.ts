import { tokensOfLine } from "../features/tokens";
import { TokenKind } from "../span/token";
import { markLength } from "../text/encoding";
import { Locator } from "../text/locator";
import { inertText } from "./escape";
import { type Input, type InputOptions, openInput } from "./input";
import { Output, writeJsonArray } from "./output";

interface Row {
  readonly kind: string;
  readonly role: string;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
}

export async function tokens(name: string, options: InputOptions & { format: "text" | "json" }): Promise<void> {
  const input = await openInput(name, options, "spanline");
  await (options.format === "json" ? writeJsonArray(withoutText(input)) : writeText(input));
}

function* withoutText(input: Input): Generator<Row> {
  for (const [row] of rowsOf(input)) yield row;
}

async function writeText(input: Input): Promise<void> {
  const output = new Output();
  for (const [{ kind, role, start, end, line, column }, text] of rowsOf(input)) {
    const cells = [`${line}:${column}`.padEnd(8), `${start}-${end}`.padEnd(12), kind.padEnd(10), role.padEnd(16)];
    await output.write(`${cells.join(" ")} ${inertText(JSON.stringify(text()))}\n`);
  }
  await output.flush();
}

/** The rows tile the file on disk, so a byte order mark has one too. */
function* rowsOf({ analysis, file: { document } }: Input): Generator<[Row, () => string]> {
  const locator = new Locator(document);
  const mark = markLength(document.storage);
  if (mark > 0) {
    yield [{ kind: "Value", role: "byte-order-mark", start: 0, end: mark, line: 1, column: 1 }, () => "\ufeff"];
  }

  for (let line = 0; line < document.lineCount; line++) {
    for (const { kind, role, span } of tokensOfLine(analysis.format, document, line)) {
      const place = { ...locator.offsetsOf(span), line: line + 1, column: locator.rangeOf(span).start.character + 1 };
      yield [{ kind: TokenKind[kind], role: role.name, ...place }, () => span.toString()];
    }
  }
}
