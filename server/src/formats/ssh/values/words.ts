import { toLower } from "../../../span/ascii";
import type { ReadOnlySpan } from "../../../span/span";
import { type Fix, guess, safeFix } from "../../rule";
import { nearest } from "../../shared/nearest";
import { quote } from "../../shared/quote";
import { bad, type Fault } from "./fault";

const LONGEST_SLIP = 64;
const MOST_LISTED = 10;

/** What other programs take for `yes` and `no`. */
const flagWords = new Map([
  ...["true", "on", "1", "y", "enable", "enabled"].map((word) => [word, "yes"] as const),
  ...["false", "off", "0", "n", "disable", "disabled", "none"].map((word) => [word, "no"] as const),
]);

/** `strcmp` with any of some ASCII words. */
export function isOneOf(text: ReadOnlySpan, words: readonly string[]): boolean {
  return words.some((word) => spells(text, word));
}

export function spells(text: ReadOnlySpan, word: string): boolean {
  if (text.length !== word.length) return false;
  for (let index = 0; index < word.length; index++) if (text.at(index) !== word.charCodeAt(index)) return false;
  return true;
}

export function spellsInAnyCase(text: ReadOnlySpan, word: string): boolean {
  if (text.length !== word.length) return false;
  for (let index = 0; index < word.length; index++) {
    if (toLower(text.at(index)) !== toLower(word.charCodeAt(index))) return false;
  }
  return true;
}

/** The word that was most likely meant. */
export function meant(text: ReadOnlySpan, words: readonly string[]): string | undefined {
  if (text.length > LONGEST_SLIP) return undefined;
  const written = text.toString();
  const flag = flagWords.get(written.toLowerCase());
  return flag && words.includes(flag) ? flag : nearest(written, words);
}

/** Safe if only the letter case changes. */
export function changeTo(at: ReadOnlySpan, word: string | undefined): Fix | undefined {
  if (word === undefined) return undefined;
  return (spellsInAnyCase(at, word) ? safeFix : guess)(`Change to ${quote(word)}`, at, word);
}

/** "`a`, `b` or `c`". `other` is a last alternative in plain words. */
export function either(words: readonly string[], other?: string): string {
  const all = [...words.map((word) => `\`${word}\``), ...(other ? [other] : [])];
  return all.length > 1 ? `${all.slice(0, -1).join(", ")} or ${all.at(-1)}` : all.join("");
}

/** For a word that is not `what` ("a port"), nor one of `words`. `other` says what else would do. */
export function notA(what: string, at: ReadOnlySpan, words: readonly string[], other?: string): Fault {
  const near = meant(at, words);
  const listed = words.length > MOST_LISTED ? `one such as ${either(words.slice(0, 3), other)}` : either(words, other);
  const advice = near ? `Did you mean \`${near}\`?` : `Write ${listed}.`;
  const problem = at.length > 0 ? `${quote(at)} is not ${what}` : `This lacks ${what}`;
  return bad(at, problem, advice, changeTo(at, near));
}
