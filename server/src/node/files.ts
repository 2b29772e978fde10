import { readdir, readFile, stat } from "node:fs/promises";
import { resolve, sep } from "node:path";
import type { Files, FileStatus } from "../formats/file";
import { MAX_FILE_SIZE } from "../text/limits";

/** The machine's own file system. */
export const nodeFiles: Files = {
  async read(path) {
    // A device or a pipe might never end.
    const status = await statusOf(path);
    if (status?.kind !== "file" || status.size > MAX_FILE_SIZE) return undefined;
    return readFile(path).catch(() => undefined);
  },
  stat: statusOf,
  async list(path) {
    const entries = await readdir(path, { withFileTypes: true }).catch(() => []);
    return entries.map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }));
  },
  generation: 0,
};

/** A path as formats see it: absolute, with forward slashes. Node takes that form on Windows too. */
export function toPortablePath(path: string): string {
  return resolve(path).replaceAll(sep, "/");
}

async function statusOf(path: string): Promise<FileStatus | undefined> {
  const status = await stat(path).catch(() => undefined);
  if (!status) return undefined;
  const kind = status.isFile() ? "file" : status.isDirectory() ? "folder" : "other";
  return { kind, size: status.size, modified: status.ctimeMs };
}
