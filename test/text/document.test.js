import assert from "node:assert/strict";
import { isBinary } from "../../server/src/text/binary";
import { Document } from "../../server/src/text/document";
import { UTF_16_LE } from "../../server/src/text/encoding";
import { readLine, readLines } from "../../server/src/text/line";
import { bytesOf, fenced, forAll, spanOf } from "../span/support.js";
import { finelyChunked, linesOf, saved, textOf } from "./support.js";

describe("Document", () => {
  it("has the lines and line ends of its text, however it is chunked", () => {
    forAll([textOf("a é\r\n")], (text) => {
      const lines = text.split(/\r\n?|\n/);
      const ends = [...(text.match(/\r\n?|\n/g) ?? []), ""];
      for (const document of [Document.fromText(text), finelyChunked(text)]) {
        assert.equal(document.lineCount, lines.length);
        assert.deepEqual(document.toArray(), bytesOf(text));
        for (const [number, line] of lines.entries()) {
          const [chunk, index] = document.locateLine(number);
          assert.equal(document.line(number).toString(), line);
          assert.equal(document.lineEnd(number), ends[number]);
          assert.equal(chunk.lineWithEnd(index).toString(), line + ends[number]);
          assert.equal(document.lineOf(document.line(number)), number);
        }
        for (const end of ["\n", "\r\n", "\r"]) {
          assert.equal(document.countLineEnds(end), ends.filter((other) => other === end).length);
        }
      }
    });
  });

  it("cuts chunks between lines, and never inside a CRLF", () => {
    for (const start of ["", "a", "ab"]) {
      const { chunks, lineCount } = Document.fromText(start + "x\r\n".repeat(10_000));
      assert.ok(chunks.length > 3);
      assert.ok(chunks.slice(0, -1).every((chunk) => chunk.bytes.endsWith(bytesOf("\r\n"))));
      assert.equal(lineCount, 10_001);
    }
  });

  it("keeps a very long line in one chunk", () => {
    assert.deepEqual(
      Document.fromText("x".repeat(50_000)).chunks.map((chunk) => chunk.bytes.length),
      [50_000],
    );
  });

  it("refuses a line or a span that is not its own", () => {
    const document = Document.fromText("a\nb");
    for (const line of [-1, 2, 0.5, NaN]) {
      assert.throws(() => document.line(line), { name: "RangeError", message: /no line/ });
    }
    assert.throws(() => document.lineOf(spanOf("a")), RangeError);
  });
});

describe("readLines", () => {
  it("gives each line's words, comment and end", () => {
    const lines = Array.from(readLines(fenced("a b#c #d\r\n\r e"), "word"), ({ words, comment, end }) => [
      words.map(String),
      comment?.toString(),
      end,
    ]);
    assert.deepEqual(lines, [
      [["a", "b#c"], "#d", "\r\n"],
      [[], undefined, "\r"],
      [["e"], undefined, ""],
    ]);
  });

  it("drops no byte", () => {
    forAll([textOf("a #\r\n")], (text) => {
      const lines = Array.from(readLines(fenced(text), "anywhere"), (line) => `${line.text}${line.end}`);
      assert.deepEqual(lines, text === "" ? [""] : linesOf(text));
      assert.equal(readLine(fenced(text), "anywhere").text.toString(), text.split(/[\r\n]/)[0]);
    });
  });
});

describe("isBinary", () => {
  const line = "127.0.0.1 localhost\n";
  const cases = [
    ["an empty file", "", false],
    ["text with a stray NUL", `${line}\0${line}`, false],
    ["text with colour escapes and form feeds", "\x1b[1m\x1b[0m\f\f\f\n", false],
    ["text that a crash padded with NULs", line + "\0".repeat(5000), false],
    ["such text with CR line ends", line.replace("\n", "\r") + "\0".repeat(5000), false],
    ["UTF-16 without a mark", saved(line, { encoding: UTF_16_LE }), false],
    ["nothing but NULs", "\0".repeat(100), true],
    ["the head of a PNG", Buffer.from("89504e470d0a1a0a0000000d494844520000000100000001", "hex"), true],
    ["evenly spread bytes", Uint8Array.from({ length: 9000 }, (_, index) => index * 167), true],
  ];
  for (const [name, content, expected] of cases) {
    it(`is ${expected} for ${name}`, () => {
      assert.equal(isBinary(Document.fromFile(Buffer.from(content))), expected);
    });
  }
});
