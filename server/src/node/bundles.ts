import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compileFunction } from "node:vm";

/** The names by which a bundle knows what Node gives a module. The build compiles with the same. */
const PARAMETERS = ["module", "require", "__dirname"];

/**
 * Runs a bundle that lies beside the one that is running, from the code that the build compiled for it. Another
 * version of Node refuses that code, and compiles the source as usual.
 */
export function runBundle(name: "server" | "program"): void {
  const filename = join(__dirname, `${name}.cjs`);
  if (!existsSync(`${filename}.cache`)) {
    module.require(filename);
    return;
  }
  // A bundle that has compiled code is all ASCII.
  const cachedData = readFileSync(`${filename}.cache`);
  compileFunction(readFileSync(filename).toString("latin1"), PARAMETERS, { filename, cachedData }).call(
    undefined,
    module,
    module.require.bind(module),
    __dirname,
  );
}
