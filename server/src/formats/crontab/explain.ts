import { Byte } from "../../span/ascii";
import type { ReadOnlySpan } from "../../span/span";
import { readLine } from "../../text/line";
import { type Answer, BadQuery, type Explainer, type ExplainRequest } from "../explain";
import type { File } from "../file";
import { quote } from "../shared/quote";
import { inEnglish } from "./english";
import type { JobLine } from "./model";
import { type Job, parse } from "./parse";
import { type Clock, clockOf, nextRuns } from "./runs";
import { TimeZone } from "./time-zone";

const EXAMPLE_TIME = "2030-01-31T09:00:00Z";
const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/;

export function explainer(hasUserColumn: boolean): Explainer<readonly JobLine[]> {
  return {
    options: [
      { name: "from", label: "the time after which to list runs", example: EXAMPLE_TIME },
      { name: "time-zone", label: "the time zone of cron's machine", example: "Europe/Berlin" },
    ],
    answer: (jobs, request, file) => answerAll(jobs, request, file, hasUserColumn),
  };
}

async function answerAll(
  jobs: readonly JobLine[],
  { options }: ExplainRequest,
  { document, pause }: File,
  hasUserColumn: boolean,
): Promise<Answer[]> {
  const machine = readZone(options["time-zone"]);
  const from = options.from === undefined ? Date.now() : readTime(options.from, machine);
  const answers = [];
  let clock = clockOf(undefined, machine);
  let zoneInForce: ReadOnlySpan | undefined;
  for (const { text, cronTz } of jobs) {
    if (cronTz !== zoneInForce) clock = clockOf(cronTz, machine);
    zoneInForce = cronTz;
    const job = parse(readLine(text, "line"), hasUserColumn).job!;
    // cron refuses a sixth field of `*`, so such a line has no runs to list.
    if (job.rest[0]?.at(0) !== Byte.Star) answers.push(answerOne(job, document.lineOf(text) + 1, clock, from));
    await pause();
  }
  return answers;
}

function answerOne(job: Job, line: number, clock: Clock, from: number): Answer {
  const description = inEnglish(job)!;
  const next = nextRuns(job, clock, from).map((run) => clock.zone.toIso(run));
  return {
    json: { line, description, next },
    summary: `${quote(job.command ?? job.when)}: ${description}`,
    details: next.length === 0 ? [] : [`Next runs, in ${clock.label}:`, ...next],
    line,
  };
}

function readZone(name: string | undefined): TimeZone {
  const zone = name === undefined ? TimeZone.local() : TimeZone.named(name);
  if (!zone) throw new BadQuery(`${quote(name ?? "")} is not a time zone such as Europe/Berlin or UTC`);
  return zone;
}

/** A time with no offset is on the machine's clock. */
function readTime(text: string, zone: TimeZone): number {
  const [, date = "", time = "00:00", offset] = ISO_TIME.exec(text) ?? [];
  const written = Date.parse(`${date}T${time}${offset ?? "Z"}`);
  // Date.parse takes 30 February for a day in March.
  const exists = date !== "" && !Number.isNaN(written) && new Date(date).toISOString().startsWith(date);
  if (!exists) throw new BadQuery(`${quote(text)} is not a time such as ${EXAMPLE_TIME}`);
  if (date < "1970" || date >= "2800") throw new BadQuery(`${quote(text)} is not in the years 1970 to 2799`);
  return offset ? written : (zone.instantsOf(written)[0] ?? zone.jumpOver(written));
}
