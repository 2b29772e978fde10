import { inlayHints } from "../features/inlay-hints";
import type { Session } from "./session";

export function serveInlayHints(session: Session): void {
  session.connection.languages.inlayHint.on(
    session.handler([], ({ format, text }, { range }) =>
      inlayHints(format, text, range.start.line, range.end.line + 1).map((hint) => ({ ...hint, paddingLeft: true })),
    ),
  );
}
