import type { Document } from "../text/document";

/** Where a file lies. This is all that a rule about one line may depend on, besides the line. */
export interface Surroundings {
  /** Absolute, with forward slashes. Undefined for an untitled buffer or standard input. */
  readonly path: string | undefined;
}

/** A file while it is being checked or asked about. */
export interface File extends Surroundings {
  readonly document: Document;
  readonly files: Files;
  readonly pause: Pause;
}

/** Await it often in long work. It lets other requests through, and throws once the work is no longer wanted. */
export type Pause = () => Promise<void> | undefined;

/** The only way to the file system. Paths are absolute, with forward slashes. */
export interface Files {
  /** Undefined if there is no such file, or it cannot be read. */
  read(path: string): Promise<Uint8Array | undefined>;
  stat(path: string): Promise<FileStatus | undefined>;
}

export interface FileStatus {
  readonly kind: "file" | "folder" | "other";
  readonly size: number;
  /** Changes whenever the content may have. */
  readonly modified: number;
}
