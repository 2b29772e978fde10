// The build saves V8's compiled code beside a bundle. Compiling is half of the time that a short command adds to Node's.
import { statSync } from "node:fs";

/** The names by which a bundle knows what Node gives a module. */
export const PARAMETERS = ["module", "require", "__dirname"];

/**
 * Where a bundle's compiled code lies, if this very Node made it. V8 checks only its own version, so it takes the code
 * of another build of Node, such as the one for another system, and then runs it wrongly.
 */
export function compiledCodeOf(bundle: string): string {
  const { version, platform, arch, execPath } = process;
  return `${bundle}.${version}-${platform}-${arch}-${statSync(execPath).size}.cache`;
}
