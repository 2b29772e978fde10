import { spanOf } from "../../../span/ascii";
import type { ReadOnlySpan } from "../../../span/span";
import { matchesList } from "../config/patterns";
import { type Criterion, parseCriteria } from "../criteria";
import type { SshEntry } from "../parse";

/** What ssh knows when it comes to a Match line. */
export interface Facts {
  readonly isFinal: boolean;
  readonly host: string;
  readonly originalHost: string;
  readonly user: string | undefined;
  readonly localUser: string | undefined;
  readonly tag: string;
  readonly sessionType: string;
}

/** Whether a Match line holds. If that hangs on a criterion that only ssh can settle, such as `exec`, that criterion. */
export function evaluate(entry: SshEntry, facts: Facts): boolean | Criterion {
  let open: Criterion | undefined;
  for (const criterion of parseCriteria(entry)) {
    const result = holds(criterion, facts);
    if (result === criterion.negated) return false;
    if (result === undefined) open ??= criterion;
  }
  return open ?? true;
}

function holds({ term, value }: Criterion, facts: Facts): boolean | undefined {
  const list = value?.text ?? spanOf("");
  switch (term?.name) {
    case "all":
      return true;
    case "canonical":
    case "final":
      return facts.isFinal;
    case "host":
      return matchesList(spanOf(facts.host), list, "any-case");
    case "originalhost":
      return matchesList(spanOf(facts.originalHost), list, "any-case");
    case "user":
      return isListed(facts.user, list);
    case "localuser":
      return isListed(facts.localUser, list);
    case "tagged":
      return isListed(facts.tag, list);
    case "command":
      return isListed("", list);
    case "sessiontype":
      return isListed(facts.sessionType, list);
    default:
      return undefined;
  }
}

/** An empty tag or command matches only an empty list, not even `*`. */
function isListed(name: string | undefined, list: ReadOnlySpan): boolean | undefined {
  if (name === undefined) return undefined;
  return name === "" ? list.length === 0 : matchesList(spanOf(name), list);
}
