import type { ReadOnlySpan } from "../../span/span";
import { SpanMap } from "../../span/span-map";

/** A test for being one of some words, which are given with spaces between them. Its index is built on first use. */
export function oneOf(words: string): (word: ReadOnlySpan) => boolean {
  let index: SpanMap<true> | undefined;
  return (word) => {
    index ??= new SpanMap(
      "exact",
      words.split(" ").map((known) => [known, true]),
    );
    return index.has(word);
  };
}
