import assert from "node:assert/strict";
import fc from "fast-check";
import { FirstSeen, hashIgnoringCase } from "../../server/src/span/hash";
import { lastAtMost } from "../../server/src/span/search";
import { SpanMap } from "../../server/src/span/span-map";
import { fenced, forAll, spanOf } from "./support.js";

describe("SpanMap", () => {
  // `[` and `{` differ only in the case bit, so they hash alike without being equal.
  const key = fc.string({ unit: fc.constantFrom("a", "A", "[", "{"), maxLength: 2 });
  const steps = fc.array(fc.tuple(fc.constantFrom("set", "getOrInsert"), key), { size: "medium" });

  for (const [letterCase, fold] of [
    ["exact", (text) => text],
    ["any-case", (text) => text.toLowerCase()],
  ]) {
    it(`behaves as a Map of strings, with ${letterCase} keys`, () => {
      forAll(
        [steps],
        (steps) => {
          const map = new SpanMap(letterCase, [["A", -1]]);
          const model = new Map([[fold("A"), -1]]);
          for (const [value, [method, text]] of steps.entries()) {
            if (method === "set" || !model.has(fold(text))) model.set(fold(text), value);
            const result = map[method](fenced(text), value);
            if (method === "getOrInsert") assert.equal(result, model.get(fold(text)));
            assert.equal(map.get(spanOf(text)), model.get(fold(text)));
          }
        },
        100,
      );
    });
  }
});

describe("hashIgnoringCase", () => {
  it("depends on the span's letters, not on their case or their neighbours", () => {
    assert.equal(hashIgnoringCase(fenced("Example.ORG")), hashIgnoringCase(spanOf("example.org")));
    assert.notEqual(hashIgnoringCase(spanOf("example.com")), hashIgnoringCase(spanOf("example.org")));
  });
});

describe("FirstSeen", () => {
  it("finds the first equal item, however the hashes collide", () => {
    forAll([fc.array(fc.nat(30), { size: "medium" }), fc.integer({ min: 1, max: 40 })], (items, hashes) => {
      const seen = new FirstSeen(items.length, (first, second) => items[first] === items[second]);
      assert.deepEqual(
        items.map((item, index) => seen.add(index, 0x3fffffff - (item % hashes))),
        items.map((item) => items.indexOf(item)),
      );
    });
  });
});

describe("lastAtMost", () => {
  it("equals a search from the end", () => {
    forAll([fc.array(fc.nat(9)), fc.nat(10)], (numbers, value) => {
      const sorted = numbers.toSorted();
      assert.equal(
        lastAtMost(sorted, value),
        Math.max(
          0,
          sorted.findLastIndex((number) => number <= value),
        ),
      );
    });
  });
});
