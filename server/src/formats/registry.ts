import type { Format } from "./format";
import { hosts } from "./hosts";
import { spanline } from "./spanline";

export const formats: readonly Format[] = [spanline, hosts];

export function formatById(id: string): Format | undefined {
  return formats.find((format) => format.id === id);
}
