import assert from "node:assert/strict";
import { spanOf } from "../../server/src/span/ascii";
import { ByteSet } from "../../server/src/span/byte-set";
import { hashIgnoringCase } from "../../server/src/span/hash";
import { measureWords, WordColumn, WordMark } from "../../server/src/span/words";

describe("measureWords", () => {
  it("gives each value's place, mark and hash, counted from the span's start", () => {
    const bytes = spanOf("skipped key One t*o # no\n key\nkez x").slice(8);
    const rows = measureWords(bytes, "anywhere", ByteSet.of("*"));
    const words = [];
    for (let row = 0; row < rows.length; row += WordColumn.Count) {
      const word = bytes.slice(rows[row + WordColumn.Start], rows[row + WordColumn.Length]);
      const mark = WordMark[rows[row + WordColumn.Mark]];
      if (mark.startsWith("Later")) assert.equal(rows[row + WordColumn.Hash], hashIgnoringCase(word));
      words.push(`${word} ${mark}`);
    }
    assert.deepEqual(words, ["key First", "One Later", "t*o LaterAndMarked", "key FirstAgain", "kez First", "x Later"]);
  });
});
