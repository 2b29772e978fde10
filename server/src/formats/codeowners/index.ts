// The truth is GitHub's "About code owners" and GitLab's "Syntax of CODEOWNERS file".
import type { Surroundings } from "../file";
import type { Format } from "../format";
import { findSuspects } from "../text/characters";
import type { Effect, Hazard } from "../text/hazard";
import { assistant } from "./assistant";
import { describe } from "./describe";
import { statedDialect } from "./dialect";
import { explainer } from "./explain";
import { fields } from "./fields";
import { githubRules } from "./github-rules";
import { gitlabRules } from "./gitlab-rules";
import { overridden } from "./overridden";
import { ownerRules } from "./owner-rules";
import { digest, Ownership } from "./ownership";
import { type CodeownersEntry, parse, type Statement } from "./parse";
import { dotSlash, unmatched } from "./unmatched";

export const codeowners: Format<CodeownersEntry, Statement[], Ownership> = {
  id: "codeowners",
  // A pattern may hold `#`, even after an escaped space, so the parser finds the comments that follow one.
  comments: "line",
  rules: [...githubRules, ...ownerRules, ...gitlabRules, overridden, dotSlash, unmatched],
  hazards: { program: "the Git host", refusal: "skip this line", effectOf },
  parse,
  digest,
  combine: (digests, file) => Ownership.combine(digests, file),
  fields,
  describe,
  explainer,
  assistant,
};

/** The rules about owners need the whole file for its dialect, so checking the line alone cannot show what a hazard does. */
function effectOf(hazard: Hazard, { statement }: CodeownersEntry, surroundings: Surroundings): Effect | undefined {
  const dialect = statedDialect(surroundings);
  const isInOwner = statement?.owners.some((owner) =>
    [...findSuspects(owner)].some((suspect) => suspect.hazard === hazard),
  );
  if (!isInOwner || dialect === "gitlab") return undefined;
  return {
    severity: dialect ? "error" : "warning",
    consequence: "spoils an owner, which makes GitHub skip this line.",
  };
}
