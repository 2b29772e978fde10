import { statSync } from "node:fs";
import path from "node:path";

/** The full path of a program in one of PATH's folders, or undefined. */
export function findOnPath(program) {
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter(Boolean);
  return folders.map((folder) => path.join(folder, program)).find(isFile);
}

function isFile(file) {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
