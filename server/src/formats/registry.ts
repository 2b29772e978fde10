import { codeowners } from "./codeowners";
import type { Format } from "./format";
import { hosts } from "./hosts";
import { robotsTxt } from "./robots-txt";
import { spanline } from "./spanline";

export const formats: readonly Format[] = [spanline, hosts, robotsTxt, codeowners];

export function formatById(id: string): Format | undefined {
  return formats.find((format) => format.id === id);
}
