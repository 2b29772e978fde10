import iconv from "@vscode/iconv-lite-umd";
import fc from "fast-check";
import { Chunk } from "../../server/src/text/chunk";
import { Document } from "../../server/src/text/document";
import { PLAIN_UTF_8 } from "../../server/src/text/encoding";
import { bytesOf } from "../span/support.js";

export const WINDOWS_1252 = legacy("windows1252");
export const SHIFT_JIS = legacy("shiftjis");

export const textOf = (characters, maxLength = 30) =>
  fc.string({ unit: fc.constantFrom(...characters), maxLength, size: "max" });

/** Bytes around every limit of UTF-8, so mostly invalid. */
export const nearlyUtf8 = fc
  .array(
    fc.constantFrom(
      0x61,
      0x7f,
      0x80,
      0x8f,
      0x90,
      0x9f,
      0xa0,
      0xbf,
      0xc1,
      0xc2,
      0xdf,
      0xe0,
      0xe1,
      0xed,
      0xef,
      0xf0,
      0xf1,
      0xf4,
      0xf5,
    ),
    { maxLength: 24, size: "max" },
  )
  .map((bytes) => Uint8Array.from(bytes));

/** The lines of a text, each with its line break. */
export const linesOf = (text) => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];

/** A document with a chunk for each line, so that small edits meet the edges of chunks. */
export function finelyChunked(text) {
  return new Document(
    linesOf(text).map((line) => new Chunk(bytesOf(line))),
    PLAIN_UTF_8,
  );
}

/** The bytes that an editor saves for a text, by an encoder that is not the one under test. */
export function saved(text, { encoding, bom }) {
  return Buffer.from(iconv.encode((bom ? "\ufeff" : "") + text, encoding.name));
}

function legacy(name) {
  return {
    name,
    family: "legacy",
    byteOrderMark: new Uint8Array(0),
    decode: (bytes) => iconv.decode(bytes, name),
    encode: (text) => iconv.encode(text, name),
  };
}
