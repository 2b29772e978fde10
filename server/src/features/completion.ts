import type { Completions } from "../formats/assistant";
import type { File } from "../formats/file";
import { showInvisible } from "../formats/shared/quote";
import { within } from "../span/cut";
import { Locator } from "../text/locator";
import type { Position, Range } from "../text/position";
import type { Analysis } from "./analysis";
import { parseLine } from "./entries";
import { modelWithinLimits, unlessOverLimit } from "./limits";
import { commentOf } from "./tokens";

const MOST_CHOICES = 500;

export interface Completion extends Omit<Completions, "replace"> {
  readonly range: Range;
  /** Whether there were too many to list, so that typing on should ask again. */
  readonly partial: boolean;
}

export async function complete(analysis: Analysis, file: File, position: Position): Promise<Completion | undefined> {
  const { format } = analysis;
  const locator = new Locator(file.document);
  const at = locator.spanAt(position);
  if (!at) return undefined;
  const entry = parseLine(format, file.document, position.line);
  if (at.start > entry.line.text.end || at.start > (commentOf(format, entry)?.start ?? Infinity)) return undefined;

  const model = (): Promise<unknown> => modelWithinLimits(analysis, file);
  const found = await unlessOverLimit(() => format.assistant?.complete?.({ at, entry, file, model }));
  if (!found) return undefined;
  const { replace, kind } = found;
  // Some names come from the file or from the disk, and an editor would show and insert them as they are.
  const choices = found.choices.filter(({ name }) => showInvisible(name) === name);
  const range = locator.rangeOf(replace);
  if (choices.length <= MOST_CHOICES) return { range, kind, choices, partial: false };

  const typed = within(replace, replace.start, at.start).toString().toLowerCase();
  const matching = choices.filter(({ name }) => name.toLowerCase().includes(typed));
  return { range, kind, choices: matching.slice(0, MOST_CHOICES), partial: true };
}
