import { type CancellationToken, LSPErrorCodes, RAL, ResponseError } from "vscode-languageserver";
import type { Pause } from "../formats/file";

/** How long work may hold the thread before other requests get a turn. */
const SLICE_MILLISECONDS = 4;

/** Thrown out of work that an edit or a close has overtaken. */
export class Outdated extends ResponseError {
  constructor() {
    super(LSPErrorCodes.ContentModified, "The document has changed.");
    // The base class puts its own prototype on every instance, which would defeat `instanceof`.
    Object.setPrototypeOf(this, Outdated.prototype);
  }
}

/** A pause that cuts work into slices, and ends it when it is cancelled or no longer current. */
export function sliced(isCurrent: () => boolean, token?: CancellationToken): Pause {
  let sliceEnd = performance.now() + SLICE_MILLISECONDS;
  const rest = async (): Promise<void> => {
    await new Promise<void>((resolve) => RAL().timer.setImmediate(resolve));
    if (token?.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled.");
    if (!isCurrent()) throw new Outdated();
    sliceEnd = performance.now() + SLICE_MILLISECONDS;
  };
  return () => (performance.now() < sliceEnd ? undefined : rest());
}
