// Opens samples/ with the extension: in the user's own VS Code if `code` is on PATH, else in the embedded one.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { addressOf, launchCodeServer } from "./code-server/index.js";
import { findOnPath } from "./code-server/path.js";

const root = path.resolve(import.meta.dirname, "..");
const samples = path.join(root, "samples");
const firstSample = path.join(samples, "hosts");

try {
  const code = findOwnEditor();
  if (code) openInOwnEditor(code);
  else await openInEmbeddedEditor();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

function findOwnEditor() {
  // In the terminal of a remote window, `code` is a relay that ignores --extensionDevelopmentPath.
  if (process.env.VSCODE_IPC_HOOK_CLI) return undefined;
  return findOnPath(process.platform === "win32" ? "code.cmd" : "code");
}

/** A development window loads the extension from the checkout, so nothing is installed in the user's profile. */
function openInOwnEditor(code) {
  console.log(`Opening samples/ in ${code}`);
  const command = [code, "--new-window", `--extensionDevelopmentPath=${root}`, samples, firstSample];
  const { error, status } = run(command);
  if (error) throw error;
  process.exitCode = status ?? 1;
}

function run([program, ...parameters]) {
  if (process.platform !== "win32") return spawnSync(program, parameters, { stdio: "inherit" });
  // Only a shell can start a .cmd file.
  const quoted = [program, ...parameters].map((word) => `"${word}"`);
  return spawnSync(quoted.join(" "), { stdio: "inherit", shell: true });
}

async function openInEmbeddedEditor() {
  const server = await launchCodeServer({ vsix: path.join(root, "spanline.vsix") });
  console.log(`
  Open      ${addressOf(server, samples, firstSample)}
  Password  ${server.password}

Press Ctrl+C to stop.`);
  await server.exited;
  throw new Error("VS Code stopped unexpectedly.");
}
