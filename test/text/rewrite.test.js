import assert from "node:assert/strict";
import { Document } from "../../server/src/text/document";
import { rewrite, toFileBytes, withLineFeeds } from "../../server/src/text/rewrite";

const bytesOf = (document) => Buffer.from(toFileBytes(document));

describe("rewriting a document", () => {
  it("replaces spans in any order and any chunk, and keeps every other byte", () => {
    const filler = "filler\r\n".repeat(5000);
    const document = Document.fromFile(Buffer.from(`\xef\xbb\xbfone \xff two\n${filler}end`, "latin1"));
    const first = document.line(0);
    const rewritten = rewrite(document, [
      { at: document.line(5001), text: "fin" },
      { at: first.slice(6), text: "2" },
      { at: first.slice(0, 0), text: "# " },
    ]);
    assert.equal(bytesOf(rewritten).toString("latin1"), `\xef\xbb\xbf# one \xff 2\n${filler}fin`);
  });

  it("writes UTF-16 back as UTF-16", () => {
    const document = Document.fromFile(Buffer.from("\ufeffé a\n", "utf16le"));
    const rewritten = rewrite(document, [{ at: document.line(0).slice(3), text: "🙂" }]);
    assert.equal(bytesOf(rewritten).toString("utf16le"), "\ufeffé 🙂\n");
  });

  it("can end every line with LF", () => {
    assert.equal(withLineFeeds(Document.fromText("a\r\nb\rc\nd")).toString(), "a\nb\nc\nd");
  });
});
