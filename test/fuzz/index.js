// `npm run fuzz`. The cases run in a child process, so that one that hangs or kills it can be named too.
import { fork } from "node:child_process";
import { randomInt } from "node:crypto";
import { fileURLToPath } from "node:url";
import { Command, InvalidArgumentError, Option } from "commander";
import { formats } from "../support/formats.js";

const PATIENCE_SECONDS = 30;

const { seed, seconds, language } = new Command("npm run fuzz --")
  .option("--seed <number>", "of the first case; each next one counts on", wholeNumber, randomInt(2 ** 30))
  .option("--seconds <number>", "how long to go on; 0 runs one case", wholeNumber, 300)
  .addOption(new Option("--language <id>", "only this one").choices(formats.map(({ id }) => id)))
  .parse()
  .opts();

const ids = language ? [language] : formats.map(({ id }) => id);
const worker = fork(fileURLToPath(new URL("worker.js", import.meta.url)), [seed, seconds, ...ids]);
const watchdog = setTimeout(() => worker.kill("SIGKILL"), PATIENCE_SECONDS * 1000);
const findings = new Set();
let current = { id: ids[0], seed };
let cases = 0;

worker.on("message", ({ starts, finding }) => {
  watchdog.refresh();
  if (finding) return report(finding);
  current = starts;
  cases++;
});

worker.on("close", (code) => {
  clearTimeout(watchdog);
  if (code !== 0) report(`This case ended the process, or gave no answer in ${PATIENCE_SECONDS} s.`);
  console.log(`From seed ${seed}: cases ${cases}, findings ${findings.size}.`);
  process.exitCode = findings.size > 0 ? 1 : 0;
});

function report(finding) {
  findings.add(finding);
  console.log(`${current.id}: ${finding}`);
  console.log(`  To repeat: npm run fuzz -- --language ${current.id} --seed ${current.seed} --seconds 0\n`);
}

function wholeNumber(text) {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}
