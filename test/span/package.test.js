// These tests reach the built library by the package's name, as its users do.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { bytesOf, expectedTokens } from "./support.js";

const root = fileURLToPath(new URL("../..", import.meta.url));

describe("the package", () => {
  const text = "one two # three\r\n".repeat(1000);
  const tokens = expectedTokens(bytesOf(text));
  const ways = [
    ["by import", ["--input-type=module"], 'import * as library from "spanline";', true],
    ["by require", [], 'const library = require("spanline");', true],
    ["without a compiler", ["--jitless"], 'const library = require("spanline");', false],
    ["without WebAssembly", [], 'delete globalThis.WebAssembly; const library = require("spanline");', false],
  ];

  for (const [way, flags, load, usesSimd] of ways) {
    it(`reads tokens ${way}`, () => {
      const script = `${load} console.log(JSON.stringify((${readBothWays})(library, fs.readFileSync(0))));`;
      const output = execFileSync(process.execPath, [...flags, "--eval", script], {
        cwd: root,
        input: text,
        stdio: "pipe",
      });
      assert.deepEqual(JSON.parse(output), { usesSimd, fromTable: tokens, fromReader: tokens });
    });
  }

  it("gives import and require the same things", async () => {
    const imported = await import("spanline");
    const required = createRequire(import.meta.url)("spanline");
    const names = ["ReadOnlySpan", "Span", "SpanReader", "TokenKind", "tokenize", "usesSimd"];
    assert.deepEqual(Object.keys(required).sort(), names);
    for (const name of names) assert.equal(imported[name], required[name]);
  });
});

describe("the package's types", () => {
  const declarations = `
    import { ReadOnlySpan, Span, SpanReader, tokenize } from "spanline";
    const bytes = new Uint8Array(4);
    const writable = new Span(bytes);
    const readOnly: ReadOnlySpan = writable;`;
  const allowed = [
    "writable.set(0, readOnly.at(0));",
    "writable.slice(1).trim().fill(0);",
    "writable.copyFrom(readOnly);",
    'tokenize(readOnly, { comments: "word" }).value(0).equals(bytes);',
  ];
  const refused = [
    "readOnly.set(0, 1);",
    "readOnly.fill(0);",
    "readOnly.copyFrom(bytes);",
    "readOnly[0] = 1;",
    "readOnly.length = 1;",
    "readOnly.memory[0] = 1;",
    "readOnly.slice(1).trim().fill(0);",
    "const widened: Span = readOnly;",
    "new Span(readOnly);",
    "new SpanReader(writable).value.fill(0);",
    "tokenize(writable).value(0).fill(0);",
  ];

  for (const extension of ["mts", "cts"]) {
    it(`let a .${extension} file write to a Span, and not to a ReadOnlySpan`, () => {
      assert.deepEqual(linesWithErrors([declarations, ...allowed, ...refused].join("\n"), extension), refused);
    });
  }
});

/** Runs in the child process. */
function readBothWays({ SpanReader, TokenKind, tokenize, usesSimd }, bytes) {
  const table = tokenize(bytes);
  const reader = new SpanReader(bytes);
  const fromTable = [];
  const fromReader = [];
  for (let index = 0; index < table.count; index++) {
    fromTable.push(`${TokenKind[table.kind(index)]} ${table.start(index)} ${table.end(index)}`);
  }
  while (reader.moveNext()) fromReader.push(`${TokenKind[reader.kind]} ${reader.start} ${reader.end}`);
  return { usesSimd, fromTable, fromReader };
}

/** The lines that TypeScript refuses, in the source or in the declarations that it imports. */
function linesWithErrors(source, extension) {
  const path = `${root}consumer.${extension}`.replaceAll("\\", "/");
  const options = {
    strict: true,
    module: ts.ModuleKind.Node16,
    lib: ["lib.es2020.d.ts"],
    types: [],
    skipDefaultLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === path ? source : ts.sys.readFile(name));
  return ts
    .getPreEmitDiagnostics(ts.createProgram([path], options, host))
    .map(({ file, start }) => file.text.split("\n")[file.getLineAndCharacterOfPosition(start).line]);
}
