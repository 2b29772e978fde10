import {
  type ClientCapabilities,
  type Connection,
  DidChangeWatchedFilesNotification,
  FileChangeType,
  type FileEvent,
} from "vscode-languageserver";
import type { Files, FileStatus, FolderEntry } from "../formats/file";

/** A checkout or a build sends events in bursts, and one new listing after each is enough. */
const SETTLE_MILLISECONDS = 200;

/** Files that follow the client's file events. Watching starts only when a folder is first listed. */
export class WatchedFiles implements Files {
  generation = 0;
  onChange: () => void = () => undefined;
  #canWatch = false;
  #watching = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly inner: Files,
    private readonly connection: Connection,
  ) {}

  notice(events: readonly FileEvent[]): void {
    if (events.some(changesListings)) this.#changed();
  }

  initialize(capabilities: ClientCapabilities): void {
    this.#canWatch = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
  }

  /** Where the client cannot watch, a save is the only sign that files may have changed. */
  saved(): void {
    if (this.#watching && !this.#canWatch) this.#changed();
  }

  read(path: string): Promise<Uint8Array | undefined> {
    return this.inner.read(path);
  }

  stat(path: string): Promise<FileStatus | undefined> {
    return this.inner.stat(path);
  }

  realPath(path: string): Promise<string | undefined> {
    return this.inner.realPath(path);
  }

  get account(): Files["account"] {
    return this.inner.account;
  }

  list(path: string): Promise<readonly FolderEntry[]> {
    if (!this.#watching && this.#canWatch) {
      this.connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*" }] })
        .catch(() => (this.#canWatch = false));
    }
    this.#watching = true;
    return this.inner.list(path);
  }

  #changed(): void {
    this.generation++;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.onChange, SETTLE_MILLISECONDS);
  }
}

function changesListings({ uri, type }: FileEvent): boolean {
  if (uri.includes("/.git/")) return uri.endsWith("/.git/info/exclude");
  return type !== FileChangeType.Changed || uri.endsWith("/.gitignore");
}
