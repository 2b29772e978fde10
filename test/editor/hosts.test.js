import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { describe, it } from "mocha";
import { editor, eventually } from "./harness.js";

const BOM = "\ufeff";
const LINES = [
  "127.0.0.1 localhost",
  "0:0:0:0:0:0:0:1 ip6-loopback",
  "192.0.2.10 build.example # café",
  "192.0.2.256 x.example",
  "192.0.2.20 wiki.example",
];
const SAVED_ON_WINDOWS = BOM + LINES.map((line) => `${line}\r\n`).join("");

describe("hosts in VS Code", () => {
  it("colours a loopback address that only the server can recognise", async () => {
    await editor.open("hosts", SAVED_ON_WINDOWS);
    await eventually(async () => {
      const colour = await editor.colourOf("0:0:0:0:0:0:0:1");
      assert.equal(colour, await editor.colourOf("127.0.0.1"));
      assert.notEqual(colour, await editor.colourOf("192.0.2.10"));
    });
  });

  it("underlines a bad address until the line is corrected", async () => {
    await editor.open("hosts", SAVED_ON_WINDOWS);
    await editor.expectSquiggles("error", ["192.0.2.256"]);

    await editor.replaceLine(4, "192.0.2.25 x.example");
    await editor.expectSquiggles("error", []);
    // Typing over a squiggle can hide it. The count falls only when the server withdraws the error.
    await eventually(async () => assert.equal((await editor.problemCounts()).errors, 0));
  });

  it("warns of the BOM that the buffer hides", async () => {
    await editor.open("hosts", SAVED_ON_WINDOWS);
    await eventually(async () => assert.equal((await editor.squiggles("warning")).length, 1));
    await editor.expectHover("127.0.0.1", "text/bom");
  });

  describe("a hover gives the offset that grep -b gives", () => {
    it("with a BOM and CRLF", async () => {
      const file = await editor.open("hosts", SAVED_ON_WINDOWS);
      await editor.expectHover("wiki.example", placeByGrep(file, "wiki.example"));
    });

    it("with mixed LF and CRLF", async () => {
      const file = await editor.open("hosts", LINES.map((line, index) => line + (index % 2 ? "\n" : "\r\n")).join(""));
      await editor.expectHover("wiki.example", placeByGrep(file, "wiki.example"));
    });

    it("in UTF-16", async () => {
      const file = await editor.open("hosts", Buffer.from(SAVED_ON_WINDOWS, "utf16le"));
      await editor.expectHover("wiki.example", placeByGrep(file, "wiki.example", "utf16le"));
    });

    it("in Shift JIS", async () => {
      // 日本語 takes 6 bytes in Shift JIS and 9 in UTF-8.
      const bytes = Buffer.from("# \x93\xfa\x96\x7b\x8c\xea\n192.0.2.20 wiki.example\n", "latin1");
      const file = await editor.open("hosts", bytes);
      await editor.reopenWithEncoding("Japanese (Shift JIS)");
      await editor.expectHover("# 日本語", "offset 0 (0x0) · length 8");
      await editor.expectHover("wiki.example", placeByGrep(file, "wiki.example"));
    });

    it("after an edit, once the file is saved", async () => {
      const file = await editor.open("hosts", SAVED_ON_WINDOWS);
      await editor.replaceLine(4, "192.0.2.25 a-longer-name.example");
      // The server can name the encoding as a fact only if the client's report of it arrived.
      const unsaved = await editor.expectHover("wiki.example", "as it will be saved, in UTF-8 with BOM");

      await editor.runCommand("File: Save");
      await eventually(async () => assert.doesNotMatch(await editor.hoverOver("wiki.example"), /as it will be saved/));
      const place = placeByGrep(file, "wiki.example");
      assert.ok(unsaved.includes(place), `Expected "${place}" in the hover before saving:\n${unsaved}`);
      await editor.expectHover("wiki.example", place);
    });
  });
});

/** Where real grep finds the text in the file, in the hover's words. */
function placeByGrep(file, text, encoding = "utf8") {
  // The pattern goes through standard input because an argument cannot hold UTF-16's NUL bytes.
  const pattern = Buffer.from(text, encoding);
  const options = { input: pattern, encoding: "latin1", env: { ...process.env, LC_ALL: "C" } };
  const offset = parseInt(execFileSync("grep", ["-b", "-o", "-a", "-F", "-f", "-", file], options), 10);
  return `offset ${offset} (0x${offset.toString(16)}) · length ${pattern.length}`;
}
