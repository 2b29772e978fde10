import { DidChangeConfigurationNotification } from "vscode-languageserver";
import { parseOpensshVersion, type Settings } from "../formats/settings";
import type { Diagnostics } from "./diagnostics";
import { TRUST_GRANTED } from "./extensions";
import type { Session } from "./session";

const SECTION = "spanline";

/** Applies the client's settings without a restart. */
export function serveSettings(session: Session, diagnostics: Diagnostics): void {
  const { connection, documents } = session;

  connection.onInitialized(() => {
    if (!session.capabilities.workspace?.didChangeConfiguration?.dynamicRegistration) return;
    connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION }).catch(session.log);
  });

  const reconfigure = (): void => {
    for (const document of documents.values()) document.reconfigure();
    diagnostics.surroundingsChanged(documents.values());
  };

  connection.onNotification(TRUST_GRANTED, () => {
    session.confinedFiles = undefined;
    reconfigure();
  });

  connection.onDidChangeConfiguration(({ settings }) => {
    session.pushedSettings = (settings as Partial<Record<string, unknown>> | null)?.[SECTION] ?? session.pushedSettings;
    reconfigure();
  });
}

/** A client that can be asked is asked, as its settings may differ from folder to folder. */
export async function settingsFor(session: Session, uri: string): Promise<Settings> {
  const asked: unknown = session.capabilities.workspace?.configuration
    ? await session.connection.workspace.getConfiguration({ scopeUri: uri, section: SECTION }).catch(session.log)
    : undefined;
  const given = (asked ?? session.pushedSettings) as Settings | undefined;
  const dialect = given?.dialects?.codeowners;
  return {
    dialects: dialect === "github" || dialect === "gitlab" ? { codeowners: dialect } : {},
    opensshVersion: parseOpensshVersion(given?.opensshVersion),
  };
}
