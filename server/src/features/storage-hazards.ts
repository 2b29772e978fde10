import type { Parsed } from "../formats/format";
import { type Fix, saveWithLf } from "../formats/rule";
import { count } from "../formats/shared/quote";
import type { Effect, Hazard } from "../formats/text/hazard";
import { textRules } from "../formats/text/rules";
import { utf8 } from "../span/ascii";
import { after, before, concatenate } from "../span/cut";
import type { ReadOnlySpan } from "../span/span";
import type { Document } from "../text/document";
import { UTF_8 } from "../text/encoding";
import { parseLine } from "./entries";
import type { Finding } from "./finding";
import type { LineChecker } from "./line-checker";
import { firstRefusedJoin } from "./lone-cr";

/** Findings about how the file is saved, which no line's text shows: its encoding, its mark, its line ends. */
export function checkStorage(checker: LineChecker, document: Document): Finding[] {
  const { format, surroundings } = checker;
  const { program, refusal } = format.hazards;
  const { encoding, bom } = document.storage;
  const first = parseLine(format, document, 0);
  const findings: Finding[] = [];

  const add = (hazard: Hazard, at: ReadOnlySpan, fact: string, usual: Effect, fix: Fix): void => {
    const effect = format.hazards.effectOf?.(hazard, first, surroundings) ?? usual;
    if (effect === "harmless") return;
    const message = `${fact} ${effect.consequence} ${fix.title}.`;
    findings.push({ code: textRules[hazard].code, severity: effect.severity, at, message, fix });
  };

  if (encoding.family === "utf-16") {
    const usual: Effect = { severity: "error", consequence: `which ${program} cannot read.` };
    const fix = saveAsUtf8("Save it as UTF-8");
    add("utf-16", before(first.line.text), `This file is saved as ${encoding.name},`, usual, fix);
  } else if (bom) {
    const usual: Effect = markCausesError(checker, first)
      ? { severity: "error", consequence: `which makes ${program} ${refusal}.` }
      : { severity: "warning", consequence: `which ${program} takes for part of the first word.` };
    const fix = saveAsUtf8("Save it as UTF-8 without BOM");
    add("bom", before(first.line.text), "This file starts with a hidden byte order mark,", usual, fix);
  }

  const strays = format.hazards.breaksAtLoneCr ? 0 : document.countLineEnds("\r");
  const refused = strays > 0 ? firstRefusedJoin(checker, document) : undefined;
  if (refused) {
    const usual: Effect = { severity: "error", consequence: `so it reads on, and will ${refusal}.` };
    add("stray-cr", after(refused), `This lone CR is no line break to ${program},`, usual, saveWithLf);
  } else if (strays > 0) {
    const fact = `${strays === 1 ? "This line ends" : `This line and ${count(strays - 1, "other")} end`} in a lone CR,`;
    const usual: Effect = { severity: "warning", consequence: `which is no line break to ${program}.` };
    add("stray-cr", after(firstLineWithLoneCr(document)), fact, usual, saveWithLf);
  }
  return findings;
}

function markCausesError(checker: LineChecker, first: Parsed): boolean {
  const known = checker.check(first).map(({ code }) => code);
  const marked = checker.checkBytes(concatenate([UTF_8.byteOrderMark, first.line.text, utf8(first.line.end)]));
  return marked.some(({ code, severity }) => severity === "error" && !known.includes(code));
}

function firstLineWithLoneCr(document: Document): ReadOnlySpan {
  let line = document.firstLineOf(document.chunks.findIndex((chunk) => chunk.countLineEnds("\r") > 0));
  while (document.lineEnd(line) !== "\r") line++;
  return document.line(line);
}

function saveAsUtf8(title: string): Fix {
  return { title, safe: true, edits: [], resave: "as-utf-8" };
}
