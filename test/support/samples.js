import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { formatOfPath } from "./formats.js";

/** The texts of a format's files in samples/. */
export function samplesOf(format) {
  return readdirSync("samples", { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name).replaceAll("\\", "/"))
    .filter((path) => formatOfPath(`/${path}`) === format)
    .map((path) => readFileSync(path, "utf8"));
}

/** Right and wrong lines of a format: those of its samples and of its rules' examples. */
export function linesOf(format) {
  const examples = format.rules.flatMap(({ example }) => [example.fires, example.passes]);
  const texts = [...samplesOf(format), ...examples.filter((text) => typeof text === "string")];
  return [...new Set(texts.flatMap((text) => text.split("\n")))].filter((line) => line.length < 200);
}
