import assert from "node:assert/strict";
import moo from "moo";
import { SpanReader, tokenize, TokenKind, usesSimd } from "spanline";
import { allocation, sizeRow, time, timeRow } from "./measure.js";

const lexer = moo.compile({
  whitespace: /[ \t]+/,
  comment: /#[^\r\n]*/,
  value: /[^ \t\r\n#]+/,
  newline: { match: /\r\n?|\n/, lineBreaks: true },
});

/** The built library against moo with the same four rules. moo's string is decoded before the clock starts. */
export default async function reader(bytes) {
  assert.ok(usesSimd, "WebAssembly SIMD is off.");
  const text = Buffer.from(bytes).toString("latin1");
  const { count } = tokenize(bytes);
  assert.equal(walkMoo(text).count, count);
  assert.deepEqual(walkReader(bytes), walkMoo(text));

  const times = await time({
    table: () => tokenize(bytes).count,
    streaming: () => walkMoo(text),
    cursor: () => walkReader(bytes),
  });

  // A dropped table's memory serves the next one; a kept table makes the next one touch new pages.
  const kept = [];
  const fresh = await time({ table: () => kept.push(tokenize(bytes)), streaming: () => walkMoo(text) });

  // This comes last: once V8 has seen moo's tokens survive, it allocates them as old, which slows the streaming loop.
  assert.equal(collectMoo(text).length, count);
  const collected = await time({ table: () => tokenize(bytes).count, collecting: () => collectMoo(text).length });

  const tenfold = new Uint8Array(Buffer.concat(Array(10).fill(bytes)));
  const allocated = (label, walk, input) => [
    `${label}, ${walk(input).count.toLocaleString("en")} tokens`,
    allocation(() => walk(input)),
  ];

  return [
    timeRow(["tokenize", times.table], ["moo, streaming", times.streaming]),
    timeRow(["tokenize, on new pages", fresh.table], ["moo, streaming", fresh.streaming]),
    timeRow(["tokenize", collected.table], ["moo, collecting", collected.collecting]),
    timeRow(["SpanReader", times.cursor], ["moo, streaming", times.streaming]),
    sizeRow(allocated("SpanReader", walkReader, tenfold), allocated("SpanReader", walkReader, bytes)),
  ];
}

function walkReader(bytes) {
  const cursor = new SpanReader(bytes);
  let count = 0;
  let valueBytes = 0;
  while (cursor.moveNext()) {
    count++;
    if (cursor.kind === TokenKind.Value) valueBytes += cursor.end - cursor.start;
  }
  return { count, valueBytes };
}

function walkMoo(text) {
  lexer.reset(text);
  let count = 0;
  let valueBytes = 0;
  for (let token = lexer.next(); token; token = lexer.next()) {
    count++;
    if (token.type === "value") valueBytes += token.text.length;
  }
  return { count, valueBytes };
}

function collectMoo(text) {
  lexer.reset(text);
  const tokens = [];
  for (let token = lexer.next(); token; token = lexer.next()) tokens.push(token);
  return tokens;
}
