import assert from "node:assert/strict";
import { BufferBytes } from "../../client/src/buffer-bytes";
import { toFileBytes } from "../../server/src/text/rewrite";
import { SHIFT_JIS } from "../text/support.js";

const START = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

describe("the bytes of a buffer that the server does not see", () => {
  it("are the file's while it shows the same text, and are read once", async () => {
    const { bytes, disk } = open("\ufeffa\r\nb\nc", "a\r\nb\r\nc", "utf8bom");
    assertReading(await bytes.read(), "on-disk", "\ufeffa\r\nb\nc");
    await bytes.read();
    assert.equal(disk.reads, 1);
  });

  it("follow the file when only its line ends change", async () => {
    const { bytes, disk } = open("a\r\nb\nc", "a\r\nb\r\nc");
    await bytes.read();
    disk.content = Buffer.from("a\nb\nc");
    assertReading(await bytes.read(), "on-disk", "a\nb\nc");
  });

  it("are a forecast when the file differs or cannot be read", async () => {
    const { bytes, disk } = open("other", "a", "utf16le");
    assertReading(await bytes.read(), "to-be-saved", Buffer.from("\ufeffa", "utf16le"));
    disk.content = undefined;
    assertReading(await bytes.read(), "to-be-saved", Buffer.from("\ufeffa", "utf16le"));
  });

  it("take in an edit that comes while the file is being read", async () => {
    const { bytes, type } = open("a", "a");
    const reading = bytes.read();
    type("é");
    assertReading(await reading, "to-be-saved", "éa");
  });

  it("follow a change of line ends, which comes with no edit", async () => {
    const { bytes, buffer } = open("a\nb", "a\nb");
    await bytes.read();
    Object.assign(buffer, { text: "a\r\nb", eol: 2, version: 2, isDirty: true });
    bytes.changed([]);
    assertReading(await bytes.read(), "to-be-saved", "a\r\nb");
  });

  it("are encoded again only where an edit touched them", async () => {
    const text = "日本語\n".repeat(10_000);
    const { bytes, type } = open(SHIFT_JIS.encode(text), text, "shiftjis");
    assertReading(await bytes.read(), "on-disk", SHIFT_JIS.encode(text));
    type("ソ");
    const before = await bytes.read();
    type("ソ");
    const after = await bytes.read();
    assertReading(after, "to-be-saved", SHIFT_JIS.encode(`ソソ${text}`));
    assert.equal(
      after.document.chunks.filter((chunk) => chunk.bytes.length > 0 && !before.document.chunks.includes(chunk)).length,
      1,
    );
  });

  it("are not guessed in an unknown encoding", async () => {
    assert.equal(await open("a", "a", "unheard-of").bytes.read(), undefined);
  });
});

function open(content, text, encoding = "utf8") {
  const disk = {
    content: Buffer.from(content),
    reads: 0,
    stat: async () => disk.content && { kind: "file", size: disk.content.length, modified: 0 },
    async read() {
      disk.reads++;
      return disk.content;
    },
  };
  const buffer = { text, encoding, version: 1, isDirty: false, eol: 1, getText: () => buffer.text };
  const bytes = new BufferBytes(buffer, disk, "file");
  function type(typed) {
    Object.assign(buffer, { text: typed + buffer.text, version: buffer.version + 1, isDirty: true });
    bytes.changed([{ range: START, text: typed }]);
  }
  return { bytes, buffer, disk, type };
}

function assertReading({ basis, document }, expectedBasis, content) {
  assert.equal(basis, expectedBasis);
  assert.deepEqual(Buffer.from(toFileBytes(document)), Buffer.from(content));
}
