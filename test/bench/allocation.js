import { SpanReader } from "spanline";
import { allocation } from "./measure.js";

/** The heap that it takes to visit some tokens by their offsets, by copies of their bytes, and by strings. */
export default function allocations(bytes) {
  const decoder = new TextDecoder();
  const kept = [undefined];
  const ways = {
    cursor: ({ start, end }) => end - start,
    "copying the bytes": ({ start, end }) => bytes.slice(start, end),
    "making strings": ({ start, end }) => decoder.decode(bytes.subarray(start, end)),
  };

  function walk(way, most) {
    const reader = new SpanReader(bytes);
    let count = 0;
    for (; count < most && reader.moveNext(); count++) kept[0] = way(reader);
    return count;
  }

  /** Less what a reader takes before its first token. */
  function perToken(way, most) {
    for (let round = 0; round < 5; round++) walk(way, 1e9);
    const extra = allocation(() => walk(way, most)) - allocation(() => walk(way, 0));
    return `${(Math.max(0, extra) / walk(way, most)).toFixed(2)} B a token`;
  }

  return [10, 100, 400, 1e9].flatMap((most) => {
    const label = `cursor, ${most === 1e9 ? "the whole file" : `${most} slices`}`;
    const own = perToken(ways.cursor, most);
    return ["copying the bytes", "making strings"].map((peer) => [label, own, peer, perToken(ways[peer], most), ""]);
  });
}
