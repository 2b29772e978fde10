import assert from "node:assert/strict";
import fc from "fast-check";
import { Byte, isDigit } from "../../server/src/span/ascii";
import {
  after,
  before,
  between,
  concatenate,
  contains,
  cut,
  every,
  peek,
  skipWhile,
  split,
  through,
  within,
} from "../../server/src/span/cut";
import { bytesOf, fenced, forAll } from "./support.js";

describe("cutting spans", () => {
  it("peeks at -1 outside the span", () => {
    assert.deepEqual(
      [-1, 0, 1].map((index) => peek(fenced("a"), index)),
      [-1, 0x61, -1],
    );
  });

  it("tests only the span's own bytes", () => {
    const span = fenced("12a3", "0");
    assert.deepEqual([contains(span, bytesOf("a3")), contains(span, Byte.Zero)], [true, false]);
    assert.deepEqual([skipWhile(span, isDigit), skipWhile(span, isDigit, 3)], [2, 4]);
    assert.deepEqual([every(span, isDigit), every(span.slice(0, 2), isDigit)], [false, true]);
  });

  it("cuts at the first separator", () => {
    const parts = (text) => cut(fenced(text, "="), Byte.Equals).map(String);
    assert.deepEqual(["a=b=c", "a=", "a"].map(parts), [["a", "b=c"], ["a", ""], ["a"]]);
  });

  it("splits as a string does", () => {
    forAll([fc.string({ unit: fc.constantFrom("a", ",") })], (text) => {
      assert.deepEqual(split(fenced(text, ","), Byte.Comma).map(String), text.split(","));
    });
  });

  it("makes spans from the places of others", () => {
    const span = fenced("one, two");
    const [one, two] = [span.slice(0, 3), span.slice(5)];
    assert.equal(through(one, two).toString(), "one, two");
    assert.equal(between(one, two).toString(), ", ");
    assert.equal(within(span, one.end).toString(), ", two");
    assert.deepEqual([before(two).start, before(two).length], [two.start, 0]);
    assert.deepEqual([after(two).start, after(two).length], [two.end, 0]);
    assert.throws(() => within(two, one.start), RangeError);
    assert.throws(() => between(two, one), RangeError);
  });

  it("joins spans and arrays", () => {
    assert.deepEqual(concatenate([fenced("a"), bytesOf("b"), fenced(""), fenced("c")]), bytesOf("abc"));
  });
});
