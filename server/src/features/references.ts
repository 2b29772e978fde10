import type { Mention } from "../formats/assistant";
import { BadQuery } from "../formats/explain";
import type { File } from "../formats/file";
import type { Format } from "../formats/format";
import type { Edit } from "../formats/rule";
import { spanOf } from "../span/ascii";
import type { Document } from "../text/document";
import { Locator } from "../text/locator";
import type { Position } from "../text/position";
import { entriesOfLines, parseLine } from "./entries";
import { assertUncrowded } from "./limits";

export function mentionAt(format: Format, document: Document, position: Position): Mention | undefined {
  const offset = new Locator(document).spanAt(position)?.start;
  if (offset === undefined) return undefined;
  const mentions = format.assistant?.naming?.mentions(parseLine(format, document, position.line));
  return mentions?.find(({ at }) => at.start <= offset && offset <= at.end);
}

/** Every mention in the file of the name at a position. */
export async function references(format: Format, { document, pause }: File, position: Position): Promise<Mention[]> {
  const naming = format.assistant?.naming;
  const name = mentionAt(format, document, position)?.at;
  if (!naming || !name) return [];
  assertUncrowded(document, "search");
  const found = [];
  let line = 0;
  for (const entry of entriesOfLines(format, document)) {
    for (const mention of naming.mentions(entry)) if (naming.same(mention.at, name)) found.push(mention);
    if (++line % 1000 === 0) await pause();
  }
  return found;
}

export async function definitions(format: Format, file: File, position: Position): Promise<Mention[]> {
  const all = await references(format, file, position);
  const defining = all.filter(({ defines }) => defines);
  return defining.length > 0 ? defining : all.slice(0, 1);
}

/** Throws `BadQuery` for a name that the format would not read as one. */
export async function rename(format: Format, file: File, position: Position, name: string): Promise<Edit[]> {
  const refusal = /^\S+$/.test(name) ? format.assistant?.naming?.refuse(spanOf(name)) : "A name is one word.";
  if (refusal !== undefined) throw new BadQuery(refusal);
  return (await references(format, file, position)).map(({ at }) => ({ at, text: name }));
}
