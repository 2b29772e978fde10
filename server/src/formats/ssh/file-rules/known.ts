import type { Surroundings } from "../../file";
import type { Statement } from "../config/statement";
import type { Version } from "../keyword";

/** While no release is named, what this one takes is not called an error: Debian 12 ships it. */
const STILL_IN_USE = "9.2";

/** Whether the release in the settings, or else the newest, has this keyword. */
export function isKnown({ keyword }: Pick<Statement, "keyword">, surroundings: Surroundings): boolean {
  return keyword !== undefined && !(keyword.since && isOlderThan(keyword.since, surroundings));
}

export function isOlderThan(version: Version, { settings }: Pick<Surroundings, "settings">): boolean {
  return settings?.opensshVersion !== undefined && rank(settings.opensshVersion) < rank(version);
}

/** Like `isOlderThan`, but while no release is named it speaks for the oldest in wide use. */
export function mayBeOlderThan(version: Version, { settings }: Pick<Surroundings, "settings">): boolean {
  return rank(settings?.opensshVersion ?? STILL_IN_USE) < rank(version);
}

function rank(version: Version): number {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return major * 1000 + minor;
}
