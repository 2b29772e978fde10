import assert from "node:assert/strict";
import fc from "fast-check";
import { fastestScanner, Pass, usesSimd } from "../../server/src/span/pass";
import { ScalarScanner } from "../../server/src/span/scalar";
import { Wanted } from "../../server/src/span/scanner";
import { createSimdScanner } from "../../server/src/span/simd";
import { ReadOnlySpan } from "../../server/src/span/span";
import { findLines, PackedTokens } from "../../server/src/span/table";
import { WINDOW } from "../../server/src/span/token";
import { bytesOf, commentModes, forAll, longBytes, shortBytes, tokensOfTable } from "./support.js";

const BLOCK = 64;
const scalarScanner = new ScalarScanner();

describe("the SIMD scan", () => {
  it("is the one in use", () => {
    assert.equal(usesSimd, true);
    assert.ok(!(fastestScanner instanceof ScalarScanner));
  });

  it("equals the scalar scan on any bytes", () => {
    forAll([fc.oneof(shortBytes, shortBytes, longBytes), fc.constantFrom(...commentModes)], assertScansAgree);
  });

  it("equals it for every four bytes across the edge of a block", () => {
    for (const text of acrossEdge(BLOCK, 2)) {
      for (const comments of commentModes) assertScansAgree(bytesOf(text), comments);
    }
  });

  it("equals it for every two bytes across the edge of a window", () => {
    for (const text of acrossEdge(WINDOW, 1)) {
      for (const comments of commentModes) assertScansAgree(bytesOf(text), comments);
    }
  });

  it("equals it when every byte of a window is a token", () => {
    assertScansAgree(bytesOf("\n".repeat(2 * WINDOW + 1)), "anywhere");
  });

  it("is not offered where WebAssembly refuses the module", () => {
    const { Module } = WebAssembly;
    WebAssembly.Module = function () {
      throw new WebAssembly.CompileError("SIMD is not supported");
    };
    try {
      assert.equal(createSimdScanner(), undefined);
    } finally {
      WebAssembly.Module = Module;
    }
  });
});

describe("findLines", () => {
  it("finds the start of every line that holds a byte", () => {
    forAll([fc.oneof(shortBytes, shortBytes, longBytes)], (bytes) => {
      const text = Buffer.from(bytes).toString("latin1");
      const lines = text.matchAll(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g);
      assert.deepEqual(
        [...findLines(bytes).starts],
        Array.from(lines, ({ index }) => index),
      );
    });
  });

  it("calls only printable ASCII, tabs and line breaks plain, wherever the byte stands", () => {
    for (let byte = 0; byte < 256; byte++) {
      for (const index of [0, BLOCK - 1, BLOCK, WINDOW - 1, WINDOW]) {
        const bytes = Buffer.alloc(WINDOW + 1, "a").fill(byte, index, index + 1);
        assert.equal(findLines(bytes).plain, /[ -~\t\r\n]/.test(String.fromCharCode(byte)), `${byte} at ${index}`);
      }
    }
  });

  it("does not see what an earlier scan left behind", () => {
    assert.equal(findLines(bytesOf("a\n\0\n")).plain, false);
    assert.deepEqual(findLines(bytesOf("a")), { starts: Uint32Array.of(0), plain: true });
  });
});

function assertScansAgree(bytes, comments) {
  const scan = (scanner) => {
    const read = (wanted) => new PackedTokens(new Pass(new ReadOnlySpan(bytes), { comments }, scanner), wanted);
    const lines = read(Wanted.Lines);
    return { tokens: tokensOfTable(read(Wanted.Tokens)), lineStarts: lines.allStarts(), plain: lines.plain };
  };
  assert.deepEqual(scan(fastestScanner), scan(scalarScanner));
}

/** Every choice of `reach` meaningful bytes on each side of an edge, reached in an indent, a value or a comment. */
function acrossEdge(edge, reach) {
  let middles = [""];
  for (let count = 0; count < 2 * reach; count++) {
    middles = middles.flatMap((middle) => [..." #a\r\n"].map((character) => middle + character));
  }
  const leads = ["", "a", "#"].map((first) => first.padEnd(edge - reach));
  return leads.flatMap((lead) => middles.map((middle) => `${lead}${middle}#`));
}
