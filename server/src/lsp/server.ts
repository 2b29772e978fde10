import { type Connection, TextDocumentSyncKind } from "vscode-languageserver";
import { version } from "../../../package.json";
import type { Files } from "../formats/file";
import { colours } from "../formats/role";
import { serveColours } from "./colours";
import { Diagnostics } from "./diagnostics";
import { serveExplain } from "./explain";
import { serveHover } from "./hover";
import { serveInlayHints } from "./inlay-hints";
import { Session } from "./session";
import { serveSettings } from "./settings";
import { serveSync } from "./sync";
import { confine } from "./trust";
import { pathOfUri } from "./uris";

export function serve(connection: Connection, files: Files): void {
  const session = new Session(connection, files);
  const diagnostics = new Diagnostics(session);
  serveSync(session, diagnostics);
  serveColours(session);
  serveHover(session);
  serveInlayHints(session);
  serveExplain(session);
  serveSettings(session, diagnostics);
  session.files.onChange = () => diagnostics.surroundingsChanged(session.documents.values());

  connection.onInitialize(({ capabilities, initializationOptions, workspaceFolders }) => {
    session.capabilities = capabilities;
    session.pushedSettings = initializationOptions;
    session.files.initialize(capabilities);
    if ((initializationOptions as { trusted?: unknown } | null | undefined)?.trusted === false) {
      const folders = workspaceFolders?.flatMap(({ uri }) => pathOfUri(uri) ?? []) ?? [];
      session.confinedFiles = confine(session.files, folders);
    }
    return {
      serverInfo: { name: "Spanline", version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        hoverProvider: true,
        inlayHintProvider: true,
        semanticTokensProvider: {
          legend: { tokenTypes: [...colours], tokenModifiers: [] },
          full: { delta: true },
          range: true,
        },
        diagnosticProvider: diagnostics.arePulled
          ? { interFileDependencies: false, workspaceDiagnostics: false }
          : undefined,
      },
    };
  });
  connection.listen();
}
