import type { File } from "../formats/file";
import { severities, type Severity } from "../formats/rule";
import { Document } from "../text/document";
import type { Analysis } from "./analysis";
import { entriesOfLines, parseLine } from "./entries";
import { type Finding, reporterFor, setsLineFeeds } from "./finding";
import { isIgnored } from "./ignore-comments";
import { checkLimits, checkSize, comparableChunks } from "./limits";
import { hasOnlyLoneCr, isCutByLoneCr, mixesLoneCr } from "./lone-cr";
import { firstPlaceholder } from "./placeholders";
import { checkStorage } from "./storage-hazards";

export interface Diagnosis {
  /** In the order of the file. */
  readonly findings: readonly Finding[];
  /** How many more there are. None of those is graver than one that was kept. */
  readonly omitted: number;
  /** Set if there were so many errors that the check stopped, and `omitted` counts only part of the file. */
  readonly cutShort?: boolean;
}

type Take = (finding: Finding) => void;

/** How many lines a format may look at to tell that a file is of another kind. */
const OPENING_LINES = 200;
/** Once no further finding can be kept, the check goes on only to count them, and only up to this many errors. */
const MOST_ERRORS_COUNTED = 10_000;

/** Runs every rule on a file, and keeps the gravest `limit` findings of those that the user has not silenced. */
export async function diagnose(analysis: Analysis, file: File, limit: number): Promise<Diagnosis> {
  const { document, settings } = file;
  if (settings?.ignored) return { findings: [], omitted: 0 };

  const gravest = new Gravest(limit);
  const heaviest = new Map<string, Finding>();
  const keepHeaviest = (cause: string, finding: Finding, weight: number): void => {
    if (weight > (heaviest.get(cause)?.weight ?? 0)) heaviest.set(cause, { ...finding, weight });
  };
  const isSavedWithCr = hasOnlyLoneCr(document);
  const take = (finding: Finding): void => {
    const severity = settings?.rules?.get(finding.code);
    if (severity === "off" || isIgnored(document, document.lineOf(finding.at), finding.code)) return;
    const rated = severity ? { ...finding, severity } : finding;
    // Several rules can see that a file is saved with CR. The gravest speaks for all.
    if (isSavedWithCr && setsLineFeeds(rated)) keepHeaviest("CR", rated, rated.severity === "error" ? 2 : 1);
    else if (rated.weight === undefined) gravest.add(rated);
    else keepHeaviest(rated.code, rated, rated.weight);
  };

  const onlyFinding = checkSize(document) ?? checkKind(analysis, document);
  if (onlyFinding) take(onlyFinding);
  else {
    checkLimits(analysis, document).forEach(take);
    checkStorage(analysis.checker, document).forEach(take);
    await forEachFinding(analysis, file, take, () => gravest.isFull);
  }
  for (const finding of heaviest.values()) gravest.add(finding);
  return { findings: inOrder(document, gravest.kept()), omitted: gravest.omitted, cutShort: gravest.isFull };
}

/** What the rules find in a file's lines, in no order. */
export async function forEachFinding(
  analysis: Analysis,
  file: File,
  found: Take,
  isEnough = (): boolean => false,
): Promise<void> {
  const { document, pause } = file;
  const hasPieces = mixesLoneCr(document) && !analysis.format.hazards.breaksAtLoneCr;
  const take = (finding: Finding): void => {
    if (!hasPieces || !isCutByLoneCr(document, document.lineOf(finding.at))) found(finding);
  };
  const comparable = comparableChunks(analysis, document);
  for (const [index, chunk] of document.chunks.entries()) {
    const reader = index < comparable ? analysis : analysis.withoutDigests;
    reader.findingsIn(chunk).forEach(take);
    if (isEnough()) return;
    await pause();
  }

  const isWhole = comparable === document.chunks.length;
  const compared = isWhole
    ? file
    : { ...file, document: new Document(document.chunks.slice(0, comparable), document.storage) };
  const model = await analysis.modelOf(compared);
  const takeIfJudgeable = ifJudgeable(analysis, document, take);
  for (const rule of analysis.format.rules) await rule.checkFile?.(model, reporterFor(rule, takeIfJudgeable), compared);
}

/** The one finding of a file that only shares its name with the format. */
export function checkKind({ format }: Analysis, document: Document): Finding | undefined {
  const first = document.chunks[0]!;
  if (first.plain && format.skim?.(first.bytes) !== undefined) return undefined;
  const opening = [...entriesOfLines(format, document, 0, OPENING_LINES)];
  const found: Finding[] = [];
  const take = (finding: Finding): number => found.push(finding);
  for (const rule of format.rules) rule.checkKind?.(opening, reporterFor(rule, take));
  return found[0];
}

/** Leaves out what reaches past a placeholder, and all on a line that a deceptive character has spoilt. */
function ifJudgeable({ format }: Analysis, document: Document, take: Take): Take {
  const isSpoilt = (line: number): boolean =>
    !document.locateLine(line)[0].plain && format.hazards.spoils?.(parseLine(format, document, line)) === true;
  let lastLine = -1;
  let judgedUpTo = Infinity;
  return (finding) => {
    const line = document.lineOf(finding.at);
    if (line !== lastLine) judgedUpTo = isSpoilt(line) ? -1 : firstPlaceholder(document.line(line));
    lastLine = line;
    if (finding.at.end <= judgedUpTo) take(finding);
  };
}

function inOrder(document: Document, findings: Finding[]): Finding[] {
  return findings.sort(
    ({ at: one }, { at: other }) =>
      document.chunkIndexOf(one) - document.chunkIndexOf(other) || one.start - other.start,
  );
}

/** Keeps the first findings of each severity, and only counts the rest. */
class Gravest {
  readonly #limit: number;
  readonly #bySeverity: Record<Severity, Finding[]> = { error: [], warning: [], information: [], hint: [] };
  #total = 0;
  #errors = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get omitted(): number {
    return Math.max(0, this.#total - this.#limit);
  }

  get isFull(): boolean {
    return this.#errors > Math.max(this.#limit, MOST_ERRORS_COUNTED);
  }

  add(finding: Finding): void {
    const alike = this.#bySeverity[finding.severity];
    if (alike.length < this.#limit) alike.push(finding);
    if (finding.severity === "error") this.#errors++;
    this.#total++;
  }

  kept(): Finding[] {
    return severities.flatMap((severity) => this.#bySeverity[severity]).slice(0, this.#limit);
  }
}
