import assert from "node:assert/strict";
import fc from "fast-check";
import { Document } from "../../server/src/text/document";
import { UTF_16_BE, UTF_16_LE, UTF_8 } from "../../server/src/text/encoding";
import { Locator } from "../../server/src/text/locator";
import { landingOf, offsetAt } from "../../server/src/text/offsets";
import { SHIFT_JIS, textOf } from "./support.js";

const ANY = ["a", " ", "\n", "\r", "\r\n", "日", "ソ"];

describe("offsets on disk", () => {
  for (const encoding of [UTF_8, UTF_16_LE, UTF_16_BE, SHIFT_JIS]) {
    it(`each one leads to the nearest place for a cursor, in ${encoding.name}`, () => {
      const texts = textOf(encoding === SHIFT_JIS ? ANY : [...ANY, "é", "😀"], 12);
      const property = fc.property(texts, fc.boolean(), (text, bom) => {
        const mark = bom ? encoding.byteOrderMark : [];
        const bytes = Uint8Array.from([...mark, ...encoding.encode(text)]);
        const document = Document.fromFile(bytes, { encoding, bom, size: bytes.length });
        const places = placesIn(text, encoding, mark.length);

        for (let offset = 0; offset <= bytes.length; offset++) {
          const [nearest] = places.toSorted(
            (one, other) => Math.abs(one.offset - offset) - Math.abs(other.offset - offset),
          );
          const { inside, ...landing } = landingOf(document, offset);
          assert.deepEqual(landing, nearest);
          assert.equal(inside === undefined, nearest.offset === offset);
        }
        assert.equal(landingOf(document, bytes.length + 1), undefined);
      });
      fc.assert(property, { seed: 1, numRuns: 150 });
    });
  }

  it("a line that is not there has none", () => {
    assert.throws(() => offsetAt(new Locator(Document.fromText("a")), { line: 1, character: 0 }), RangeError);
  });
});

/** Every place for a cursor, found by encoding one character or line break at a time. */
function placesIn(text, encoding, start) {
  const places = [{ position: { line: 0, character: 0 }, offset: start }];
  for (const [piece] of text.matchAll(/\r\n|./gsu)) {
    const { position, offset } = places.at(-1);
    places.push({
      position: /[\r\n]/.test(piece)
        ? { line: position.line + 1, character: 0 }
        : { line: position.line, character: position.character + piece.length },
      offset: offset + encoding.encode(piece).length,
    });
  }
  return places;
}
