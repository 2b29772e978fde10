import { fastestScanner, Pass } from "./pass";
import { Result, Wanted } from "./scanner";
import { lastAtMost } from "./search";
import { type Bytes, type ReadOnlySpan, throwBadIndex, toSpan } from "./span";
import { kindOf, type ReaderOptions, startOf, type TokenKind, WINDOW } from "./token";

/** All the tokens of some bytes, at 2 bytes each. A token is an index. */
export interface TokenTable {
  readonly count: number;
  kind(index: number): TokenKind;
  start(index: number): number;
  /** Exclusive. */
  end(index: number): number;
  /** The token as a span over the same bytes. */
  value(index: number): ReadOnlySpan;
}

/** Where the lines of some bytes start, and whether all of them are printable ASCII, tabs and line breaks. */
export interface LineTable {
  /** No line starts at the very end: `"a\n"` has one line here, and `""` has none. */
  readonly starts: Uint32Array;
  readonly plain: boolean;
}

/** Reads all tokens at once. Offsets count from the start of `bytes`. */
export function tokenize(bytes: Bytes, options: ReaderOptions = {}): TokenTable {
  return new PackedTokens(new Pass(toSpan(bytes), options, fastestScanner), Wanted.Tokens);
}

export function findLines(bytes: Bytes): LineTable {
  const firsts = new PackedTokens(new Pass(toSpan(bytes), {}, fastestScanner), Wanted.Lines);
  return { starts: firsts.allStarts(), plain: firsts.plain };
}

export class PackedTokens implements TokenTable {
  readonly count: number;
  readonly plain: boolean;
  readonly #source: ReadOnlySpan;
  readonly #tokens: Uint16Array;
  /** For each window, how many tokens start before it; then the total. */
  readonly #before = [0];
  /** The window that was asked about last, as the next question is usually about the same one. */
  #window = 0;

  constructor(pass: Pass, wanted: Wanted) {
    const { output, results } = pass.scanner;
    let tokens = new Uint16Array(0);
    let count = 0;
    let plain = true;
    while (!pass.done) {
      pass.scanNext(wanted);
      const added = results[Result.Count]!;
      if (count + added > tokens.length) tokens = resize(tokens, count, expectedTotal(count + added, pass));
      tokens.set(output.subarray(0, added), count);
      count += added;
      plain &&= results[Result.Plain] === 1;
      this.#before.push(count);
    }
    this.count = count;
    this.plain = plain;
    this.#source = pass.source;
    this.#tokens = tokens.length > 2 * count ? tokens.slice(0, count) : tokens.subarray(0, count);
  }

  kind(index: number): TokenKind {
    return kindOf(this.#token(index));
  }

  start(index: number): number {
    return startOf(this.#token(index)) + WINDOW * this.#windowOf(index);
  }

  end(index: number): number {
    this.#token(index);
    return index + 1 < this.count ? this.start(index + 1) : this.#source.length;
  }

  value(index: number): ReadOnlySpan {
    const start = this.start(index);
    return this.#source.slice(start, this.end(index) - start);
  }

  allStarts(): Uint32Array {
    const starts = new Uint32Array(this.count);
    starts.set(this.#tokens);
    for (let window = 0, index = 0; index < starts.length; window++) {
      const end = this.#before[window + 1]!;
      for (; index < end; index++) starts[index] = (starts[index]! >> 2) + window * WINDOW;
    }
    return starts;
  }

  #token(index: number): number {
    return this.#tokens[index] ?? throwBadIndex(index, this.count);
  }

  #windowOf(index: number): number {
    const before = this.#before;
    if (index < before[this.#window]! || index >= before[this.#window + 1]!) this.#window = lastAtMost(before, index);
    return this.#window;
  }
}

/** Assumes that the rest is a little denser than what was seen, so that most inputs need one allocation. */
function expectedTotal(soFar: number, { end, source }: Pass): number {
  const left = source.length - end;
  return soFar + Math.min(left, Math.ceil((1.25 * soFar * left) / end));
}

function resize(array: Uint16Array, used: number, length: number): Uint16Array<ArrayBuffer> {
  const larger = new Uint16Array(length);
  larger.set(array.subarray(0, used));
  return larger;
}
