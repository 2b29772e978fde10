import assert from "node:assert/strict";
import fc from "fast-check";
import { ReadOnlySpan } from "../../server/src/span/span";
import { describeStorage, detectStorage, UTF_16_BE, UTF_16_LE, UTF_8 } from "../../server/src/text/encoding";
import { characterAt, countBytes, countUnits } from "../../server/src/text/utf8";
import { bytesOf, forAll, spanOf } from "../span/support.js";
import { nearlyUtf8, saved } from "./support.js";

describe("encodings", () => {
  const text = "127.0.0.1 café 😀\n";

  for (const encoding of [UTF_8, UTF_16_LE, UTF_16_BE]) {
    it(`detect, read and write ${encoding.name}`, () => {
      for (const bom of [true, false]) {
        const bytes = saved(text, { encoding, bom });
        const marked = bom ? `\ufeff${text}` : text;
        assert.deepEqual(detectStorage(bytes), { encoding, bom, size: bytes.length });
        assert.equal(encoding.decode(bytes), marked);
        assert.deepEqual(encoding.encode(marked), new Uint8Array(bytes));
      }
    });
  }

  it("do not take stray NULs for UTF-16", () => {
    for (const content of ["", "a\0", "a\0b c d e f\n", "\0".repeat(64), `a\n${"\0".repeat(64)}`]) {
      assert.equal(detectStorage(bytesOf(content)).encoding, UTF_8);
    }
  });

  it("are named with their mark only where it is unusual", () => {
    assert.equal(describeStorage({ encoding: UTF_8, bom: true }), "UTF-8 with BOM");
    assert.equal(describeStorage({ encoding: UTF_8, bom: false }), "UTF-8");
    assert.equal(describeStorage({ encoding: UTF_16_BE, bom: true }), "UTF-16 BE");
  });
});

describe("UTF-8", () => {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

  it("is cut into characters where TextDecoder cuts it, valid or not", () => {
    forAll(
      [fc.oneof(nearlyUtf8, fc.string({ unit: "binary" }).map(bytesOf))],
      (bytes) => {
        const span = new ReadOnlySpan(bytes);
        let text = "";
        for (let index = 0; index < span.length;) {
          assert.equal(countBytes(span, text.length), index);
          const { codePoint = 0xfffd, length } = characterAt(span, index);
          text += String.fromCodePoint(codePoint);
          index += length;
        }
        assert.equal(text, decoder.decode(bytes));
        assert.equal(countUnits(span), text.length);
      },
      1000,
    );
  });

  it("tells invalid bytes from a real U+FFFD", () => {
    assert.deepEqual(characterAt(spanOf("\ufffd"), 0), { codePoint: 0xfffd, length: 3 });
    assert.deepEqual(characterAt(spanOf("\ufffd").slice(0, 2), 0), { codePoint: undefined, length: 2 });
  });

  it("rounds a column inside a surrogate pair down, and stops at the end", () => {
    assert.deepEqual(
      [1, 2, 3, 9].map((units) => countBytes(spanOf("a😀"), units)),
      [1, 1, 5, 5],
    );
  });
});
