import { utf8 } from "../../span/ascii";
import type { ReadOnlySpan } from "../../span/span";
import { type UserLikeness, userLikeness } from "./first-word";
import type { CrontabEntry } from "./parse";

/** A job whose time cron can read. */
export interface JobLine {
  readonly text: ReadOnlySpan;
  readonly when: ReadOnlySpan;
  /** The word after the time, and how much it looks like a user's name. */
  readonly firstWord: ReadOnlySpan | undefined;
  readonly likeness: UserLikeness;
  /** The value of the nearest `CRON_TZ` above it. */
  readonly cronTz?: ReadOnlySpan | undefined;
}

export type Mark = JobLine | { readonly setsZone: ReadOnlySpan };

const CRON_TZ = utf8("CRON_TZ");

export function digest(entries: Iterable<CrontabEntry>): Mark[] {
  const marks: Mark[] = [];
  for (const entry of entries) {
    const { line, job } = entry;
    const setsZone = zoneSetBy(entry);
    if (setsZone) marks.push({ setsZone });
    if (!job?.isTimed) continue;
    marks.push({ text: line.text, when: job.when, firstWord: job.rest[0], likeness: userLikeness(job.rest) });
  }
  return marks;
}

export async function combine(digests: AsyncIterable<readonly Mark[]>): Promise<JobLine[]> {
  const jobs = [];
  let cronTz: ReadOnlySpan | undefined;
  for await (const marks of digests) {
    for (const mark of marks) {
      if ("setsZone" in mark) cronTz = mark.setsZone;
      else jobs.push(cronTz ? { ...mark, cronTz } : mark);
    }
  }
  return jobs;
}

export function zoneSetBy({ variable }: CrontabEntry): ReadOnlySpan | undefined {
  return variable && !variable.fault && variable.name.text.equals(CRON_TZ) ? variable.value.text : undefined;
}
