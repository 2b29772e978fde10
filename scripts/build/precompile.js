import { readdir, readFile, rm, writeFile } from "node:fs/promises";
import { compileFunction } from "node:vm";
import { tsImport } from "tsx/esm/api";

const { compiledCodeOf, PARAMETERS } = await tsImport("../../server/src/node/compiled-code.ts", import.meta.url);

/** V8 compares only the length of a source with its compiled code, so none may outlive its bundle. */
export async function removeCompiledCode() {
  for (const name of await readdir("dist")) if (name.endsWith(".cache")) await rm(`dist/${name}`);
}

/** Saves the compiled code that node/bundles.ts runs. */
export async function precompile(bundle) {
  // One character past Latin-1, which a library's regular expressions have, doubles the size of the source in memory.
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const source = (await readFile(bundle, "utf8")).replace(/[\u0080-\uffff]/g, escape);
  const { cachedData } = compileFunction(source, PARAMETERS, { produceCachedData: true });
  await Promise.all([writeFile(bundle, source), writeFile(compiledCodeOf(bundle), cachedData)]);
}
