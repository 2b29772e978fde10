import {
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  ResponseError,
  type TextDocumentIdentifier,
} from "vscode-languageserver";
import type { Files } from "../formats/file";
import type { OpenDocument } from "./open-document";

/** What the handlers of one connection share. */
export class Session {
  readonly documents = new Map<string, OpenDocument>();
  capabilities: ClientCapabilities = {};

  constructor(
    readonly connection: Connection,
    readonly files: Files,
  ) {}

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
        this.log(error);
        throw error;
      }
    };
  }

  /** Logs a fault. Cancelled and outdated work is none. */
  readonly log = (error: unknown): void => {
    if (error instanceof ResponseError) return;
    this.connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
  };
}
