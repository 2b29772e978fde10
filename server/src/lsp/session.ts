import {
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  LSPErrorCodes,
  ResponseError,
  type TextDocumentIdentifier,
  type TextDocumentItem,
} from "vscode-languageserver";
import { Analysis } from "../features/analysis";
import { BadQuery } from "../formats/explain";
import type { Files } from "../formats/file";
import type { ClientOptions } from "./extensions";
import { OpenDocument } from "./open-document";
import { settingsFor } from "./settings";
import { WatchedFiles } from "./watched-files";

/** What the handlers of one connection share. */
export class Session {
  readonly documents = new Map<string, OpenDocument>();
  capabilities: ClientCapabilities = {};
  client: ClientOptions = {};
  /** From `initializationOptions` or the last change, for a client that cannot be asked. */
  pushedSettings: unknown;
  readonly files: WatchedFiles;
  /** What formats read through while the workspace is not trusted. */
  confinedFiles: Files | undefined;

  constructor(
    readonly connection: Connection,
    files: Files,
  ) {
    this.files = new WatchedFiles(files, connection);
  }

  createDocument(item: TextDocumentItem): OpenDocument {
    return new OpenDocument(item, this.files, async (format, path) => {
      const settings = await settingsFor(this, item.uri);
      return new Analysis(format, { path, settings }, this.confinedFiles ?? this.files);
    });
  }

  /** A request handler that answers `fallback` for an unknown document, and logs what goes wrong. */
  handler<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    fallback: Result,
    answer: (document: OpenDocument, params: Params, token: CancellationToken) => Result | Promise<Result>,
  ): (params: Params, token: CancellationToken) => Promise<Result> {
    return async (params, token) => {
      try {
        const document = this.documents.get(params.textDocument.uri);
        return document ? await answer(document, params, token) : fallback;
      } catch (error) {
        return this.fail(error);
      }
    };
  }

  /** Ends a request. What the user asked wrongly is told to them, and anything else is logged. */
  readonly fail = (error: unknown): never => {
    if (error instanceof BadQuery) throw new ResponseError(LSPErrorCodes.RequestFailed, error.message);
    this.log(error);
    throw error;
  };

  /** Logs a fault. Cancelled and outdated work is none. */
  readonly log = (error: unknown): void => {
    if (error instanceof ResponseError) return;
    this.connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
  };
}
