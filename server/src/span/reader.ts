import { fastestScanner, Pass } from "./pass";
import { Result } from "./scanner";
import { type Bytes, type ReadOnlySpan, toSpan } from "./span";
import { kindOf, type ReaderOptions, startOf, TokenKind, WINDOW } from "./token";

/** A cursor over the tokens of some bytes. Moving it allocates nothing. Offsets count from the start of the bytes. */
export class SpanReader {
  #kind = TokenKind.Whitespace;
  #start = 0;
  #end = 0;

  // The tokens of the current window, taken out of the scanner so that another reader can use it meanwhile.
  readonly #window: Uint16Array;
  readonly #scanned: Uint16Array;
  #windowStart = 0;
  /** The token that comes next, and the last one of the window. */
  #next = 0;
  #last = 0;

  readonly #pass: Pass;

  constructor(bytes: Bytes, options: ReaderOptions = {}) {
    const source = toSpan(bytes);
    this.#pass = new Pass(source, options, fastestScanner);
    this.#window = new Uint16Array(Math.min(WINDOW, source.length));
    this.#scanned = fastestScanner.output.subarray(0, this.#window.length);
    this.#refill();
  }

  get kind(): TokenKind {
    return this.#kind;
  }

  get start(): number {
    return this.#start;
  }

  /** Exclusive. */
  get end(): number {
    return this.#end;
  }

  /** The current token as a span over the same bytes. It stays valid when the reader moves on. */
  get value(): ReadOnlySpan {
    return this.#pass.source.slice(this.#start, this.#end - this.#start);
  }

  /** Moves to the next token. Before the first call, and once it has returned false, the token is empty. */
  moveNext(): boolean {
    const next = this.#next;
    if (next === this.#last) return this.#moveToLastOfWindow();
    const window = this.#window;
    this.#next = next + 1;
    this.#kind = kindOf(window[next]!);
    this.#start = this.#end;
    this.#end = this.#windowStart + startOf(window[next + 1]!);
    return true;
  }

  /** A token ends where the next one starts, so the last of a window needs the next window that holds one. */
  #moveToLastOfWindow(): boolean {
    const { length } = this.#pass.source;
    this.#start = this.#end;
    if (this.#start === length) return false;
    this.#kind = kindOf(this.#window[this.#last]!);
    this.#end = this.#refill() ? this.#windowStart + startOf(this.#window[0]!) : length;
    return true;
  }

  #refill(): boolean {
    const pass = this.#pass;
    while (!pass.done) {
      pass.scanNextWithoutAllocating();
      const count = pass.scanner.results[Result.Count]!;
      if (count === 0) continue;
      this.#window.set(this.#scanned);
      this.#windowStart = pass.start;
      this.#next = 0;
      this.#last = count - 1;
      return true;
    }
    return false;
  }
}
