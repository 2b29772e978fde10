import assert from "node:assert/strict";
import fc from "fast-check";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Document } from "../../server/src/text/document";
import { applyChange } from "../../server/src/text/edit";
import { forAll } from "../span/support.js";
import { finelyChunked, textOf } from "./support.js";

const range = (line, character, endLine = line, endCharacter = character) => ({
  start: { line, character },
  end: { line: endLine, character: endCharacter },
});

describe("applyChange", () => {
  const characters = "a \r\r\n\né😀";

  /** Ranges may be reversed, or lie outside their line or the document. */
  function changes(lastLine, text) {
    const position = fc.record({
      line: fc.integer({ min: -1, max: lastLine }),
      character: fc.integer({ min: -1, max: 5 }),
    });
    const wide = fc.record({ start: position, end: position });
    const narrow = position.map(({ line, character }) => range(line, 0, line, character));
    return fc.array(fc.record({ range: fc.oneof(wide, narrow), text }), { maxLength: 6 });
  }

  it("gives a fresh document's lines after any edits at the edges of chunks", () => {
    forAll(
      [textOf(characters), changes(10, textOf(characters, 3))],
      (text, changes) => {
        assertFollowsEditor(finelyChunked(text), changes);
      },
      1000,
    );
  });

  it("gives them after edits that span, split and remove full-sized chunks", () => {
    const large = fc
      .tuple(textOf(characters, 6), fc.nat(60))
      .map(([text, count]) => `${text}${"x".repeat(400)}${text}`.repeat(count));
    forAll(
      [large, changes(120, fc.oneof(large, textOf(characters, 3)))],
      (text, changes) => {
        assertFollowsEditor(Document.fromText(text), changes);
      },
      40,
    );
  });

  it("joins a CR that ends a chunk with an LF that comes to start the next", () => {
    for (const [change, text] of [
      [range(1, 0), "\n"],
      [range(1, 0, 1, 1), ""],
    ]) {
      assert.equal(applyChange(finelyChunked("a\rb\nc"), change, text).lineEnd(0), "\r\n");
    }
  });

  it("keeps the columns of a surrogate pair that an edit splits, and can replace half of one", () => {
    assert.equal(applyChange(Document.fromText("😀a"), range(0, 1), "-").toString(), "\ufffd-\ufffda");
    assert.equal(applyChange(Document.fromText("😀a"), range(0, 1, 0, 2), "😁"[1]).toString(), "😁a");
  });

  for (const end of ["\n", "\r\n", "\r"]) {
    it(`reads only the touched chunk again, with ${JSON.stringify(end)} line ends`, () => {
      const text = `0.0.0.0 example.org${end}`.repeat(3000);
      const before = Document.fromText(text);
      const after = applyChange(before, range(before.firstLineOf(3), 0), "#");
      const replaced = [...after.chunks.keys()].filter((index) => after.chunks[index] !== before.chunks[index]);
      assert.deepEqual(replaced, [3]);
      assert.equal(before.toString(), text);
    });
  }
});

function assertFollowsEditor(document, changes) {
  let text = document.toString();
  for (const change of changes) {
    const editor = TextDocument.update(TextDocument.create("untitled:1", "spanline", 1, text), [change], 2);
    // Half a surrogate pair has no UTF-8, and is held as U+FFFD.
    text = editor.getText().toWellFormed();
    document = applyChange(document, change.range, change.text);
    assert.equal(document.toString(), text);
    assert.deepEqual(summarize(document), summarize(Document.fromText(text)));
  }
}

function summarize(document) {
  return {
    length: document.length,
    lines: Array.from({ length: document.lineCount }, (_, line) => `${document.line(line)}${document.lineEnd(line)}`),
    lineEnds: ["\n", "\r\n", "\r"].map((end) => document.countLineEnds(end)),
  };
}
