import assert from "node:assert/strict";
import fc from "fast-check";
import { ReadOnlySpan, Span, tokenize } from "../../server/src/span";
import { WINDOW } from "../../server/src/span/token";
import {
  bytesOf,
  commentModes,
  expectedTokens,
  fenced,
  forAll,
  longBytes,
  shortBytes,
  tokensOfTable,
} from "./support.js";

describe("tokenize", () => {
  it("reads values, white space, comments and line breaks", () => {
    assert.deepEqual(tokensOfTable(tokenize(bytesOf("Hello World  # Test Comment\r\n\n\rx"))), [
      "Value 0 5",
      "Whitespace 5 6",
      "Value 6 11",
      "Whitespace 11 13",
      "Comment 13 27",
      "Newline 27 29",
      "Newline 29 30",
      "Newline 30 31",
      "Value 31 32",
    ]);
  });

  it("starts a comment only where the option allows", () => {
    const commentsIn = (comments) =>
      tokensOfTable(tokenize(bytesOf("a#b #c\n #d"), { comments })).filter((token) => token.startsWith("Comment"));
    assert.deepEqual(commentsIn("anywhere"), ["Comment 1 6", "Comment 8 10"]);
    assert.deepEqual(commentsIn("word"), ["Comment 4 6", "Comment 8 10"]);
    assert.deepEqual(commentsIn("line"), ["Comment 8 10"]);
    assert.deepEqual(commentsIn("nowhere"), []);
    assert.throws(() => commentsIn("constructor"), { name: "TypeError", message: /not "constructor"/ });
  });

  for (const comments of commentModes) {
    it(`tiles any bytes as the definition does, with comments: ${comments}`, () => {
      forAll([fc.oneof(shortBytes, shortBytes, fc.uint8Array(), longBytes)], (bytes) => {
        const table = tokenize(bytes, { comments });
        const values = Array.from({ length: table.count }, (_, index) => table.value(index).toArray());
        assert.ok(Buffer.concat(values).equals(bytes));
        assert.ok(values.every((value) => value.length > 0));
        assert.deepEqual(tokensOfTable(table), expectedTokens(bytes, comments));
      });
    });
  }

  it("holds input whose tokens grow denser or sparser", () => {
    const [dense, sparse] = ["a ".repeat(WINDOW), "a".repeat(5 * WINDOW)];
    for (const bytes of [sparse + dense, dense + sparse].map(bytesOf)) {
      assert.deepEqual(tokensOfTable(tokenize(bytes)), expectedTokens(bytes));
    }
  });

  it("answers in any order, also around windows where no token starts", () => {
    const table = tokenize(bytesOf(`a ${"b".repeat(3 * WINDOW)} c`));
    assert.deepEqual(
      [4, 0, 3, 2, 4, 1].map((index) => table.start(index)),
      [3 * WINDOW + 3, 0, 3 * WINDOW + 2, 2, 3 * WINDOW + 3, 1],
    );
  });

  it("counts from the start of a span, and reads nothing around it", () => {
    const table = tokenize(fenced("a b", "#"));
    assert.deepEqual(tokensOfTable(table), ["Value 0 1", "Whitespace 1 2", "Value 2 3"]);
    assert.equal(table.value(2).toString(), "b");
  });

  it("leaves its input alone, and gives no way to write to it", () => {
    const span = new Span(bytesOf("a #b"));
    const value = tokenize(span, { comments: "nowhere" }).value(2);
    assert.equal(span.toString(), "a #b");
    assert.equal(value.constructor, ReadOnlySpan);
  });

  it("refuses an index that is no token", () => {
    const table = tokenize(bytesOf("a b"));
    for (const method of ["kind", "start", "end", "value"]) {
      for (const index of [-1, 3, 0.5, NaN]) assert.throws(() => table[method](index), RangeError);
    }
  });
});
