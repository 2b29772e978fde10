import { Vocabulary } from "../../shared/vocabulary";
import type { Keyword } from "../keyword";

export const serverKeywords = new Vocabulary<Keyword>("any-case", [
  { name: "Match", value: { kind: "match-criteria" }, repeats: "adds", inMatch: true, description: "Starts a block." },
  { name: "Include", value: { kind: "include" }, repeats: "adds", inMatch: true, description: "Reads other files." },
  { name: "Port", value: { kind: "port" }, default: "22", repeats: "adds", description: "A port to listen on." },
  { name: "ListenAddress", value: { kind: "listen-address" }, repeats: "adds", description: "Where to listen." },
  { name: "HostKey", value: { kind: "path" }, repeats: "adds", description: "A private key of this server." },
  {
    name: "PasswordAuthentication",
    value: { kind: "choice", choices: ["yes", "no"] },
    inMatch: true,
    description: "Whether a password is enough to log in.",
  },
]);
