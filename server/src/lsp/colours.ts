import type { CancellationToken, SemanticTokens, SemanticTokensDelta } from "vscode-languageserver";
import { ColourSnapshot } from "../features/colour-snapshot";
import { coloursOfLines } from "../features/colours";
import { isCrowded } from "../features/limits";
import type { Pause } from "../formats/file";
import type { OpenDocument } from "./open-document";
import { sliced } from "./scheduling";
import type { Session } from "./session";

export function serveColours(session: Session): void {
  const { semanticTokens } = session.connection.languages;
  const sent = new WeakMap<OpenDocument, { resultId: string; snapshot: ColourSnapshot }>();
  let results = 0;

  function remember(document: OpenDocument, snapshot: ColourSnapshot): string {
    const resultId = String(++results);
    sent.set(document, { resultId, snapshot });
    return resultId;
  }

  async function all(document: OpenDocument, token: CancellationToken): Promise<SemanticTokens> {
    const format = await document.format();
    // Such an array would not fit in memory. The colours of a range still come.
    if (isCrowded(document.text)) return { data: [] };
    const [snapshot, data] = await ColourSnapshot.take(format, document.text, pace(document, token));
    return { resultId: remember(document, snapshot), data };
  }

  semanticTokens.on(session.handler({ data: [] }, (document, _, token) => all(document, token)));

  semanticTokens.onDelta(
    session.handler({ data: [] }, async (document, params, token): Promise<SemanticTokens | SemanticTokensDelta> => {
      const format = await document.format();
      const previous = sent.get(document);
      if (
        previous?.resultId !== params.previousResultId ||
        previous.snapshot.format !== format ||
        isCrowded(document.text)
      ) {
        return all(document, token);
      }
      const [snapshot, edit] = await previous.snapshot.advance(document.text, pace(document, token));
      return { resultId: remember(document, snapshot), edits: edit.deleteCount + edit.data.length > 0 ? [edit] : [] };
    }),
  );

  semanticTokens.onRange(
    session.handler({ data: [] }, async (document, { range: { start, end } }): Promise<SemanticTokens> => {
      const format = await document.format();
      return { data: coloursOfLines(format, document.text, start.line, end.character > 0 ? end.line + 1 : end.line) };
    }),
  );
}

/** Only an edit or a close ends the work. Colours depend on nothing else, and after a save no client asks again. */
function pace(document: OpenDocument, token: CancellationToken): Pause {
  const { text } = document;
  return sliced(() => document.text === text && !document.closed, token);
}
