import type { Severity } from "./rule";

export type RuleLevel = Severity | "off";

/** What the user has said about the programs that read their files. Whatever is left out is worked out or assumed. */
export interface Settings {
  readonly dialects?: { readonly codeowners?: "github" | "gitlab" };
  readonly opensshVersion?: `${number}.${number}`;
  /** By code. The features apply these two; a format need not look at them. */
  readonly rules?: ReadonlyMap<string, RuleLevel>;
  readonly ignored?: boolean;
}

/** The release in "9.2" or "9.2p1". */
export function parseOpensshVersion(text: unknown): Settings["opensshVersion"] {
  const release = typeof text === "string" ? /^(\d+\.\d+)(p\d+)?$/.exec(text)?.[1] : undefined;
  return release as Settings["opensshVersion"];
}
