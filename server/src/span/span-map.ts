import { equalsIgnoringCase, utf8 } from "./ascii";
import { hashIgnoringCase } from "./hash";
import { ReadOnlySpan } from "./span";

export type LetterCase = "exact" | "any-case";

/** A map whose keys are bytes, so that a span can be looked up without making a string of it. */
export class SpanMap<Value> {
  readonly #buckets = new Map<number, { key: ReadOnlySpan; value: Value }[]>();
  readonly #letterCase: LetterCase;

  constructor(letterCase: LetterCase, entries: Iterable<readonly [string, Value]> = []) {
    this.#letterCase = letterCase;
    for (const [key, value] of entries) this.set(new ReadOnlySpan(utf8(key)), value);
  }

  get(key: ReadOnlySpan): Value | undefined {
    return this.#find(key)?.value;
  }

  set(key: ReadOnlySpan, value: Value): void {
    const entry = this.#find(key);
    if (entry) {
      entry.value = value;
      return;
    }
    const hash = hashIgnoringCase(key);
    const bucket = this.#buckets.get(hash);
    if (bucket) bucket.push({ key, value });
    else this.#buckets.set(hash, [{ key, value }]);
  }

  /** The value for a key. If there is none yet, `value` becomes it. */
  getOrInsert(key: ReadOnlySpan, value: Value): Value {
    const entry = this.#find(key);
    if (entry) return entry.value;
    this.set(key, value);
    return value;
  }

  #find(key: ReadOnlySpan): { value: Value } | undefined {
    const bucket = this.#buckets.get(hashIgnoringCase(key));
    if (this.#letterCase === "exact") return bucket?.find((entry) => entry.key.equals(key));
    return bucket?.find((entry) => equalsIgnoringCase(entry.key, key));
  }
}
