// These tests have a VS Code of their own, as the others trust every folder.
import assert from "node:assert/strict";
import { after, before, describe, it } from "mocha";
import { scratchFile } from "../support/scratch.js";
import { openSession } from "./session.js";

describe("VS Code in Restricted Mode", () => {
  let session;

  before("open a folder that is not trusted", async function () {
    // The first run downloads VS Code.
    this.timeout("20m");
    session = await openSession({
      asksForTrust: true,
      settings: { "security.workspace.trust.startupPrompt": "never" },
    });
  });

  after(() => session?.close());

  it("checks a file, but follows an Include out of the workspace only once it is trusted", async () => {
    const { editor } = session;
    const outside = scratchFile("outside", "HostName outside.example\n");
    await editor.open("ssh_config", `Include ${outside}\nHost web\n  Prot 22\n`);
    await editor.expectSquiggles("warning", ["Prot"]);
    assert.doesNotMatch(await editor.expectHover("web", "not trusted"), /outside\.example/);

    await editor.trustWorkspace();
    await editor.expectSquiggles("error", ["Prot"]);
    await editor.expectHover("web", "connects to outside.example");
  });
});
