import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { editor, eventually } from "./harness.js";

const TEXT = "* @acme/core\n/guides/ @grace\n*.[ch] @dennis\n";

describe("CODEOWNERS in VS Code", () => {
  it("colours patterns, users and teams differently", async () => {
    await editor.open("CODEOWNERS", TEXT);
    await eventually(async () => {
      const colours = new Set();
      for (const text of ["/guides/", "@grace", "@acme/core"]) colours.add(await editor.colourOf(text));
      assert.equal(colours.size, 3);
    });
  });

  it("underlines a range until the line is corrected", async () => {
    await editor.open("CODEOWNERS", TEXT);
    await editor.expectSquiggles("error", ["[ch]"]);

    await editor.replaceLine(3, "*.c @dennis");
    await editor.expectSquiggles("error", []);
  });

  it("says what a pattern reaches", async () => {
    await editor.open("CODEOWNERS", TEXT);
    await editor.expectHover("/guides/", "all that is in such a folder, from the root");
  });
});
