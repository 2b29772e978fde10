import { inlayHints } from "../features/inlay-hints";
import type { Session } from "./session";

export function serveInlayHints(session: Session): void {
  session.connection.languages.inlayHint.on(
    session.handler([], async (document, { range: { start, end } }) => {
      const hints = await inlayHints(await document.format(), document.text, start.line, end.line + 1);
      return hints.map((hint) => ({ ...hint, paddingLeft: true }));
    }),
  );
}
