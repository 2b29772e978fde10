/** A place as editors count it: lines from 0, and UTF-16 units from 0 (see `Storage.countsBytes`). */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  /** Exclusive. */
  readonly end: Position;
}

export function comparePositions(first: Position, second: Position): number {
  return first.line - second.line || first.character - second.character;
}
