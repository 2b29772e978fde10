import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { describe, it } from "mocha";
import { editor, eventually } from "./harness.js";

const expectNotification = (pattern) =>
  eventually(async () => assert.match((await editor.notifications()).join("\n"), pattern));

describe("Spanline's questions in VS Code", () => {
  it("Explain asks for a URL and a crawler, answers, and jumps to the deciding line", async () => {
    await editor.open("robots.txt", "User-agent: *\nDisallow: /\n\nUser-agent: Googlebot\nDisallow: /private/\n");
    await editor.runCommand("Spanline: Explain…");
    await editor.answer("/private/plan.pdf");
    await editor.answer("Googlebot");
    await expectNotification(/\/private\/plan\.pdf/);
    assert.equal(await editor.cursorLine(), 5);
  });

  it("Show Owners of This File works in a file of any language", async () => {
    const root = path.dirname(await editor.open("notes.txt", "Some notes.\n"));
    fs.mkdirSync(path.join(root, ".git"));
    fs.writeFileSync(path.join(root, "CODEOWNERS"), "* @everyone\n*.txt @writers\n");
    await editor.runCommand("Spanline: Show Owners of This File");
    await expectNotification(/@writers/);
  });
});
