import { expandTokens, type Tokens } from "../config/expand";
import type { Value } from "./options";

/** `ssh -G` prints these with `~` and tokens expanded, and these with tokens alone. All others are expanded later. */
const PATHS = new Set(["controlpath", "identityagent", "forwardagent", "userknownhostsfile", "revokedhostkeys"]);
const TEXTS = new Set(["user", "remotecommand", "setenv", "versionaddendum", "localforward", "remoteforward"]);
const FORWARDS = new Set(["localforward", "remoteforward", "dynamicforward"]);

/** What ssh does to the values once it has read them all. */
export function finish(values: ReadonlyMap<string, readonly Value[]>, tokens: Tokens): Map<string, Value[]> {
  const clearsForwards = values.get("clearallforwardings")?.[0]?.text === "yes";
  const withUser = { ...tokens, r: tokens.r && expandTokens(tokens.r, tokens) };
  const finished = new Map<string, Value[]>();
  for (const [name, list] of values) {
    if (list.length === 0 || (clearsForwards && FORWARDS.has(name))) continue;
    finished.set(
      name,
      list.map((value) => ({ ...value, text: expand(name, value.text, name === "user" ? tokens : withUser) })),
    );
  }
  return finished;
}

function expand(name: string, text: string, tokens: Tokens): string {
  if (name === "hostname") return tokens.h ?? text;
  if (PATHS.has(name)) {
    return expandTokens(text.replace(/(?<=^| )~(?=\/|$)/g, tokens.d === undefined ? "~" : "%d"), tokens);
  }
  return TEXTS.has(name) ? expandTokens(text, tokens) : text;
}
