import { Analysis } from "../features/analysis";
import { diagnose } from "../features/diagnostics";
import type { Files } from "../formats/file";
import { loadFormat } from "../formats/registry";
import { Document } from "../text/document";
import { SavedFile } from "../text/reading";

const LIST = `${"0.0.0.0 ads.tracker.example\n".repeat(4000)}0.0.0.0 *.example\n`;

/**
 * Uses the time in which the client is still starting. After a short block list, the engine optimises the loops that
 * a long one needs on another thread, and not while the user waits.
 */
export async function warmUp(files: Files): Promise<void> {
  const document = Document.fromText(LIST);
  new SavedFile(document.toArray(), [], document).matching(document);
  const analysis = new Analysis(await loadFormat("hosts"), { path: undefined }, files);
  await diagnose(
    analysis,
    analysis.fileOf(document, () => undefined),
    1,
  );
}
