import { readFileSync } from "node:fs";

export const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** A relative path for each name, suffix and pattern that the manifest claims. */
export const claimedPaths = manifest.contributes.languages.flatMap(
  ({ filenames = [], extensions = [], filenamePatterns = [] }) => [
    ...filenames,
    ...extensions.map((extension) => `office${extension}`),
    ...filenamePatterns.map((pattern) => pattern.replace("**/", "").replace("*", "office").replaceAll("?", "x")),
  ],
);

/** Paths that come close to those. */
export const unclaimedPaths = ["known_hosts", "hosts.allow", "robots.txt.md", "config", "cron.daily/job", "fstab.c"];
