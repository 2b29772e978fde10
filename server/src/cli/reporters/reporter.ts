import type { Finding } from "../../features/finding";
import type { Severity } from "../../formats/rule";
import type { Document } from "../../text/document";

/** An element of `check --format json`. Lines and columns count from 1; `start` and `end` are bytes on disk. */
export interface Problem {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly start: number;
  readonly end: number;
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
}

/** One of the output formats of `check`. */
export interface Reporter {
  add(problem: Problem, finding: Finding, document: Document): Promise<void>;
  end(): Promise<void>;
}
