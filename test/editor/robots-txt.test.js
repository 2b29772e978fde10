import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { editor, eventually } from "./harness.js";

const TEXT = ["User-agent: GPTBot", "Disallow: /basket/", "Dsiallow: /checkout/", "Allowed: /manuals/", ""].join("\n");

describe("robots.txt in VS Code", () => {
  it("colours a field that only the server knows Google to accept", async () => {
    await editor.open("robots.txt", TEXT);
    await eventually(async () => {
      assert.equal(await editor.colourOf("Allowed"), await editor.colourOf("Disallow"));
      assert.notEqual(await editor.colourOf("GPTBot"), await editor.colourOf("/basket/"));
    });
  });

  it("underlines a slip until the line is corrected", async () => {
    await editor.open("robots.txt", TEXT);
    await editor.expectSquiggles("error", ["Dsiallow"]);
    await editor.replaceLine(3, "Disallow: /checkout/");
    await editor.expectSquiggles("error", []);
  });

  it("says whose crawler an agent is", async () => {
    await editor.open("robots.txt", TEXT);
    await editor.expectHover("GPTBot", "OpenAI");
  });
});
