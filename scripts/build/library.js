import { writeFile } from "node:fs/promises";
import { build } from "esbuild";
import ts from "typescript";

const entry = "server/src/span/index.ts";
const folder = "dist/library";

/** Builds one CommonJS copy of the library and an ES module that passes it on, so both share the same classes. */
export async function buildLibrary() {
  await build({
    entryPoints: [entry],
    outfile: `${folder}/index.js`,
    bundle: true,
    platform: "node",
    target: "node20",
  });
  await writeFile(`${folder}/package.json`, '{ "type": "commonjs" }\n');
  await writeFile(`${folder}/index.mjs`, 'export * from "./index.js";\n');
  await writeFile(`${folder}/index.d.mts`, 'export * from "./index.js";\n');
  emitTypes();
}

function emitTypes() {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ".");
  const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: "server/src/span" };
  const { diagnostics } = ts.createProgram([entry], { ...options, ...emit, types: [], outDir: folder }).emit();
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}
