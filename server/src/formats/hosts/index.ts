// The truth is glibc's files backend (nss_files/files-hosts.c), with allowances for macOS and Windows.
import { Byte } from "../../span/ascii";
import type { Surroundings } from "../file";
import type { Format } from "../format";
import type { Effect, Hazard } from "../text/hazard";
import { addressRules } from "./address-rules";
import { assistant } from "./assistant";
import { explainer } from "./explain";
import { describe, fields } from "./fields";
import { fileRules, isOnWindows } from "./file-rules";
import { nameRules } from "./name-rules";
import { digest, type NameRows, Names } from "./names";
import { type HostsEntry, parse } from "./parse";
import { skim } from "./skim";

export const hosts: Format<HostsEntry, NameRows, Names> = {
  id: "hosts",
  comments: "anywhere",
  rules: [...addressRules, ...nameRules, ...fileRules],
  hazards: { program: "glibc", refusal: "skip this line", loneCrStandIn: Byte.FormFeed, effectOf },
  hasCompactModel: true,
  parse,
  digest,
  skim,
  combine: (digests) => Names.combine(digests),
  fields,
  describe,
  explainer,
  assistant,
};

/** Before a comment or on a blank line, the mark makes glibc skip what it would skip anyway. */
function effectOf(hazard: Hazard, { first }: HostsEntry, surroundings: Surroundings): Effect | undefined {
  if (hazard !== "bom") return undefined;
  if (!first || isOnWindows(surroundings)) return "harmless";
  return { severity: "warning", consequence: "which Windows accepts, but which makes glibc skip this line." };
}
