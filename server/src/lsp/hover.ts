import { type MarkupContent, MarkupKind } from "vscode-languageserver";
import { type Hover, hover, hoverAsMarkdown, hoverAsPlainText } from "../features/hover";
import type { Session } from "./session";

export function serveHover(session: Session): void {
  session.connection.onHover(
    session.handler(null, async (document, { position }, token) => {
      const { analysis, reading, file } = await document.study(token);
      const found = await hover(analysis, reading, position, file.pause);
      const formats = session.capabilities.textDocument?.hover?.contentFormat;
      const render = formats && !formats.includes(MarkupKind.Markdown) ? asPlainText : asMarkdown;
      return found ? { range: found.range, contents: render(found) } : null;
    }),
  );
}

function asMarkdown(found: Hover): MarkupContent {
  return { kind: MarkupKind.Markdown, value: hoverAsMarkdown(found) };
}

function asPlainText(found: Hover): MarkupContent {
  return { kind: MarkupKind.PlainText, value: hoverAsPlainText(found) };
}
