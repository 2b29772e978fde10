import { languageIds, loadAllRules } from "../../formats/registry";
import { severities } from "../../formats/rule";
import { parseOpensshVersion, type RuleLevel, type Settings } from "../../formats/settings";
import { nearest } from "../../formats/shared/nearest";
import { quote } from "../../formats/shared/quote";

/** The newest version of the format of `.spanline.json`. A file that names none is of version 1. */
export const CONFIGURATION_VERSION = 1;

export const ruleLevels: readonly RuleLevel[] = [...severities, "off"];

/** What `.spanline.json` or the editor's settings say. */
export interface Configuration extends Settings {
  readonly associations: readonly (readonly [glob: string, language: string])[];
  readonly ignore: readonly string[];
}

/** Its message is one line that names the key. */
export class BadConfiguration extends Error {}

const KEYS = ["$schema", "version", "rules", "dialects", "opensshVersion", "associations", "ignore"];

export async function parseConfiguration(value: unknown): Promise<Configuration> {
  const given = new Map(entriesOf(value, "the configuration"));
  // A later version may have keys that are unknown here, so this comes first.
  checkVersion(given.get("version") ?? 1);
  for (const key of given.keys()) oneOf(key, KEYS, `${quote(key)} is no key`);
  return {
    rules: await parseRules(given.get("rules") ?? {}),
    dialects: parseDialects(given.get("dialects") ?? {}),
    opensshVersion: parseRelease(given.get("opensshVersion") ?? ""),
    associations: parseAssociations(given.get("associations") ?? {}),
    ignore: parseIgnore(given.get("ignore") ?? []),
  };
}

/** An editor's settings under `spanline` may hold keys of its own, such as `trace`. */
export async function parseEditorSettings(value: unknown): Promise<Configuration> {
  return parseConfiguration(
    Object.fromEntries(entriesOf(value ?? {}, "`spanline`").filter(([key]) => KEYS.includes(key))),
  );
}

function checkVersion(version: unknown): void {
  if (version === CONFIGURATION_VERSION) return;
  const isNewer = typeof version === "number" && version > CONFIGURATION_VERSION;
  const reason = isNewer ? `is ${version}, which needs a newer Spanline` : `must be ${CONFIGURATION_VERSION}`;
  throw new BadConfiguration(`\`version\` ${reason}`);
}

async function parseRules(value: unknown): Promise<Map<string, RuleLevel>> {
  const given = entriesOf(value, "`rules`");
  const codes = given.length > 0 ? (await loadAllRules()).map((rule) => rule.code) : [];
  return new Map(
    given.map(([code, level]) => {
      const key = quote(`rules.${code}`);
      return [oneOf(code, codes, `${key} is no rule`), oneOf(level, ruleLevels, `${key} has a bad value`)];
    }),
  );
}

function parseDialects(value: unknown): Settings["dialects"] {
  const given = new Map(entriesOf(value, "`dialects`"));
  for (const key of given.keys()) oneOf(key, ["codeowners"], `${quote(`dialects.${key}`)} is no key`);
  const choices = ["auto", "github", "gitlab"] as const;
  const codeowners = oneOf(given.get("codeowners") ?? "auto", choices, "`dialects.codeowners` has a bad value");
  return codeowners === "auto" ? {} : { codeowners };
}

function parseRelease(value: unknown): Settings["opensshVersion"] {
  const release = parseOpensshVersion(value);
  if (!release && value !== "") throw new BadConfiguration('`opensshVersion` must be a string such as "9.2"');
  return release;
}

function parseAssociations(value: unknown): Configuration["associations"] {
  return entriesOf(value, "`associations`").map(([glob, id]) => {
    if (glob === "") throw new BadConfiguration("`associations` has an empty pattern");
    return [glob, oneOf(id, languageIds, `${quote(`associations.${glob}`)} names no language`)];
  });
}

function parseIgnore(value: unknown): string[] {
  if (Array.isArray(value) && value.every((glob): glob is string => typeof glob === "string" && glob !== "")) {
    return value;
  }
  throw new BadConfiguration("`ignore` must be a list of patterns");
}

function entriesOf(value: unknown, name: string): [string, unknown][] {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new BadConfiguration(`${name} must be an object`);
  }
  return Object.entries(value);
}

function oneOf<Choice extends string>(value: unknown, choices: readonly Choice[], complaint: string): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  const meant = typeof value === "string" ? nearest(value, choices) : undefined;
  if (meant) throw new BadConfiguration(`${complaint}; did you mean ${quote(meant)}?`);
  throw new BadConfiguration(choices.length > 12 ? complaint : `${complaint}; choose from ${choices.join(", ")}`);
}
