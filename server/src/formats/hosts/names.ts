import { equalsIgnoringCase } from "../../span/ascii";
import { FirstSeen, hashIgnoringCase } from "../../span/hash";
import { lastAtMost } from "../../span/search";
import type { ReadOnlySpan } from "../../span/span";
import { through } from "../../span/cut";
import type { Pause } from "../file";
import type { IpAddress } from "../shared/ip-address";
import type { HostsEntry } from "./parse";

/** The names of a chunk, as rows of numbers: a block list has too many for an object each. */
export interface NameRows {
  /** From the first name to the last. */
  readonly text: ReadOnlySpan | undefined;
  readonly rows: Int32Array;
}

enum Column {
  Start,
  Length,
  /** Of the name, with the address family in the lowest bit. */
  Hash,
  Address,
}
const WIDTH = 4;

export function digest(entries: Iterable<HostsEntry>): NameRows {
  const rows = [];
  let first: ReadOnlySpan | undefined;
  let last: ReadOnlySpan | undefined;
  for (const { address, zone, names } of entries) {
    if (!address || zone) continue;
    for (const name of names) {
      first ??= name;
      last = name;
      const hash = (hashIgnoringCase(name) & ~1) | Number(address.length === 16);
      rows.push(name.start - first.start, name.length, hash, fold(address));
    }
  }
  return { text: first && last && through(first, last), rows: new Int32Array(rows) };
}

/** Every name that glibc can find in a file, numbered in order. */
export class Names {
  readonly #chunks: NameRows[] = [];
  readonly #firstNumbers = [0];

  static async combine(digests: AsyncIterable<NameRows>): Promise<Names> {
    const names = new Names();
    for await (const chunk of digests) {
      names.#chunks.push(chunk);
      names.#firstNumbers.push(names.#firstNumbers.at(-1)! + chunk.rows.length / WIDTH);
    }
    return names;
  }

  /** Calls `found` for each name that an earlier line gives another address of the same family. */
  async findSecondAddresses(pause: Pause, found: (name: ReadOnlySpan, first: ReadOnlySpan) => void): Promise<void> {
    const same = (one: number, other: number): boolean => equalsIgnoringCase(this.#name(one), this.#name(other));
    const seen = new FirstSeen(this.#firstNumbers.at(-1)!, same);
    let number = 0;
    for (const { rows } of this.#chunks) {
      for (let row = 0; row < rows.length; row += WIDTH, number++) {
        const first = seen.add(number, rows[row + Column.Hash]!);
        if (first === number || this.#cell(first, Column.Address) === rows[row + Column.Address]) continue;
        found(this.#name(number), this.#name(first));
      }
      await pause();
    }
  }

  /** Each place where a name stands, in order. */
  find(name: ReadOnlySpan): ReadOnlySpan[] {
    const hash = hashIgnoringCase(name) | 1;
    const found = [];
    for (const { text, rows } of this.#chunks) {
      for (let row = 0; row < rows.length; row += WIDTH) {
        if ((rows[row + Column.Hash]! | 1) !== hash) continue;
        found.push(text!.slice(rows[row + Column.Start]!, rows[row + Column.Length]));
      }
    }
    return found.filter((candidate) => equalsIgnoringCase(candidate, name));
  }

  #name(number: number): ReadOnlySpan {
    const { text } = this.#chunks[lastAtMost(this.#firstNumbers, number)]!;
    return text!.slice(this.#cell(number, Column.Start), this.#cell(number, Column.Length));
  }

  #cell(number: number, column: Column): number {
    const index = lastAtMost(this.#firstNumbers, number);
    return this.#chunks[index]!.rows[(number - this.#firstNumbers[index]!) * WIDTH + column]!;
  }
}

/** An address in 32 bits: exact for IPv4. Two IPv6 addresses that collide cost a warning, and cause no false one. */
function fold(address: IpAddress): number {
  const factor = address.length === 4 ? 256 : 0x01000193;
  let folded = 0;
  for (const byte of address) folded = (Math.imul(folded, factor) + byte) | 0;
  return folded;
}
