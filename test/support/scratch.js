import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const root = mkdtempSync(join(tmpdir(), "spanline-"));
process.on("exit", () => rmSync(root, { recursive: true, force: true }));

/** A new folder that goes when the tests end. `files` maps relative paths to text or bytes. */
export function scratchFolder(files = {}) {
  const folder = mkdtempSync(join(root, "scratch-"));
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
  return folder;
}

/** The path of a new file, alone in its folder. */
export function scratchFile(name, content) {
  return join(scratchFolder({ [name]: content }), name);
}
