import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { atExit, stopProcessGroup } from "./stop.js";

// Port 0 lets the system pick a free one.
const SERVER_FLAGS = ["--bind-addr=127.0.0.1:0", "--disable-proxy"];
const LISTENING = /HTTP server listening on (http:\/\/127\.0\.0\.1:\d+)\//;

/** Starts code-server on loopback and waits until it listens. */
export async function startServer({ node, entry }, { flags, environment }) {
  // code-server gives a shell to whoever reaches it, so even loopback needs a password.
  const password = randomBytes(12).toString("hex");
  const child = spawn(node, [entry, ...flags, ...SERVER_FLAGS], {
    env: { ...environment, PASSWORD: password },
    stdio: ["ignore", "pipe", "pipe"],
    detached: true,
  });
  const exited = new Promise((resolve) => child.once("exit", resolve));
  const stop = atExit(() => stopProcessGroup(child));
  return { origin: await originOf(child), password, exited, stop };
}

/** The output is shown only on failure: a healthy start prints stack traces about the native modules left unbuilt. */
function originOf(child) {
  return new Promise((resolve, reject) => {
    let output = "";
    function read(chunk) {
      output += chunk;
      const origin = LISTENING.exec(output)?.[1];
      if (!origin) return;
      // The streams keep flowing without a listener, so the server never blocks on a full pipe.
      child.stdout.off("data", read);
      child.stderr.off("data", read);
      resolve(origin);
    }
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    child.once("error", reject);
    child.once("close", () => reject(new Error(`code-server stopped before it listened:\n${output}`)));
  });
}
