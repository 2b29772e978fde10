// Runs `npm ci` when node_modules does not hold what package-lock.json lists, so that a fresh clone needs one command.
// It runs before any dependency exists, so it imports only from Node.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const root = path.resolve(import.meta.dirname, "..");

if (!isUpToDate()) {
  console.log("Installing dependencies with npm ci…");
  process.exitCode = cleanInstall().status ?? 1;
}

function isUpToDate() {
  // npm writes this file last, so an interrupted install has none.
  if (!fs.existsSync(path.join(root, "node_modules", ".package-lock.json"))) return false;
  const { packages } = readJson(path.join(root, "package-lock.json"));
  return Object.entries(packages).every(([folder, locked]) => folder === "" || isInstalled(folder, locked));
}

function isInstalled(folder, locked) {
  const manifest = path.join(root, folder, "package.json");
  // The lock lists the binaries of every platform, marked optional.
  if (!fs.existsSync(manifest)) return Boolean(locked.optional);
  return readJson(manifest).version === locked.version;
}

function cleanInstall() {
  const options = { cwd: root, stdio: "inherit" };
  const npm = process.env.npm_execpath;
  // Without --include, NODE_ENV=production would leave out the build tools. No dependency needs its scripts, and our
  // own `prepare` would come back here. A global install hands its flag down through the environment.
  const command = ["ci", "--include=dev", "--ignore-scripts", "--global=false", "--location=project"];
  if (npm) return spawnSync(process.execPath, [npm, ...command], options);
  return spawnSync(`npm ${command.join(" ")}`, { ...options, shell: true });
}

function readJson(file) {
  return JSON.parse(fs.readFileSync(file, "utf8"));
}
