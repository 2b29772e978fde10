import { type MarkupContent, MarkupKind } from "vscode-languageserver";
import { type Hover, hover } from "../features/hover";
import { toMarkdown } from "../features/markdown";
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

function asMarkdown({ kind, role, description, place }: Hover): MarkupContent {
  const title = role === kind.toLowerCase() ? `**${kind}**` : `**${kind}** · ${role}`;
  const paragraphs = [title, ...description.map(toMarkdown), place.map(toMarkdown).join("  \n")];
  return { kind: MarkupKind.Markdown, value: paragraphs.join("\n\n") };
}

function asPlainText({ kind, role, description, place }: Hover): MarkupContent {
  const title = role === kind.toLowerCase() ? kind : `${kind} · ${role}`;
  return { kind: MarkupKind.PlainText, value: [title, ...description, ...place].join("\n") };
}
