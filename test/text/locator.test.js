import assert from "node:assert/strict";
import fc from "fast-check";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Document } from "../../server/src/text/document";
import { describeStorage, PLAIN_UTF_8, UTF_16_BE, UTF_16_LE, UTF_8 } from "../../server/src/text/encoding";
import { Locator } from "../../server/src/text/locator";
import { forAll } from "../span/support.js";
import { nearlyUtf8, saved, SHIFT_JIS, textOf, WINDOWS_1252 } from "./support.js";

describe("Locator", () => {
  const storages = [
    [PLAIN_UTF_8, "é€😀"],
    [{ encoding: UTF_8, bom: true }, "é€😀\ufeff"],
    [{ encoding: UTF_16_LE, bom: true }, "é€😀"],
    [{ encoding: UTF_16_BE, bom: false }, "é€😀"],
    [{ encoding: WINDOWS_1252, bom: false }, "é€"],
    [{ encoding: SHIFT_JIS, bom: false }, "表ｱ日"],
  ];

  for (const [storage, letters] of storages) {
    it(`gives the positions and the offsets on disk of ${describeStorage(storage)}`, () => {
      const part = textOf(`a \r\n${letters}`);
      const filler = fc.constantFrom("", "", `${"x".repeat(99)}\n`.repeat(180));
      forAll(
        [part, filler, part, fc.array(fc.nat(30))],
        (head, filler, tail, picks) => {
          const text = head + filler + tail;
          const bytes = saved(text, storage);
          const editor = TextDocument.create("untitled:1", "spanline", 1, text);
          const locator = new Locator(Document.fromFile(bytes, storage));
          assert.equal(locator.size, bytes.length);

          for (const pick of picks) {
            const position = editor.positionAt(pick % 2 === 0 ? pick / 2 : text.length - (pick >> 1));
            const before = text.slice(0, editor.offsetAt(position));
            if (!before.isWellFormed()) continue;
            const span = locator.spanAt(position);
            assert.deepEqual(locator.rangeOf(span), { start: position, end: position });
            assert.equal(locator.offsetsOf(span).start, saved(before, storage).length);
          }
        },
        50,
      );
    });
  }

  it("counts columns as TextDecoder does in invalid UTF-8, whatever it was asked before", () => {
    forAll([nearlyUtf8, fc.array(fc.nat(24))], (bytes, offsets) => {
      const document = Document.fromFile(bytes, PLAIN_UTF_8);
      const locator = new Locator(document);
      for (const offset of offsets.filter((offset) => offset <= bytes.length)) {
        const { start } = locator.rangeOf(document.line(0).slice(offset, 0));
        assert.equal(start.character, new TextDecoder().decode(bytes.subarray(0, offset)).length);
      }
    });
  });

  it("is not put out by a span that ends inside a character", () => {
    for (const encoding of [UTF_8, UTF_16_LE, SHIFT_JIS]) {
      const storage = { encoding, bom: false };
      const document = Document.fromFile(saved("表表 a", storage), storage);
      const line = document.line(0);
      const locator = new Locator(document);
      locator.rangeOf(line.slice(0, 1));
      locator.offsetsOf(line.slice(0, 1));
      const last = line.slice(line.length - 1);
      assert.equal(locator.rangeOf(last).start.character, 3);
      assert.equal(locator.offsetsOf(last).start, saved("表表 ", storage).length);
    }
  });

  it("ends the range of a line break on the next line", () => {
    const document = Document.fromText("a\r\n");
    assert.deepEqual(new Locator(document).rangeOf(document.chunks[0].bytes.slice(1)), {
      start: { line: 0, character: 1 },
      end: { line: 1, character: 0 },
    });
  });

  it("keeps a column within its line, and finds nothing on a line that is not there", () => {
    const locator = new Locator(Document.fromText("ab\r\ncd"));
    assert.deepEqual(
      [-1, 99].map((character) => locator.spanAt({ line: 0, character }).start),
      [0, 2],
    );
    for (const line of [-1, 2, 0.5]) assert.equal(locator.spanAt({ line, character: 0 }), undefined);
  });

  it("leaves a column for a mark that the editor shows", () => {
    const document = Document.fromText("ab\ncd").storedAs({ encoding: UTF_8, bom: true, bomHasColumn: true });
    const locator = new Locator(document);
    assert.equal(locator.rangeOf(document.line(0)).start.character, 1);
    assert.equal(locator.rangeOf(document.line(1)).start.character, 0);
    assert.equal(locator.offsetsOf(locator.spanAt({ line: 0, character: 2 })).start, 4);
  });

  it("ends with a UTF-16 file that is cut off inside a character", () => {
    const bytes = saved("a😀", { encoding: UTF_16_LE, bom: true });
    for (const size of [5, 6, 7]) {
      const document = Document.fromFile(bytes.subarray(0, size));
      assert.deepEqual(new Locator(document).offsetsOf(document.line(0)), { start: 2, end: size });
    }
  });
});
