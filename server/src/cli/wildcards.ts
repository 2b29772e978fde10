import { readdir } from "node:fs/promises";
import { format, parse } from "node:path";
import picomatch from "picomatch/posix";

/**
 * The shells of Windows hand `*` and `?` to the program, and no name there can hold them. As in other shells, a pattern
 * that matches nothing stays as it is.
 */
export async function expandWildcards(paths: readonly string[]): Promise<readonly string[]> {
  if (process.platform !== "win32") return paths;
  const expansions = await Promise.all(paths.map(expand));
  return expansions.flatMap((found, index) => (found.length > 0 ? found : paths[index]!));
}

async function expand(pattern: string): Promise<string[]> {
  const { root, dir, base } = parse(pattern);
  if (!/[*?]/.test(pattern.slice(root.length))) return [pattern];
  const matches = picomatch(base.replace(/[[\](){}!+@|]/g, "\\$&"), { dot: true, nocase: true });
  const found = [];
  for (const folder of await expand(dir)) {
    const names = await readdir(folder || ".").catch(() => []);
    for (const name of names.sort()) if (matches(name)) found.push(format({ root, dir: folder, base: name }));
  }
  return found;
}
