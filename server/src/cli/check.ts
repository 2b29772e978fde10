import { diagnose } from "../features/diagnostics";
import type { Finding } from "../features/finding";
import { count } from "../formats/shared/quote";
import { Locator } from "../text/locator";
import { ExitCode, raiseExitCode, warn } from "./failure";
import type { InputOptions } from "./input";
import { JsonArray } from "./output";
import type { Problem, Reporter } from "./reporters/reporter";
import { textReporter } from "./reporters/text";
import { forEachInput } from "./walk";

/** For one file. It bounds the memory that a large file of nothing but errors can take. */
const MOST_PROBLEMS = 1_000_000;

export const reporters = { text: textReporter, json: (): Reporter => new JsonArray() };

export async function check(
  paths: string[],
  options: InputOptions & { format: keyof typeof reporters },
): Promise<void> {
  const reporter = reporters[options.format]();
  await forEachInput(paths, options, async ({ name, analysis, file }) => {
    const { findings, omitted } = await diagnose(analysis, file, MOST_PROBLEMS);
    const locator = new Locator(file.document);
    for (const finding of findings) {
      if (finding.severity === "error") raiseExitCode(ExitCode.ErrorsFound);
      await reporter.add(toProblem(name, finding, locator), finding, file.document);
    }
    if (omitted > 0) warn(`${name}: ${count(omitted, "more problem")} not listed`);
  });
  await reporter.end();
}

function toProblem(file: string, { at, severity, code, message }: Finding, locator: Locator): Problem {
  const { start, end } = locator.rangeOf(at);
  const place = {
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
  };
  return { file, ...place, ...locator.offsetsOf(at), severity, code, message };
}
