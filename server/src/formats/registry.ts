import { codeowners } from "./codeowners";
import { crontab, systemCrontab } from "./crontab";
import type { Format } from "./format";
import { fstab } from "./fstab";
import { hosts } from "./hosts";
import { robotsTxt } from "./robots-txt";
import { spanline } from "./spanline";

export const formats: readonly Format[] = [spanline, hosts, robotsTxt, codeowners, fstab, crontab, systemCrontab];

export function formatById(id: string): Format | undefined {
  return formats.find((format) => format.id === id);
}
