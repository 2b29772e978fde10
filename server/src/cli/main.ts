#!/usr/bin/env node
// The server and the other commands are bundles of their own, so that neither waits while the other is compiled.
const startsServer = process.argv.slice(2).join(" ") === "lsp --stdio";
module.require(startsServer ? "./server.cjs" : "./program.cjs");
