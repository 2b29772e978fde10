import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { compiledCodeOf, PARAMETERS } from "./compiled-code";

/** Runs a bundle that lies beside the one that is running, from its compiled code if there is any for this Node. */
export function runBundle(name: "server" | "program"): void {
  const filename = join(__dirname, `${name}.cjs`);
  const compiled = compiledCodeOf(filename);
  if (!existsSync(compiled)) {
    module.require(filename);
    return;
  }
  // A bundle that has compiled code is all ASCII.
  const source = readFileSync(filename).toString("latin1");
  const run = compileFunction(source, PARAMETERS, { filename, cachedData: readFileSync(compiled) });
  run.call(undefined, module, module.require.bind(module), __dirname);
}
