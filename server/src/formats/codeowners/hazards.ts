import type { Surroundings } from "../file";
import { findSuspects, holdsSuspect, type Suspect } from "../text/characters";
import type { Effect, Hazard, Hazards } from "../text/hazard";
import { statedDialect } from "./dialect";
import type { CodeownersEntry } from "./parse";

export const hazards: Hazards<CodeownersEntry> = {
  program: "the Git host",
  refusal: "skip this line",
  effectOf,
  effectInComment: (hazard) =>
    hazard === "nul" ? { severity: "warning", consequence: "makes Git take the file for binary." } : undefined,
  spoils: ({ statement }) => statement !== undefined && [...findSuspects(statement.subject)].some(isUnseen),
};

/** The rules about owners need the whole file for its dialect, so checking the line alone cannot show what a hazard does. */
function effectOf(hazard: Hazard, { statement }: CodeownersEntry, surroundings: Surroundings): Effect | undefined {
  const dialect = statedDialect(surroundings);
  if (dialect === "gitlab" || !statement?.owners.some((owner) => holdsSuspect(owner, hazard))) return undefined;
  return {
    severity: dialect ? "error" : "warning",
    consequence: "spoils an owner, which makes GitHub skip this line.",
  };
}

/** It can make a pattern of a comment, a heading or a blank line. A curly quote may well be in a file's name. */
function isUnseen({ plain }: Suspect): boolean {
  return plain?.trim() === "";
}
