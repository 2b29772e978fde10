import type { ReadOnlySpan } from "../../span/span";
import type { Description, Subject } from "../format";
import type { Colour, Field, Role } from "../role";
import { asList, inEnglish } from "./english";
import type { JobLine } from "./model";
import type { CrontabEntry, Job } from "./parse";
import { clockOf, nextRuns } from "./runs";
import { type TimeField, valuesOf } from "./time-field";
import { TimeZone } from "./time-zone";
import { allowedIn, units, variables } from "./vocabulary";

const timeColours: readonly Colour[] = ["number", "type", "function", "keyword", "enumMember"];
const timeRoles: readonly Role[] = units.map((unit, index) => ({
  name: unit.name.replaceAll(" ", "-"),
  colour: timeColours[index]!,
  summary: `The ${unit.name}: ${allowedIn(unit)}; \`*\` for any.`,
}));

const roles = {
  unlogged: { name: "no-log", colour: "operator", summary: "cronie does not log the runs of this job." },
  shorthand: { name: "shorthand", colour: "keyword", summary: "A word in place of the five time fields." },
  user: { name: "user", colour: "type", summary: "The account that the command runs as." },
  command: {
    name: "command",
    colour: "string",
    summary: "What cron hands to `SHELL`, or else `/bin/sh`: all up to the first unescaped `%`, any `#` included.",
  },
  input: {
    name: "input",
    colour: "variable",
    summary: "The command's standard input. Each further `%` is a line break.",
  },
  name: { name: "variable", colour: "variable", summary: "An environment variable for the jobs below this line." },
  equals: { name: "equals", colour: "operator", summary: "Sets the variable. Spaces around it are dropped." },
  value: { name: "variable-value", colour: "string", summary: "Taken as written: cron expands nothing in it." },
} as const satisfies Record<string, Role>;

export function fields({ variable, job }: CrontabEntry): Field[] {
  if (variable) {
    const { name, equals, value } = variable;
    return [...field(name.span, roles.name), ...field(equals, roles.equals), ...field(value.span, roles.value)];
  }
  if (!job) return [];
  return [
    ...field(job.unlogged, roles.unlogged),
    ...field(job.times.length === 0 ? job.when : undefined, roles.shorthand),
    ...job.times.map(({ span }, index) => ({ span, role: timeRoles[index]! })),
    ...field(job.user, roles.user),
    ...field(job.command, roles.command),
    ...field(job.input, roles.input),
  ];
}

export async function describe(subject: Subject<CrontabEntry, readonly JobLine[]>): Promise<Description> {
  const { span, role, entry } = subject;
  if (role === roles.name) {
    const known = entry.variable && variables.find(entry.variable.name.text);
    return known && [known.description];
  }
  const { job } = entry;
  if (!job?.isTimed || span.start < job.when.start || span.end > job.when.end) return undefined;
  const time = job.times[timeRoles.indexOf(role)];
  const runs = describeRuns(job, await subject.model());
  return [`${inEnglish(job)!}.`, ...(time ? [describeValues(time)] : []), ...runs];
}

/** At the end of the line, where it does not push the columns apart. */
export function hint({ line, job }: CrontabEntry): { after: ReadOnlySpan; text: string } | undefined {
  const text = job && inEnglish(job);
  return text ? { after: line.text, text } : undefined;
}

function field(span: ReadOnlySpan | undefined, role: Role): Field[] {
  return span?.length ? [{ span, role }] : [];
}

function describeValues(time: TimeField): string {
  const { unit } = time;
  const values = valuesOf(time);
  if (values.length === 0) return `This field selects no ${unit.name}.`;
  if (values.length === unit.size) return `This field selects every ${unit.name}.`;
  const names = unit.names && values.map((value) => unit.names!.terms[value - unit.low]!.description);
  return `This field selects ${names?.join(", ") ?? `${unit.name} ${asList(values).replaceAll(",", ", ")}`}.`;
}

function describeRuns(job: Job, jobs: readonly JobLine[]): string[] {
  const own = jobs.find(({ when }) => when.memory === job.when.memory && when.start === job.when.start);
  const clock = clockOf(own?.cronTz, TimeZone.local());
  const runs = nextRuns(job, clock, Date.now()).map((run) => `\`${clock.zone.toText(run)}\``);
  return runs.length === 0 ? [] : [`Next runs, in ${clock.label}: ${runs.join(", ")}.`];
}
