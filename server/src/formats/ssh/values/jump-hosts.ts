// ProxyJump, as `parse_jump` reads it in readconf.c: from the raw line, so quotes and spaces stay in.
import { Byte, utf8 } from "../../../span/ascii";
import { cut, peek, split } from "../../../span/cut";
import type { ReadOnlySpan } from "../../../span/span";
import { guess } from "../../rule";
import { quote } from "../../shared/quote";
import { checkPort, cutHostAndPort, isDomain } from "./endpoints";
import { bad, type Faults, misread } from "./fault";
import type { Grammar } from "./grammar";
import { spellsInAnyCase } from "./words";

const SCHEME = utf8("ssh://");

export const jumpHosts: Grammar = {
  most: Infinity,
  words: ["none"],
  *check({ rest }) {
    const [beforeHash, comment] = cut(rest, Byte.Hash);
    const hops = beforeHash.trim();
    if (comment && spellsInAnyCase(hops, "none")) {
      yield misread(hops, "With a comment after it, `none` is the name of a host", "Give the comment its own line.");
    }
    for (const hop of split(hops, Byte.Comma)) yield* checkHop(hop, hops);
  },
};

/** The host of each hop, without its user and port. */
export function jumpHostsIn(hops: ReadOnlySpan): ReadOnlySpan[] {
  if (spellsInAnyCase(hops, "none")) return [];
  return split(hops, Byte.Comma).flatMap((hop) => cutHop(hop).parts?.host ?? []);
}

function cutHop(hop: ReadOnlySpan): { isUri: boolean; at: number; parts: ReturnType<typeof cutHostAndPort> } {
  const isUri = hop.startsWith(SCHEME);
  const authority = isUri ? hop.slice(SCHEME.length, hop.length - SCHEME.length - Number(endsInSlash(hop))) : hop;
  const at = isUri ? authority.indexOf(Byte.At) : authority.lastIndexOf(Byte.At);
  return { isUri, at, parts: cutHostAndPort(authority.slice(at + 1)) };
}

function* checkHop(hop: ReadOnlySpan, hops: ReadOnlySpan): Faults {
  const { isUri, at, parts } = cutHop(hop);
  if (at === 0 || !parts || parts.host.length === 0 || (isUri && !isDomain(parts.host))) {
    const problem = hop.length > 0 ? `${quote(hop)} is not a jump host` : "This list has an empty entry";
    yield bad(hop.length > 0 ? hop : hops, problem, "Write `[user@]host[:port]`, with commas between hosts.");
    return;
  }
  const [badPort] = parts.port?.length ? checkPort({ span: hop, text: hop }, parts.port) : [];
  if (badPort) yield badPort;
  else if (parts.host.indexOfAny([Byte.Space, Byte.Tab]) !== -1) {
    const fix = hop.trim().length < hop.length ? guess("Remove the space", hop, hop.trim().toString()) : undefined;
    yield misread(hop, "ssh takes the space as part of this jump host", "Put only commas between hosts.", fix);
  }
}

function endsInSlash(uri: ReadOnlySpan): boolean {
  return uri.length > SCHEME.length && peek(uri, uri.length - 1) === Byte.Slash;
}
