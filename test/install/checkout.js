import { execFile } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { scratchFolder } from "../support/scratch.js";

/** What a user's shell would hold: `npm run` adds its own settings, and puts the checkout's tools on PATH. */
export const environment = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry$)/.test(name))),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.includes("node_modules"))
    .join(":"),
};

/** Gives a program's standard output. If it fails, the error has its `code`, `stdout` and `stderr`. */
export async function run(cwd, [program, ...parameters], variables = {}) {
  const options = { cwd, env: { ...environment, ...variables } };
  const { stdout } = await promisify(execFile)(program, parameters, options).catch((error) => {
    error.message += error.stdout;
    throw error;
  });
  return stdout;
}

export async function commitAll(folder) {
  await run(folder, ["git", "init", "--quiet"]);
  await run(folder, ["git", "add", "--all"]);
  await run(folder, ["git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-qm", "Add files"]);
}

/** A repository of the files as they are now, committed or not, with nothing installed or built. */
export const repository = once(async () => {
  const folder = join(scratchFolder(), "spanline");
  const listing = await run(".", ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of listing.split("\0").filter(existsSync)) cpSync(file, join(folder, file));
  await commitAll(folder);
  return folder;
});

/** A new clone of that repository, under a name that scripts must not trip over. */
export async function freshClone() {
  const clone = join(scratchFolder(), "mes dépôts");
  await run(".", ["git", "clone", "--quiet", await repository(), clone]);
  return clone;
}

/** A fresh clone in which `npm pack` has run. */
export const packed = once(async () => {
  const clone = await freshClone();
  const name = await run(clone, ["npm", "pack"]);
  return { clone, tarball: join(clone, name.trim()) };
});

/** The folder for PATH that a global install of the tarball gives. */
export const globalCommands = once(async () => {
  const prefix = scratchFolder();
  await run(prefix, ["npm", "install", "--global", "--prefix", prefix, (await packed()).tarball]);
  return join(prefix, "bin");
});

function once(make) {
  let made;
  return () => (made ??= make());
}
