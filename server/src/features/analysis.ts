import type { File, Files, Pause, Surroundings } from "../formats/file";
import type { Format, Parsed } from "../formats/format";
import type { Chunk } from "../text/chunk";
import type { Document } from "../text/document";
import { readLines } from "../text/line";
import { withCharacterHazards } from "./character-hazards";
import { readableBytes } from "./entries";
import type { Finding } from "./finding";
import { LineChecker } from "./line-checker";
import { firstPlaceholder } from "./placeholders";

/** A chunk with more findings is checked again each time, so that a file full of errors cannot fill the memory. */
const MOST_FINDINGS_KEPT = 64;

/** What is known of one file in one language. It lasts across edits, and remembers the chunks they leave alone. */
export class Analysis {
  readonly checker: LineChecker;
  readonly #files: Files;
  readonly #digests = new WeakMap<Chunk, unknown>();
  readonly #findings = new WeakMap<Chunk, readonly Finding[]>();
  #withoutDigests: Analysis | undefined;

  constructor(
    readonly format: Format,
    readonly surroundings: Surroundings,
    files: Files,
  ) {
    this.checker = new LineChecker(format, surroundings);
    this.#files = files;
  }

  /** An analysis that finds the same in single lines, but keeps nothing for the checks across them. */
  get withoutDigests(): Analysis {
    this.#withoutDigests ??= new Analysis({ ...this.format, digest: () => undefined }, this.surroundings, this.#files);
    return this.#withoutDigests;
  }

  fileOf(document: Document, pause: Pause): File {
    return { ...this.surroundings, files: this.#files, document, pause };
  }

  modelOf(file: File): Promise<unknown> {
    return this.format.combine(this.#digestsOf(file), file);
  }

  /** What the rules about single lines find in a chunk. */
  findingsIn(chunk: Chunk): readonly Finding[] {
    return this.#findings.get(chunk) ?? this.#read(chunk);
  }

  async *#digestsOf({ document, pause }: File): AsyncGenerator {
    for (const chunk of document.chunks) {
      if (!this.#digests.has(chunk)) {
        this.#read(chunk);
        await pause();
      }
      yield this.#digests.get(chunk);
    }
  }

  /** Parses each line once, for both the rules and the digest. Entries stream by, and most die young. */
  #read(chunk: Chunk): readonly Finding[] {
    const findings: Finding[] = [];
    const skimmed = chunk.plain ? this.format.skim?.(chunk.bytes) : undefined;
    if (skimmed === undefined) {
      const entries = this.#checkedEntries(chunk, findings);
      this.#digests.set(chunk, this.format.digest(entries));
      while (!entries.next().done);
    } else this.#digests.set(chunk, skimmed);
    if (findings.length <= MOST_FINDINGS_KEPT) this.#findings.set(chunk, findings);
    return findings;
  }

  *#checkedEntries(chunk: Chunk, findings: Finding[]): Generator<Parsed> {
    for (const line of readLines(readableBytes(chunk), this.format.comments)) {
      const entry = this.format.parse(line);
      let found = this.checker.check(entry);
      if (!chunk.plain) found = withCharacterHazards(this.checker, entry, found);
      if (found.length > 0) {
        const judgedUpTo = firstPlaceholder(line.text);
        for (const finding of found) if (finding.at.end <= judgedUpTo) findings.push(finding);
      }
      yield entry;
    }
  }
}
