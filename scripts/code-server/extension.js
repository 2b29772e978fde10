import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { promisify } from "node:util";

/** Installs a packaged extension in the profile. */
export async function installExtension({ node, entry }, { flags, environment }, vsix) {
  if (!existsSync(vsix)) throw new Error(`${vsix} does not exist. Build it with npm run package.`);
  await promisify(execFile)(node, [entry, ...flags, "--install-extension", vsix], { env: environment });
}
