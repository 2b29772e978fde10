import { setTimeout as pause } from "node:timers/promises";

const PATIENCE_MILLISECONDS = 45_000;
const POLL_MILLISECONDS = 50;

/** Repeats an assertion until it holds, and returns its result. If it never does, throws its last failure. */
export async function eventually(assertion) {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  for (;;) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(POLL_MILLISECONDS);
    }
  }
}
