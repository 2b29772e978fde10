#!/usr/bin/env node
import { runBundle } from "../node/bundles";

// The server and the other commands are bundles of their own, so that neither waits while the other is compiled.
runBundle(process.argv.slice(2).join(" ") === "lsp --stdio" ? "server" : "program");
