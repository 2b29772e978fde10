import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

const RULE = "=".repeat(80);

/** Writes the licence of every package that has code in a bundle. `metafiles` are esbuild's. */
export function writeNotices(metafiles) {
  const files = metafiles.flatMap(bundledFiles);
  const folders = [...files.flatMap(packageFolderOf), ...files.flatMap(prebundledIn)];
  const notices = [...new Set(folders.map(noticeOf))].sort();
  const introduction = "Spanline's bundles hold code from these packages, each under its own licence.";
  writeFileSync("dist/THIRD-PARTY-NOTICES.txt", `${[introduction, ...notices].join("\n\n")}\n`);
}

function bundledFiles({ outputs }) {
  return Object.values(outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([file]) => file);
}

function packageFolderOf(file) {
  return file.match(/^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [];
}

/**
 * A file that is itself a bundle, as in iconv-lite-umd and vscode-uri, names its parts only in its source map. It ships without
 * their licences, so they are development dependencies of ours.
 */
function prebundledIn(file) {
  if (!existsSync(`${file}.map`)) return [];
  const { sources } = JSON.parse(readFileSync(`${file}.map`, "utf8"));
  return sources.flatMap(packageFolderOf).map((folder) => folder.slice(folder.lastIndexOf("node_modules/")));
}

function noticeOf(folder) {
  const licence = existsSync(folder) && readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!licence) throw new Error(`Code from ${folder} is bundled, but no licence file is there.`);
  const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const text = readFileSync(`${folder}/${licence}`, "utf8").replaceAll("\r\n", "\n").trim();
  return `${RULE}\n${name} (${license})\n${RULE}\n\n${text}`;
}
