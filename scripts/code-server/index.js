import { installExtension } from "./extension.js";
import { installCodeServer } from "./install.js";
import { createProfile } from "./profile.js";
import { withProgress } from "./progress.js";
import { startServer } from "./start.js";

/**
 * Serves real VS Code on loopback, with the packaged extension and the user settings in a throw-away profile.
 * `companions` are more .vsix files. Every folder is trusted, unless `asksForTrust` is set. Returns its `origin`,
 * `password` and `extensionsFolder`, a promise that it has `exited`, and `stop()`. It also stops when this process ends.
 */
export async function launchCodeServer({ vsix, companions = [], settings, asksForTrust = false }) {
  const installation = await installCodeServer();
  const profile = createProfile(settings, asksForTrust);
  await withProgress("Installing the extension", async () => {
    for (const file of [vsix, ...companions]) await installExtension(installation, profile, file);
  });
  const server = await withProgress("Starting VS Code", () => startServer(installation, profile));
  return { ...server, extensionsFolder: profile.extensionsFolder };
}

/** The address that opens a folder and, if one is given, a file. Both paths are absolute; the folder may be a URI. */
export function addressOf(server, folder, file) {
  const address = new URL(server.origin);
  address.searchParams.set("folder", folder);
  if (!file) return address.href;

  const remoteFile = new URL(`vscode-remote://${address.host}`);
  remoteFile.pathname = file;
  address.searchParams.set("payload", JSON.stringify([["openFile", remoteFile.href]]));
  return address.href;
}
