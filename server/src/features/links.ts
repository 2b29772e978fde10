import type { Link } from "../formats/assistant";
import type { File } from "../formats/file";
import type { Format } from "../formats/format";
import { entriesOfLines } from "./entries";

const MOST_LINKS = 5000;
/** Any other scheme, such as `command:`, could act when it is clicked. */
const WEB_ADDRESS = /^https?:\/\/./i;

export async function links(format: Format, file: File): Promise<Link[]> {
  if (!format.assistant?.links) return [];
  const found = [];
  for (const entry of entriesOfLines(format, file.document)) {
    for (const link of await format.assistant.links(entry, file)) {
      if ("path" in link || WEB_ADDRESS.test(link.url)) found.push(link);
    }
    if (found.length >= MOST_LINKS) break;
    await file.pause();
  }
  return found.slice(0, MOST_LINKS);
}
