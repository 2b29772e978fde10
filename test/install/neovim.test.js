import assert from "node:assert/strict";
import { resolve } from "node:path";
import { codeBlocks } from "../support/docs.js";
import { claimedPaths } from "../support/manifest.js";
import { scratchFolder } from "../support/scratch.js";
import { environment, globalCommands, run } from "./checkout.js";

describe("Neovim, set up as in the docs", () => {
  /** The diagnostics of each file, and the hover on its first character. */
  async function open(files) {
    const [setUp] = codeBlocks("docs/editors.md", "lua");
    const home = scratchFolder({ ...files, "init.lua": setUp });
    const look = `autocmd VimEnter * ++nested luafile ${resolve("test/install/neovim.lua")}`;
    const command = ["nvim", "--headless", "-n", "-i", "NONE", "-u", "init.lua", "-c", look, ...Object.keys(files)];
    const variables = { HOME: home, PATH: `${await globalCommands()}:${environment.PATH}` };
    return JSON.parse(await run(home, command, variables));
  }

  it("gets a diagnostic and a hover", async () => {
    const [{ diagnostics, hover }] = await open({ hosts: "192.0.2.1 *.example\n" });
    assert.deepEqual(diagnostics, [{ line: 1, code: "hosts/wildcard" }]);
    assert.match(hover, /offset 0 \(0x0\) · length 9/);
  });

  it("tells the two kinds of crontab apart", async () => {
    const text = "0 3 * * * root /bin/backup\n0 4 * * * /bin/backup\n";
    const [system, personal] = await open({ "etc/cron.d/backup": text, crontab: text });
    const lines = ({ diagnostics }) => diagnostics.map(({ line }) => line);
    assert.deepEqual([lines(system), lines(personal)], [[2], [1]]);
  });

  it("starts for every name in the manifest", async () => {
    const results = await open(Object.fromEntries(claimedPaths.map((path) => [path, "one\u202e two\n"])));
    assert.equal(results.filter(({ hover }) => hover.includes("offset 0")).length, claimedPaths.length);
  });
});
