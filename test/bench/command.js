import { spawnSync } from "node:child_process";
import { costRow, time } from "./measure.js";

const SAMPLES = ["samples/hosts", "samples/crontab", "samples/sshd_config"];

/** The whole of `spanline check` on a small file, against a Node that does nothing. */
export default async function command() {
  const node =
    (...commandLine) =>
    () =>
      spawnSync(process.execPath, commandLine);
  const checks = SAMPLES.map((sample) => [sample, node("dist/cli.cjs", "check", sample)]);
  const times = await time({ idle: node("-e", "0"), ...Object.fromEntries(checks) }, { warmUps: 3, rounds: 31 });
  return SAMPLES.map((sample) => costRow([`check ${sample}`, times[sample]], ["node -e 0", times.idle]));
}
