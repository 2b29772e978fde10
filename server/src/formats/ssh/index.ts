// The truth is OpenSSH's readconf.c for the client and servconf.c for the server.
import type { Format } from "../format";
import type { Rule } from "../rule";
import { findSuspects } from "../text/characters";
import type { Effect, Hazard } from "../text/hazard";
import { clientAssistant, serverAssistant } from "./assistant";
import { combine, type Config } from "./config/config";
import { digest, keywordsOf, type Statement } from "./config/statement";
import { describe } from "./describe";
import { explainer } from "./explain";
import { fields } from "./fields";
import { caughtInBlock, notInMatch } from "./file-rules/blocks";
import { includeRules } from "./file-rules/includes";
import { jumpLoop } from "./file-rules/jump-loop";
import { keywordRules, refusals } from "./file-rules/keywords";
import { overridden } from "./file-rules/overridden";
import { startUpRules } from "./file-rules/start-up";
import { unknownToken } from "./file-rules/tokens";
import type { Program } from "./keyword";
import { lineRules } from "./line-rules";
import { parse, type SshEntry } from "./parse";

type SshFormat = Format<SshEntry, Statement[], Config>;

export const sshConfig: SshFormat = { ...formatFor("ssh", [jumpLoop]), explainer, assistant: clientAssistant };
export const sshdConfig: SshFormat = {
  ...formatFor("sshd", [notInMatch, ...startUpRules]),
  assistant: serverAssistant,
};

function formatFor(program: Program, ownRules: readonly Rule<SshEntry, Config>[]): SshFormat {
  return {
    id: `${program}_config`,
    comments: "word",
    rules: [
      ...keywordRules,
      ...lineRules[program],
      unknownToken,
      overridden,
      caughtInBlock,
      ...includeRules,
      ...ownRules,
    ],
    hazards: { program, refusal: refusals[program], effectOf },
    parse: (line) => parse(line, program, keywordsOf(program)),
    digest,
    combine: (digests, file) => combine(program, digests, file),
    fields,
    describe,
  };
}

/** Unknown keywords are found across lines, so the check of one line with and without the hazard cannot tell. */
function effectOf(hazard: Hazard, { program, name }: SshEntry): Effect | undefined {
  const outcome = `makes ${program} ${refusals[program]}.`;
  // Even before a comment or on a blank line, the mark is read as the start of a keyword.
  if (hazard === "bom") return { severity: "error", consequence: `which ${outcome}` };
  const spoilsKeyword = name && [...findSuspects(name.span)].some((suspect) => suspect.hazard === hazard);
  return spoilsKeyword
    ? { severity: "error", consequence: `becomes part of the keyword, which ${outcome}` }
    : undefined;
}
