import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { COMMAND, spanline, spanlineJson } from "../support/command.js";
import { scratchFile } from "../support/scratch.js";

describe("spanline tokens", () => {
  it("lists the reader's tokens of standard input", async () => {
    const { code, elements } = await spanlineJson(["tokens", "-"], { input: "Hello World  # Test Comment" });
    assert.equal(code, 0);
    assert.deepEqual(elements, [
      { kind: "Value", role: "value", start: 0, end: 5, line: 1, column: 1 },
      { kind: "Whitespace", role: "whitespace", start: 5, end: 6, line: 1, column: 6 },
      { kind: "Value", role: "value", start: 6, end: 11, line: 1, column: 7 },
      { kind: "Whitespace", role: "whitespace", start: 11, end: 13, line: 1, column: 12 },
      { kind: "Comment", role: "comment", start: 13, end: 27, line: 1, column: 14 },
    ]);
  });

  it("prints a table, with invisible characters spelt out and no verdict on errors", async () => {
    const { code, stdout } = await spanline(["tokens", "hosts"], { files: { hosts: "\ufeff::g\twe\u202eb\r\n" } });
    assert.equal(code, 0);
    assert.deepEqual(stdout.split("\n"), [
      '1:1      0-3          Value      byte-order-mark  "<U+FEFF>"',
      '1:1      3-6          Value      address          "::g"',
      '1:4      6-7          Whitespace whitespace       "\\t"',
      '1:5      7-13         Value      canonical-name   "we<U+202E>b"',
      '1:9      13-15        Newline    newline          "\\r\\n"',
      "",
    ]);
  });

  it("takes --language over the file's name, and plain tokens for an unknown name", async () => {
    const files = { hosts: "::1", "notes.txt": "::1" };
    const role = async (...rest) => (await spanlineJson(["tokens", ...rest], { files })).elements[0].role;
    assert.equal(await role("--language", "spanline", "hosts"), "value");
    assert.equal(await role("notes.txt"), "value");
  });

  const sample = "::1 café 😀 # note\r\n\r192.0.2.1\twww\nx";
  const contents = {
    "UTF-8": Buffer.from(sample),
    "UTF-16 LE": Buffer.from(`\ufeff${sample}`, "utf16le"),
    "UTF-16 BE that ends in half a character": Buffer.from(`\ufeff${sample}`, "utf16le").swap16().subarray(0, -1),
    "invalid UTF-8": Buffer.from("::1 caf\xe9 \xf0\x9f\n\xff", "latin1"),
  };
  for (const [name, hosts] of Object.entries(contents)) {
    it(`tiles the bytes of ${name}`, async () => {
      const { elements } = await spanlineJson(["tokens", "hosts"], { files: { hosts } });
      assert.deepEqual([...elements.map(({ start }) => start), hosts.length], [0, ...elements.map(({ end }) => end)]);
    });
  }

  it("gives an empty array for an empty file", async () => {
    assert.deepEqual((await spanlineJson(["tokens", "-"], { input: "" })).elements, []);
  });

  it("ends quietly when its reader has seen enough", async () => {
    const child = spawn(process.execPath, [COMMAND, "tokens", scratchFile("hosts", "::1 web\n".repeat(10_000))]);
    child.stdout.once("data", () => child.stdout.destroy());
    const [[code], stderr] = await Promise.all([once(child, "close"), text(child.stderr)]);
    assert.deepEqual([code, stderr], [0, ""]);
  });
});
