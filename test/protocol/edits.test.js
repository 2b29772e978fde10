import assert from "node:assert/strict";
import fc from "fast-check";
import { useServer } from "../support/server.js";

const CHUNK_SIZE = 8192;

const lineEnd = fc.constantFrom("\n", "\r\n", "\r");
const line = fc.constantFrom(
  "",
  "192.0.2.1 web.example www",
  "192.0.2.2\tweb.example # café 😀",
  "192.0.2.256 日本.example",
  "::1 local\u00a0host",
  `# ${"long ".repeat(60)}`,
  " ".repeat(300),
);
const piece = fc.constantFrom("\r", "\n", "\r\n", " ", "#", "1", ".", "é", "😀", "\u200b", "\ufeff", "\0", "{{ x }}");

/** Some lines, repeated until they fill a number of chunks. */
const passage = (chunks) =>
  fc.tuple(fc.array(fc.tuple(line, lineEnd), { minLength: 1, maxLength: 5 }), chunks).map(([lines, chunks]) => {
    const text = `${lines.flat().join("")}${" ".repeat(100)}\r`;
    return text.repeat(Math.ceil((chunks * CHUNK_SIZE) / text.length));
  });

/** Picks an offset in a text: anywhere, at either end, or beside a line break at which a chunk may end. */
const place = fc.oneof(
  fc.nat(1000).map((share) => (text) => Math.floor((text.length * share) / 1000)),
  fc.constantFrom(0, Infinity).map((offset) => () => offset),
  fc.tuple(fc.nat(3), fc.integer({ min: -1, max: 1 })).map(
    ([chunk, shift]) =>
      (text) =>
        startOfChunk(text, chunk) + shift,
  ),
);

const change = fc.record({
  place,
  deleted: fc.oneof({ arbitrary: fc.nat(3), weight: 4 }, { arbitrary: fc.nat(2 * CHUNK_SIZE), weight: 1 }),
  text: fc.oneof(
    { arbitrary: fc.string({ unit: fc.oneof(piece, lineEnd, line), maxLength: 3 }), weight: 6 },
    { arbitrary: passage(fc.constant(1)), weight: 1 },
  ),
});

describe("edits", () => {
  const server = useServer();

  for (const language of ["hosts", "spanline"]) {
    it(`leave every result in ${language} equal to that of a fresh open`, async () => {
      const start = fc.array(passage(fc.constantFrom(1, 2)), { minLength: 2, maxLength: 3 });
      const steps = fc.array(fc.array(change, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 6 });

      const property = fc.asyncProperty(start, steps, async (passages, steps) => {
        const document = server.open(passages.join(""), { language });
        let { resultId, data } = await document.request("semanticTokens/full");
        for (const changes of steps) {
          const positions = changes.map((change) => apply(change, document));
          const delta = await document.request("semanticTokens/full/delta", { previousResultId: resultId });
          resultId = delta.resultId;
          data = delta.edits.reduceRight(
            (data, edit) => data.toSpliced(edit.start, edit.deleteCount, ...edit.data),
            data,
          );

          const fresh = server.open(document.text, { language });
          assert.deepEqual(data, (await fresh.request("semanticTokens/full")).data);
          assert.deepEqual(await resultsOf(document, positions), await resultsOf(fresh, positions));
          fresh.close();
        }
        assert.deepEqual((await document.request("semanticTokens/full")).data, data);
        document.close();
      });
      await fc.assert(property, { seed: 8192, numRuns: 25 });
    });
  }

  it("in one notification each apply to the text that the one before left", async () => {
    const document = server.open("192.0.2.1 web");
    const second = { start: { line: 1, character: 4 }, end: { line: 1, character: 4 } };
    document.edit({ text: "# note\n::1 " }, { range: second, text: "mail" });
    assert.deepEqual(await document.colours(), ["comment:# note", "keyword:::1", "type:mail"]);
  });

  it("past the end of a line or of the document land at that end", async () => {
    const document = server.open("one\r\ntwo", { language: "spanline" });
    const at = (line, character) => ({ start: { line, character }, end: { line, character } });
    document.edit({ range: at(0, 99), text: "!" }, { range: at(99, 0), text: "?" });
    assert.deepEqual(await document.colours(), ["string:one!", "string:two?"]);
  });
});

/** Makes a change, and gives the position at which it starts. */
function apply({ place, deleted, text }, document) {
  const offset = place(document.text);
  const range = { start: positionNear(document, offset), end: positionNear(document, offset + deleted) };
  document.edit({ range, text });
  return range.start;
}

/** No editor puts its cursor inside a surrogate pair. */
function positionNear(document, offset) {
  return document.positionAt(document.text.codePointAt(offset - 1) > 0xffff ? offset - 1 : offset);
}

/** Where a chunk starts, as long as no edit has moved it. */
function startOfChunk(text, chunk) {
  const bytes = Buffer.from(text);
  const lineEnds = /\r\n?|\n|$/g;
  let start = 0;
  for (let index = 0; index < chunk; index++) {
    lineEnds.lastIndex = Math.min(start + CHUNK_SIZE, bytes.length);
    lineEnds.exec(bytes.toString("latin1"));
    start = lineEnds.lastIndex;
  }
  return bytes.toString("utf8", 0, start).length;
}

async function resultsOf(document, positions) {
  const around = ({ line }) => ({ start: { line, character: 0 }, end: { line: line + 3, character: 0 } });
  const end = document.positionAt(document.text.length);
  const results = await Promise.all([
    document.diagnostics(),
    ...positions.map((position) => document.colours(around(position))),
    ...[...positions, end].map((position) => document.request("hover", { position })),
  ]);
  return JSON.parse(JSON.stringify(results).replaceAll(`"${document.uri}"`, '"this document"'));
}
