import { codeowners } from "./codeowners";
import { crontab, systemCrontab } from "./crontab";
import type { Format } from "./format";
import { fstab } from "./fstab";
import { hosts } from "./hosts";
import { limitRules } from "./limits";
import { robotsTxt } from "./robots-txt";
import type { Rule } from "./rule";
import { spanline } from "./spanline";
import { sshConfig, sshdConfig } from "./ssh";
import { textRules } from "./text/rules";

export const formats: readonly Format[] = [
  spanline,
  hosts,
  robotsTxt,
  codeowners,
  fstab,
  crontab,
  systemCrontab,
  sshConfig,
  sshdConfig,
];

export function formatById(id: string): Format | undefined {
  return formats.find((format) => format.id === id);
}

/** Every rule once, though languages may share some. */
export function allRules(): Rule[] {
  const general = [...Object.values(textRules), ...Object.values(limitRules)];
  return [...new Set([...general, ...formats.flatMap((format) => format.rules)])];
}
