import type { CancellationToken, TextDocumentContentChangeEvent } from "vscode-languageserver";
import type { Analysis } from "../features/analysis";
import type { Pause } from "../formats/file";
import { Document } from "../text/document";
import { applyChange } from "../text/edit";
import { UTF_8 } from "../text/encoding";
import { type EditorState, readBuffer, type Reading, type SavedFile } from "../text/reading";
import type { DiskCopy } from "./disk-copy";
import { storageOf } from "./encodings";
import type { DocumentState } from "./extensions";
import { sliced } from "./scheduling";

const FIRST_CHARACTER = { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } };

/** A document that a client has open. */
export class OpenDocument {
  #buffer: Document;
  #text: Document | undefined;
  #editor: Promise<EditorState | undefined> = Promise.resolve(undefined);
  #reading: { revision: number; file: SavedFile | undefined; reading: Reading } | undefined;
  /** Counts everything that makes earlier results stale. */
  #revision = 0;
  #closed = false;

  constructor(
    readonly uri: string,
    public version: number,
    text: string,
    readonly analysis: Analysis,
    private readonly disk: DiskCopy | undefined,
  ) {
    this.#buffer = Document.fromText(text);
  }

  get closed(): boolean {
    return this.#closed;
  }

  /** The buffer's text. Enough for whatever does not depend on the bytes on disk, and there at once. */
  get text(): Document {
    return (this.#text ??= withoutMark(this.#buffer));
  }

  /** The bytes that the buffer stands for. */
  async read(): Promise<Reading> {
    const editor = await this.#editor;
    const file = editor?.dirty ? undefined : await this.disk?.current(this.text, editor);
    if (editor !== (await this.#editor)) return this.read();
    if (this.#reading?.revision !== this.#revision || this.#reading.file !== file) {
      this.#reading = { revision: this.#revision, file, reading: readBuffer(this.text, file, editor) };
    }
    return this.#reading.reading;
  }

  /** A pause for work on the document as it is now. */
  pace(token?: CancellationToken): Pause {
    const revision = this.#revision;
    return sliced(() => revision === this.#revision, token);
  }

  change(version: number, changes: readonly TextDocumentContentChangeEvent[]): void {
    for (const change of changes) {
      this.#buffer =
        "range" in change ? applyChange(this.#buffer, change.range, change.text) : Document.fromText(change.text);
    }
    this.version = version;
    this.#text = undefined;
    this.#revision++;
  }

  setState({ encoding, dirty }: DocumentState): void {
    this.#editor = storageOf(encoding).then((storage) => storage && { storage, dirty });
    this.#revision++;
  }

  saved(): void {
    this.disk?.forget();
    this.#revision++;
  }

  close(): void {
    this.#closed = true;
    this.#revision++;
  }
}

/** A few editors leave the byte order mark in the buffer. */
function withoutMark(buffer: Document): Document {
  if (!buffer.chunks[0]!.bytes.startsWith(UTF_8.byteOrderMark)) return buffer;
  return applyChange(buffer, FIRST_CHARACTER, "").storedAs({ encoding: UTF_8, bom: true, bomHasColumn: true });
}
