import type { Details, Report, Rule, Severity } from "../formats/rule";
import type { ReadOnlySpan } from "../span/span";

/** What a rule reported. Its place is still a span, so it outlives edits to other chunks. */
export interface Finding extends Details {
  readonly code: string;
  readonly severity: Severity;
  readonly at: ReadOnlySpan;
  readonly message: string;
}

export function reporterFor({ code, severity }: Rule<never, never>, take: (finding: Finding) => void): Report {
  return (at, message, details) => {
    take({ code, severity, at, message, ...details });
  };
}

export function setsLineFeeds({ fix }: Finding): boolean {
  return fix?.resave === "with-lf";
}
