import type { Surroundings } from "../formats/file";
import type { Format, Parsed } from "../formats/format";
import type { Report } from "../formats/rule";
import { ReadOnlySpan } from "../span/span";
import { readLine } from "../text/line";
import { type Finding, reporterFor } from "./finding";

const NONE: readonly Finding[] = [];

/** Runs a format's rules about single lines. */
export class LineChecker {
  readonly #checks: { check: (entry: Parsed, report: Report, surroundings: Surroundings) => void; report: Report }[];
  readonly #found: Finding[] = [];

  constructor(
    readonly format: Format,
    readonly surroundings: Surroundings,
  ) {
    this.#checks = format.rules.flatMap((rule) => {
      const report = reporterFor(rule, (finding) => this.#found.push(finding));
      return rule.checkLine ? [{ check: rule.checkLine, report }] : [];
    });
  }

  check(entry: Parsed): readonly Finding[] {
    for (const { check, report } of this.#checks) check(entry, report, this.surroundings);
    return this.#found.length === 0 ? NONE : this.#found.splice(0);
  }

  /** Checks a line that is not in the document, to see what a change to one would do. */
  checkBytes(line: Uint8Array): readonly Finding[] {
    return this.check(this.format.parse(readLine(new ReadOnlySpan(line), this.format.comments)));
  }
}
