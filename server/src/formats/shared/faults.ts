import type { Report } from "../rule";

/**
 * Most formats work out the one thing that is wrong with a line, and give each cause a rule. Given that search, this
 * makes the `checkLine` of the rule for a cause.
 */
export function checksByCause<Entry, Fault extends { readonly cause: string }>(
  faultOf: (entry: Entry) => Fault | undefined,
) {
  return <Cause extends Fault["cause"]>(
      cause: Cause,
      check: (fault: Fault & { readonly cause: Cause }, report: Report, entry: Entry) => void,
    ) =>
    (entry: Entry, report: Report): void => {
      const fault = faultOf(entry);
      if (fault?.cause === cause) check(fault as Fault & { readonly cause: Cause }, report, entry);
    };
}
