// What keeps time and memory in bounds below the limit on a file's size. `features/limits` checks these rules.
import { MAX_FILE_SIZE } from "../text/limits";
import type { Rule } from "./rule";

/** A parsed line takes up to some hundred times its bytes. */
export const LONGEST_LINE = 2 ** 20;
/** The checks across lines keep an object or two for each word, and for each part of a path, list or pattern. */
export const MOST_PIECES = 1_000_000;

export const limitRules = {
  fileTooLarge: {
    code: "spanline/file-too-large",
    severity: "information",
    description:
      "A document in the editor is larger than 64 MiB, so nothing is checked. The command refuses such a file.",
    get example() {
      return { fires: "#\n".repeat(MAX_FILE_SIZE / 2 + 1), passes: "#\n" };
    },
  },
  lineTooLong: {
    code: "spanline/line-too-long",
    severity: "information",
    description:
      "A line is longer than 1 MiB. It is not cut into fields, and the rest of the file is checked as if it were blank. It is reported once for a file.",
    get example() {
      return { fires: `${"a".repeat(LONGEST_LINE + 1)}\n`, passes: `${"a".repeat(LONGEST_LINE)}\n` };
    },
  },
  tooLargeToCompare: {
    code: "spanline/too-large-to-compare",
    severity: "information",
    description:
      "A file has more than 1,000,000 pieces: words, comment lines, and the marks `/ , * ? % =`. From there on each line is checked alone, without the rules that need the whole file. A hosts file has no such limit.",
    get example() {
      const line = `Disallow: ${"/".repeat(999)}\n`;
      return { fires: line.repeat(MOST_PIECES / 1000 + 1), passes: line };
    },
  },
} satisfies Record<string, Rule>;
