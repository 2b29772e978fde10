import type { TextDocumentItem } from "vscode-languageserver";
import { Analysis } from "../features/analysis";
import { formatOfPath } from "../features/languages";
import { formatById } from "../formats/registry";
import { spanline } from "../formats/spanline";
import type { Diagnostics } from "./diagnostics";
import { DiskCopy } from "./disk-copy";
import { DOCUMENT_STATE, type DocumentState } from "./extensions";
import { OpenDocument } from "./open-document";
import type { Session } from "./session";
import { pathOfUri } from "./uris";

/** Keeps the session's documents in step with the client's. */
export function serveSync(session: Session, diagnostics: Diagnostics): void {
  const { connection, documents } = session;

  connection.onDidOpenTextDocument(({ textDocument }) => {
    const document = open(session, textDocument);
    documents.get(document.uri)?.close();
    documents.set(document.uri, document);
    diagnostics.textChanged(document);
  });

  connection.onDidChangeTextDocument(({ textDocument, contentChanges }) => {
    const document = documents.get(textDocument.uri);
    if (!document) return;
    document.change(textDocument.version, contentChanges);
    diagnostics.textChanged(document);
  });

  connection.onDidSaveTextDocument(({ textDocument }) => {
    const document = documents.get(textDocument.uri);
    if (!document) return;
    document.saved();
    diagnostics.surroundingsChanged([document]);
  });

  connection.onNotification(DOCUMENT_STATE, (state: DocumentState) => {
    const document = documents.get(state.uri);
    if (!document) return;
    document.setState(state);
    diagnostics.surroundingsChanged([document]);
  });

  connection.onDidCloseTextDocument(({ textDocument }) => {
    const document = documents.get(textDocument.uri);
    if (!document) return;
    document.close();
    documents.delete(document.uri);
    diagnostics.closed(document);
  });
}

function open({ files }: Session, { uri, languageId, version, text }: TextDocumentItem): OpenDocument {
  const path = pathOfUri(uri);
  // Other editors have their own names for languages, so the file's name is asked next.
  const format = formatById(languageId) ?? formatOfPath(path ?? uri) ?? spanline;
  const disk = path === undefined ? undefined : new DiskCopy(files, path);
  return new OpenDocument(uri, version, text, new Analysis(format, { path }, files), disk);
}
