// The command, interrupted as $INTERRUPTION says once it has written the new content and before that is in place.
import { appendFileSync } from "node:fs";
import { open } from "node:fs/promises";

const interruptions = {
  kill: () => process.kill(process.pid, "SIGKILL"),
  edit: () => appendFileSync(process.argv.at(-1), "# edited\n"),
  "full disk": () => Promise.reject(Object.assign(new Error("full"), { code: "ENOSPC" })),
};

const file = await open(new URL(import.meta.url));
Object.getPrototypeOf(file).sync = interruptions[process.env.INTERRUPTION];
await file.close();
await import("../../dist/cli.cjs");
