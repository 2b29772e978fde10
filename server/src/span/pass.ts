import { ScalarScanner } from "./scalar";
import { CommentMode, FIRST_STATE, Result, type Scanner, Wanted } from "./scanner";
import { createSimdScanner } from "./simd";
import { arrayOf, ReadOnlySpan } from "./span";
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
  #sourceWords: DataView | undefined;
  #inputWords: DataView | undefined;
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

  /**
   * Like `scanNext` for tokens, but only the first call allocates. The bytes
   * go over word by word, because a bulk copy needs a new view of them for every window.
   */
  scanNextWithoutAllocating(): void {
    const from = (this.#sourceWords ??= wordsOf(this.source));
    const to = (this.#inputWords ??= wordsOf(new ReadOnlySpan(this.scanner.input)));
    this.#advance();
    const { start } = this;
    const length = this.end - start;
    let index = 0;
    for (; index + 16 <= length; index += 16) {
      const at = start + index;
      to.setInt32(index, from.getInt32(at, true), true);
      to.setInt32(index + 4, from.getInt32(at + 4, true), true);
      to.setInt32(index + 8, from.getInt32(at + 8, true), true);
      to.setInt32(index + 12, from.getInt32(at + 12, true), true);
    }
    for (; index < length; index++) to.setUint8(index, from.getUint8(start + index));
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

function wordsOf(span: ReadOnlySpan): DataView {
  const array = arrayOf(span);
  return new DataView(array.buffer, array.byteOffset + span.start, span.length);
}

function throwBadComments(comments: string): never {
  throw new TypeError(`The comments option must be "anywhere", "word", "line" or "nowhere", not "${comments}".`);
}
