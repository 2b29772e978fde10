import type { Parsed } from "../formats/format";
import type { Fix } from "../formats/rule";
import { asInComment, findSuspects, type Suspect } from "../formats/text/characters";
import type { Effect, Hazard } from "../formats/text/hazard";
import { textRules } from "../formats/text/rules";
import { utf8 } from "../span/ascii";
import { concatenate, within } from "../span/cut";
import type { ReadOnlySpan } from "../span/span";
import type { Finding } from "./finding";
import type { LineChecker } from "./line-checker";
import { commentOf } from "./tokens";

const advice: Partial<Record<Hazard, string>> = {
  "no-break-space": "Use a plain space.",
  "curly-quote": "Use a straight quote.",
  "invalid-utf-8": "Save the file as UTF-8.",
};

const MISLEADS: Effect = { severity: "warning", consequence: "can make the line look different from what is read." };

/**
 * Adds a finding for each kind of deceptive character on a line. Whatever the format found only because of those
 * characters is taken out, so that the user is shown the cause and not its symptoms.
 */
export function withCharacterHazards(
  checker: LineChecker,
  entry: Parsed,
  found: readonly Finding[],
): readonly Finding[] {
  const { text, end } = entry.line;
  const all = [...findSuspects(text)];
  if (all.length === 0) return found;

  const commentStart = commentOf(checker.format, entry)?.start ?? text.end;
  const inValues = all.filter(({ span }) => span.start < commentStart);
  const inComment = all.filter((suspect) => suspect.span.start >= commentStart).flatMap(asInComment);

  const remaining = found.length > 0 ? checker.checkBytes(repair(text, inValues, end)) : found;
  const remainingCodes = new Set(remaining.map(({ code }) => code));
  const independent = found.filter(({ code }) => remainingCodes.has(code));
  const refused = found.some(({ code, severity }) => severity === "error" && !remainingCodes.has(code));

  const { hazards } = checker.format;
  const usualEffect = (hazard: Hazard): Effect => {
    if (refused && hazard !== "invalid-utf-8") {
      return { severity: "error", consequence: `makes ${hazards.program} ${hazards.refusal}.` };
    }
    return { severity: "warning", consequence: consequenceInValue(hazard, hazards.program) };
  };
  const effectInComment = (hazard: Hazard): Effect =>
    hazard === "bidirectional-control" ? MISLEADS : (hazards.effectInComment?.(hazard, entry) ?? "harmless");
  return [
    ...independent,
    ...report(inValues, (hazard) => hazards.effectOf?.(hazard, entry, checker.surroundings) ?? usualEffect(hazard)),
    ...report(inComment, effectInComment).map((finding) => ({
      ...finding,
      weight: finding.severity === "information" ? 1 : undefined,
    })),
  ];
}

function consequenceInValue(hazard: Hazard, program: string): string {
  if (hazard === "nul") return `may end the line for ${program}.`;
  if (hazard === "curly-quote") return "quotes nothing, and becomes part of the value.";
  if (hazard === "no-break-space") return `is no white space to ${program}, and becomes part of the value.`;
  if (hazard === "invalid-utf-8") return "does not equal the same character typed elsewhere.";
  return "becomes part of the value, unseen.";
}

/** One finding for each hazard, at its first place. Its fix mends them all. */
function report(suspects: readonly Suspect[], effectOf: (hazard: Hazard) => Effect): Finding[] {
  return [...new Set(suspects.map(({ hazard }) => hazard))].flatMap((hazard) => {
    const effect = effectOf(hazard);
    if (effect === "harmless") return [];
    const alike = suspects.filter((suspect) => suspect.hazard === hazard);
    const { span, name } = alike[0]!;
    const message = `${name} ${effect.consequence} ${advice[hazard] ?? "Remove it."}`;
    return { code: textRules[hazard].code, severity: effect.severity, at: span, message, fix: fixFor(alike, effect) };
  });
}

function fixFor(suspects: readonly Suspect[], { severity }: Exclude<Effect, "harmless">): Fix {
  const { hazard, plain } = suspects[0]!;
  if (plain === undefined) return { title: "Save as UTF-8", safe: false, edits: [], resave: "as-utf-8" };
  return {
    title: plain === "" ? "Remove the hidden characters" : `Use ${plain === " " ? "plain spaces" : "straight quotes"}`,
    // On a line that the program accepts, the character may be part of a real name.
    safe: severity === "error" && hazard !== "nul",
    edits: suspects.map(({ span, plain = "" }) => ({ at: span, text: plain })),
  };
}

function repair(text: ReadOnlySpan, suspects: readonly Suspect[], lineEnd: string): Uint8Array {
  const parts = [];
  let copied = text.start;
  for (const { span, plain } of suspects) {
    parts.push(within(text, copied, span.start), plain === undefined ? span : utf8(plain));
    copied = span.end;
  }
  return concatenate([...parts, within(text, copied), utf8(lineEnd)]);
}
