import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { scratchFolder } from "./scratch.js";

export const COMMAND = fileURLToPath(new URL("../../dist/cli.cjs", import.meta.url));

/**
 * Runs the bundled command to its end, in a scratch folder that holds `files`, with `input` on standard input. Other
 * options go to `spawn`. Gives `{ code, stdout, stderr }`.
 */
export async function spanline(commandLine, { files, input, program = COMMAND, ...options } = {}) {
  const child = spawn(process.execPath, [program, ...commandLine], { cwd: scratchFolder(files), ...options });
  // The command may well end without reading its input.
  child.stdin.on("error", () => undefined).end(input);
  const [[code], stdout, stderr] = await Promise.all([once(child, "close"), text(child.stdout), text(child.stderr)]);
  return { code, stdout, stderr };
}

/** The same with `--format json`. The parsed output is `elements`. */
export async function spanlineJson([command, ...rest], options) {
  const result = await spanline([command, "--format", "json", ...rest], options);
  return { ...result, elements: JSON.parse(result.stdout) };
}
