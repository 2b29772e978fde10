import { utf8 } from "../../span/ascii";
import type { ReadOnlySpan } from "../../span/span";
import { firstRange } from "./glob";
import { kindOfOwner } from "./owners";
import { headingOf, isNegated, type Statement } from "./parse";

/** Why GitHub skips a line. Each cause has its own rule. */
export interface Refusal {
  readonly cause: "section" | "negation" | "escaped-hash" | "range" | "owner" | "gitlab-owner";
  readonly culprit: ReadOnlySpan;
}

const ESCAPED_HASH = utf8("\\#");

export function refusalOf(statement: Statement): Refusal | undefined {
  const { subject, owners } = statement;
  if (headingOf(statement)?.tidy) return { cause: "section", culprit: subject };
  if (isNegated(statement)) return { cause: "negation", culprit: subject.slice(0, 1) };
  if (subject.startsWith(ESCAPED_HASH)) return { cause: "escaped-hash", culprit: subject.slice(0, 2) };
  const range = firstRange(subject);
  if (range) return { cause: "range", culprit: range };

  const kinds = owners.map(kindOfOwner);
  const malformed = owners[kinds.indexOf(undefined)];
  if (malformed) return { cause: "owner", culprit: malformed };
  const foreign = owners[kinds.findIndex((kind) => kind === "role" || kind === "nested-group")];
  return foreign && { cause: "gitlab-owner", culprit: foreign };
}
