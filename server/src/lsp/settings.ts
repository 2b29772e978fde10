import {
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  MessageType,
  ShowMessageNotification,
  type TextDocumentIdentifier,
} from "vscode-languageserver";
import {
  CONFIGURATION_FILE,
  ConfigurationFiles,
  configure,
  type Configured,
  Layer,
} from "../features/configuration/layers";
import { BadConfiguration, parseEditorSettings } from "../features/configuration/parse";
import { showInvisible, withoutLinks } from "../formats/shared/quote";
import type { Diagnostics } from "./diagnostics";
import { ASSOCIATION, ASSOCIATIONS_CHANGED, TRUST_GRANTED } from "./extensions";
import type { Session } from "./session";
import { pathOfUri } from "./uris";

const SECTION = "spanline";

/** The client's settings, under those of the nearest `.spanline.json`. */
export class Configurations {
  /** From `initializationOptions` or the last change, for a client that cannot be asked. */
  pushed: unknown;
  readonly #complaints = new Set<string>();

  constructor(private readonly session: Session) {}

  /** A layer that is bad is left out, and the user is told once. */
  async of(uri: string): Promise<Configured> {
    const path = pathOfUri(uri);
    const files = new ConfigurationFiles(this.session.files.around(uri));
    const layers = await Promise.all([
      this.#fromClient(uri).catch((error: unknown) => this.#complain(error, "settings: ")),
      path === undefined ? undefined : files.above(path).catch((error: unknown) => this.#complain(error, "")),
    ]);
    return configure(layers, path);
  }

  /** A client that can be asked is asked, as its settings may differ from folder to folder. */
  async #fromClient(scopeUri: string): Promise<Layer> {
    const { capabilities, connection, log } = this.session;
    const asked: unknown = capabilities.workspace?.configuration
      ? await connection.workspace.getConfiguration({ scopeUri, section: SECTION }).catch(log)
      : undefined;
    return new Layer(await parseEditorSettings(asked ?? this.pushed));
  }

  #complain(error: unknown, source: string): undefined {
    if (!(error instanceof BadConfiguration)) throw error;
    const message = withoutLinks(showInvisible(`Spanline: ${source}${error.message}`));
    if (this.#complaints.has(message)) return;
    this.#complaints.add(message);
    const { connection, log } = this.session;
    connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message }).catch(log);
  }
}

/** Applies new settings, a changed `.spanline.json`, other folders and granted trust without a restart. */
export function serveSettings(session: Session, diagnostics: Diagnostics): void {
  const { connection, documents, configurations, log } = session;

  function reconfigure(): void {
    for (const document of documents.values()) document.reconfigure();
    diagnostics.surroundingsChanged(documents.values());
    if (session.client.associates) connection.sendNotification(ASSOCIATIONS_CHANGED).catch(log);
  }

  connection.onInitialized(() => {
    const { didChangeConfiguration, didChangeWatchedFiles, workspaceFolders } = session.capabilities.workspace ?? {};
    if (workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        session.files.changeFolders(added, removed);
        reconfigure();
      });
    }
    if (didChangeConfiguration?.dynamicRegistration) {
      connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION }).catch(log);
    }
    if (didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = [{ globPattern: `**/${CONFIGURATION_FILE}` }];
      connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(log);
    }
  });

  connection.onDidChangeConfiguration(({ settings }) => {
    configurations.pushed = (settings as Partial<Record<string, unknown>> | null)?.[SECTION] ?? configurations.pushed;
    reconfigure();
  });

  connection.onDidChangeWatchedFiles(({ changes }) => {
    session.files.watcher.notice(changes);
    if (changes.some(({ uri }) => uri.endsWith(`/${CONFIGURATION_FILE}`))) reconfigure();
  });

  connection.onNotification(TRUST_GRANTED, () => {
    session.files.trust();
    reconfigure();
  });

  connection.onRequest(ASSOCIATION, ({ uri }: TextDocumentIdentifier) =>
    configurations.of(uri).then(({ language }) => language ?? null, session.fail),
  );
}
