import { Vocabulary } from "../../shared/vocabulary";
import type { Keyword } from "../keyword";

export const clientKeywords = new Vocabulary<Keyword>("any-case", [
  { name: "Host", value: { kind: "host-patterns" }, repeats: "adds", description: "Starts a block for some hosts." },
  { name: "Match", value: { kind: "match-criteria" }, repeats: "adds", description: "Starts a conditional block." },
  { name: "Include", value: { kind: "include" }, repeats: "adds", description: "Reads other files here." },
  { name: "HostName", value: { kind: "word" }, tokens: "h", description: "The real name or address to connect to." },
  { name: "User", value: { kind: "word" }, description: "The account to log in to." },
  { name: "Port", value: { kind: "port" }, default: "22", description: "The port to connect to." },
  { name: "IdentityFile", value: { kind: "path" }, repeats: "adds", description: "A private key to try." },
  { name: "IgnoreUnknown", value: { kind: "word" }, description: "Unknown keywords to pass over." },
  { name: "ProxyJump", value: { kind: "jump-hosts" }, description: "Hosts to connect through." },
  { name: "ProxyCommand", value: { kind: "command" }, description: "A command that carries the connection." },
  { name: "LocalForward", value: { kind: "local-forward" }, repeats: "adds", description: "Forwards a local port." },
]);
