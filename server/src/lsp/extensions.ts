// What Spanline's own client and server say to each other beyond the protocol. The server works without any of it.

export interface DocumentState {
  readonly uri: string;
  /** As VS Code names it: `utf8`, `utf8bom`, `utf16le`, `windows1252`, `shiftjis`. */
  readonly encoding: string;
  readonly dirty: boolean;
}

/** Sent after a document opens, and whenever its encoding changes or it becomes dirty or clean. */
export const DOCUMENT_STATE = "spanline/documentState";
