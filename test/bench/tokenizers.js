import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createToken, Lexer } from "chevrotain";
import { tokenize } from "spanline";
import { scratchFile } from "../support/scratch.js";
import { time, timeRow } from "./measure.js";

const require = createRequire(import.meta.url);
const RULES = { whitespace: /[ \t]+/, comment: /#[^\r\n]*/, value: /[^ \t\r\n#]+/, newline: /\r\n?|\n/ };
const ANY_TOKEN = Object.values(RULES)
  .map(({ source }) => source)
  .join("|");

/** `tokenize` against other ways to find the same tokens. Each must count as many. */
export default async function tokenizers(bytes) {
  const text = Buffer.from(bytes).toString("latin1");
  const lines = text.split(/(?<=\n)/);
  const compiled = new RegExp(ANY_TOKEN, "y");
  const lexer = new Lexer(
    Object.entries(RULES).map(([name, pattern]) => createToken({ name, pattern })),
    { positionTracking: "onlyOffset" },
  );
  const grammar = await loadGrammar();

  const peers = {
    chevrotain: () => lexer.tokenize(text).tokens.length,
    "vscode-textmate": () => sum(lines, (line) => countScopes(grammar, line)),
    "a regular expression, compiled once": () => countMatches(compiled, text),
    "one made for each line": () => sum(lines, (line) => countMatches(new RegExp(ANY_TOKEN, "y"), line)),
    split: () => text.split(/(#[^\r\n]*|[ \t]+|\r\n?|\n)/).filter(Boolean).length,
  };
  const { count } = tokenize(bytes);
  for (const [name, peer] of Object.entries(peers)) assert.equal(peer(), count, name);

  const rows = [];
  for (const [name, peer] of Object.entries(peers)) {
    const times = await time({ own: () => tokenize(bytes).count, peer }, { warmUps: 2, rounds: 7 });
    rows.push(timeRow(["tokenize", times.own], [name, times.peer]));
  }
  const { own } = await time({ own: () => tokenize(bytes).count });
  return [...rows, timeRow(["tokenize", own], ["our scalar scan", timeScalarScan(bytes)])];
}

async function loadGrammar() {
  const oniguruma = require("vscode-oniguruma");
  await oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const patterns = Object.entries(RULES).map(([name, { source }]) => ({ name, match: source }));
  const loadGrammar = async (scopeName) => ({ scopeName, patterns });
  return new (require("vscode-textmate").Registry)({ onigLib: oniguruma, loadGrammar }).loadGrammar("source");
}

/** A grammar is given each line without its break. */
function countScopes(grammar, line) {
  const text = line.replace(/\r?\n$/, "");
  const { tokens } = grammar.tokenizeLine(text, null);
  return tokens.filter(({ startIndex }) => startIndex < text.length).length + Number(text !== line);
}

/** The library falls back to the scalar scan in a process that has no WebAssembly. */
function timeScalarScan(bytes) {
  const program = `
    delete globalThis.WebAssembly;
    const { tokenize } = await import("spanline");
    const { time } = await import("./test/bench/measure.js");
    const bytes = (await import("node:fs")).readFileSync(process.argv[1]);
    console.log((await time({ scalar: () => tokenize(bytes).count })).scalar);`;
  const commandLine = ["--expose-gc", "--input-type=module", "-e", program, scratchFile("input", bytes)];
  return Number(execFileSync(process.execPath, commandLine, { encoding: "utf8" }));
}

function countMatches(pattern, text) {
  let count = 0;
  for (pattern.lastIndex = 0; pattern.test(text);) count++;
  return count;
}

function sum(items, measure) {
  return items.reduce((total, item) => total + measure(item), 0);
}
