import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { Analysis } from "../features/analysis";
import type { File } from "../formats/file";
import { loadFormat } from "../formats/registry";
import type { Settings } from "../formats/settings";
import { nodeFiles, toPortablePath } from "../node/files";
import { isBinary } from "../text/binary";
import { Document } from "../text/document";
import { MAX_FILE_SIZE } from "../text/limits";
import { configurationOf } from "./configuration";
import { Failure, onFile } from "./failure";

export const STANDARD_INPUT = "-";

export interface InputOptions {
  readonly language?: string;
  readonly opensshVersion?: Settings["opensshVersion"];
}

/** A file that was named on the command line, or found under a folder that was. */
export interface Input {
  /** As the user would write it. */
  readonly name: string;
  /** As they were read. */
  readonly bytes: Uint8Array;
  readonly analysis: Analysis;
  readonly file: File;
}

/** `fallback` is the language of a file whose name tells nothing. */
export async function openInput(name: string, options: InputOptions, fallback?: string): Promise<Input> {
  const path = name === STANDARD_INPUT ? undefined : toPortablePath(name);
  const { settings, language: known } = await configurationOf(path);
  const language = options.language ?? known ?? fallback;
  if (!language && path === undefined) {
    throw new Failure("standard input has no name to tell its language; give --language");
  }

  const bytes = await onFile(name, () => readBytes(name));
  const document = Document.fromFile(bytes);
  if (isBinary(document)) throw new Failure(`${name}: is a binary file`);
  if (!language) throw new Failure(`${name}: the name does not tell the language; give --language`);

  const opensshVersion = options.opensshVersion ?? settings.opensshVersion;
  const analysis = new Analysis(
    await loadFormat(language),
    { path, settings: { ...settings, opensshVersion } },
    nodeFiles,
  );
  return { name, bytes, analysis, file: analysis.fileOf(document, () => undefined) };
}

async function readBytes(name: string): Promise<Uint8Array> {
  if (name === STANDARD_INPUT) return readStream(name, process.stdin);
  const status = await stat(name);
  if (status.size > MAX_FILE_SIZE) throw tooLarge(name);
  return status.isFile() ? readFile(name) : readStream(name, createReadStream(name));
}

async function readStream(name: string, stream: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const parts = [];
  let size = 0;
  for await (const part of stream) {
    size += part.length;
    if (size > MAX_FILE_SIZE) throw tooLarge(name);
    parts.push(part);
  }
  return Buffer.concat(parts);
}

function tooLarge(name: string): Failure {
  return new Failure(`${name}: is larger than the limit of ${MAX_FILE_SIZE / 2 ** 20} MiB`);
}
