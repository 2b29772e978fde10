import type { Surroundings } from "../../file";
import type { Statement } from "../config/statement";
import type { Version } from "../keyword";

/** Whether the release in the settings, or else the newest, has this keyword. */
export function isKnown({ keyword }: Pick<Statement, "keyword">, surroundings: Surroundings): boolean {
  return keyword !== undefined && !(keyword.since && isOlderThan(keyword.since, surroundings));
}

export function isOlderThan(version: Version, { settings }: Pick<Surroundings, "settings">): boolean {
  return settings?.opensshVersion !== undefined && rank(settings.opensshVersion) < rank(version);
}

function rank(version: Version): number {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return major * 1000 + minor;
}
