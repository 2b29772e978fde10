import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { visit } from "../editor/browser.js";
import { Editor } from "../editor/editor.js";
import { eventually } from "../editor/eventually.js";
import { manifest } from "../support/manifest.js";
import { scratchFolder } from "../support/scratch.js";
import { environment, freshClone, run } from "./checkout.js";

describe("npm start on a fresh clone", () => {
  let clone;
  before(async () => (clone = await freshClone()));

  it("fills empty caches, serves samples/ with the extension, and stops on Ctrl+C", async function () {
    this.timeout("20m");
    const env = {
      ...environment,
      npm_config_cache: scratchFolder(),
      XDG_CACHE_HOME: scratchFolder(),
      // As in the terminal of a remote window, so that a `code` on this machine's PATH is passed over.
      VSCODE_IPC_HOOK_CLI: "set",
    };
    // A terminal sends Ctrl+C to a whole group of processes.
    const start = spawn("npm", ["start"], { cwd: clone, env, detached: true });
    const closed = once(start, "close");
    const { address, password } = await invitationFrom(start);
    try {
      const { page, leave } = await visit(address, password);
      await new Editor(page).expectSquiggles("error", ["192.168.1.020"]).finally(leave);
    } finally {
      process.kill(-start.pid, "SIGINT");
      await closed;
    }
    await eventually(() => assert.rejects(fetch(address)));
  });

  it("hands the built extension and samples/ to a `code` on PATH", async () => {
    const programs = scratchFolder({ code: '#!/bin/sh\nprintf "code got %s\\n" "$@"\n' });
    chmodSync(join(programs, "code"), 0o755);
    const variables = { PATH: programs + delimiter + environment.PATH, VSCODE_IPC_HOOK_CLI: "" };
    const given = (await run(clone, ["npm", "start"], variables)).match(/(?<=^code got ).*/gm);
    assert.ok(given.includes(`--extensionDevelopmentPath=${clone}`) && given.includes(join(clone, "samples")));
    assert.ok(existsSync(join(clone, manifest.main)));
  });
});

function invitationFrom(start) {
  return new Promise((resolve, reject) => {
    let output = "";
    function read(chunk) {
      output += chunk;
      const invitation = /Open +(?<address>http:\/\/127\.0\.0\.1:\S+)\s+Password +(?<password>\S+)\n/.exec(output);
      if (invitation) resolve(invitation.groups);
    }
    start.stdout.on("data", read);
    start.stderr.on("data", read);
    start.once("close", () => reject(new Error(`npm start ended:\n${output}`)));
  });
}
