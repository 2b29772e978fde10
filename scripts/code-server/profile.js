import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { atExit } from "./stop.js";

const QUIET_SETTINGS = {
  "chat.disableAIFeatures": true,
  "git.enabled": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
};

/** Would make code-server listen elsewhere, take another password, or hand over to the VS Code whose terminal this is. */
const OVERRIDING_VARIABLES = /^(CODE_SERVER_.*|VSCODE_.*|HASHED_PASSWORD|PORT|LOG_LEVEL)$/;

/**
 * Makes a folder for all of code-server's state, which is removed when this process ends.
 * Returns the `flags` and the `environment` that keep code-server inside it, and off the network.
 */
export function createProfile(settings, asksForTrust) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "spanline-"));
  atExit(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

  const config = path.join(folder, "config.yaml");
  fs.writeFileSync(config, "auth: password\n");
  fs.mkdirSync(path.join(folder, "User"));
  fs.writeFileSync(path.join(folder, "User/settings.json"), JSON.stringify({ ...QUIET_SETTINGS, ...settings }));

  const inherited = Object.entries(process.env).filter(([name]) => !OVERRIDING_VARIABLES.test(name));
  const extensionsFolder = path.join(folder, "extensions");
  return {
    extensionsFolder,
    flags: [
      `--config=${config}`,
      `--user-data-dir=${folder}`,
      `--extensions-dir=${extensionsFolder}`,
      "--disable-telemetry",
      "--disable-update-check",
      ...(asksForTrust ? [] : ["--disable-workspace-trust"]),
    ],
    environment: { ...Object.fromEntries(inherited), EXTENSIONS_GALLERY: "{}", XDG_DATA_HOME: folder },
  };
}
