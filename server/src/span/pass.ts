import { Copier } from "./copier";
import { ScalarScanner } from "./scalar";
import { CommentMode, FIRST_STATE, Result, type Scanner, Wanted } from "./scanner";
import { createSimdScanner } from "./simd";
import { arrayOf, type ReadOnlySpan } from "./span";
import { type ReaderOptions, WINDOW } from "./token";

const simd = createSimdScanner();

/** Whether the scan runs on WebAssembly SIMD here. If not, the scalar scan gives the same results. */
export const usesSimd: boolean = simd !== undefined;
export const fastestScanner: Scanner = simd ?? new ScalarScanner();

const commentModes = new Map([
  ["anywhere", CommentMode.Anywhere],
  ["word", CommentMode.Word],
  ["line", CommentMode.Line],
  ["nowhere", CommentMode.Nowhere],
]);

/** One walk over a span, a window at a time. It keeps its own state, so many can share a scanner. */
export class Pass {
  /** Where the window that was scanned last starts and ends in the source. */
  start = 0;
  end = 0;
  #state = FIRST_STATE;
  #copier: Copier | undefined;
  readonly #comments: CommentMode;

  constructor(
    readonly source: ReadOnlySpan,
    { comments = "anywhere" }: ReaderOptions,
    readonly scanner: Scanner,
  ) {
    this.#comments = commentModes.get(comments) ?? throwBadComments(comments);
  }

  get done(): boolean {
    return this.end === this.source.length;
  }

  /** Scans the next window. */
  scanNext(wanted: Wanted): void {
    this.#advance();
    const { start } = this.source;
    this.scanner.input.set(arrayOf(this.source).subarray(start + this.start, start + this.end));
    this.#scan(wanted);
  }

  /** Like `scanNext` for tokens: a little slower, but only the first call allocates. */
  scanNextWithoutAllocating(): void {
    this.#advance();
    this.#copier ??= new Copier(this.source, this.scanner.input);
    this.#copier.copy(this.start, this.end - this.start);
    this.#scan(Wanted.Tokens);
  }

  #advance(): void {
    this.start = this.end;
    this.end = Math.min(this.start + WINDOW, this.source.length);
  }

  #scan(wanted: Wanted): void {
    this.scanner.scan(this.end - this.start, this.#state, this.#comments, wanted);
    this.#state = this.scanner.results[Result.State]!;
  }
}

function throwBadComments(comments: string): never {
  throw new TypeError(`The comments option must be "anywhere", "word", "line" or "nowhere", not "${comments}".`);
}
