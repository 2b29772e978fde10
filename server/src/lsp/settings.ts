import { DidChangeConfigurationNotification } from "vscode-languageserver";
import type { Settings } from "../formats/settings";
import type { Diagnostics } from "./diagnostics";
import type { Session } from "./session";

const SECTION = "spanline";

/** Applies the client's settings without a restart. */
export function serveSettings(session: Session, diagnostics: Diagnostics): void {
  const { connection, documents } = session;

  connection.onInitialized(() => {
    if (!session.capabilities.workspace?.didChangeConfiguration?.dynamicRegistration) return;
    connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION }).catch(session.log);
  });

  connection.onDidChangeConfiguration(({ settings }) => {
    session.pushedSettings = (settings as Partial<Record<string, unknown>> | null)?.[SECTION] ?? session.pushedSettings;
    for (const document of documents.values()) document.reconfigure();
    diagnostics.surroundingsChanged(documents.values());
  });
}

/** A client that can be asked is asked, as its settings may differ from folder to folder. */
export async function settingsFor(session: Session, uri: string): Promise<Settings> {
  const asked: unknown = session.capabilities.workspace?.configuration
    ? await session.connection.workspace.getConfiguration({ scopeUri: uri, section: SECTION }).catch(session.log)
    : undefined;
  const dialect = ((asked ?? session.pushedSettings) as Settings | undefined)?.dialects?.codeowners;
  return dialect === "github" || dialect === "gitlab" ? { dialects: { codeowners: dialect } } : {};
}
