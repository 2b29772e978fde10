import type { Format } from "./format";
import { limitRules } from "./limits";
import type { Rule } from "./rule";
import { textRules } from "./text/rules";

/** A format is loaded on first use, because loading them all would be a third of a short run of the command. */
const loaders = new Map<string, () => Promise<Format>>([
  ["spanline", async () => (await import("./spanline")).spanline],
  ["hosts", async () => (await import("./hosts")).hosts],
  ["robots-txt", async () => (await import("./robots-txt")).robotsTxt],
  ["codeowners", async () => (await import("./codeowners")).codeowners],
  ["fstab", async () => (await import("./fstab")).fstab],
  ["crontab", async () => (await import("./crontab")).crontab],
  ["crontab-system", async () => (await import("./crontab")).systemCrontab],
  ["ssh_config", async () => (await import("./ssh")).sshConfig],
  ["sshd_config", async () => (await import("./ssh")).sshdConfig],
]);

export const languageIds: readonly string[] = [...loaders.keys()];

export function loadFormat(id: string): Promise<Format> {
  return loaders.get(id)?.() ?? Promise.reject(new RangeError(`There is no language "${id}".`));
}

export function loadAllFormats(): Promise<Format[]> {
  return Promise.all(languageIds.map(loadFormat));
}

/** Every rule once, though languages may share some. */
export async function loadAllRules(): Promise<Rule[]> {
  const general = [...Object.values(textRules), ...Object.values(limitRules)];
  return [...new Set([...general, ...(await loadAllFormats()).flatMap((format) => format.rules)])];
}
