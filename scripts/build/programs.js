import { build } from "esbuild";

/** Bundles the three programs. The command loads the server's bundle only for `spanline lsp`. */
export async function bundlePrograms() {
  await build({
    entryPoints: {
      client: "client/src/main.ts",
      server: "server/src/lsp/main.ts",
      cli: "server/src/cli/main.ts",
    },
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    bundle: true,
    platform: "node",
    mainFields: ["module", "main"],
    target: "node20",
    external: ["vscode", "./server.cjs"],
    // White space stays, because c8 maps a bundle without it to the wrong lines.
    minifySyntax: true,
    sourcemap: true,
    logLevel: "warning",
  });
}
