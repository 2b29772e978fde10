import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { load } from "js-yaml";
import { createMessageConnection } from "vscode-languageserver/node";
import { codeBlocks } from "../support/docs.js";
import { manifest } from "../support/manifest.js";
import { scratchFolder } from "../support/scratch.js";
import { globalCommands, packed, repository, run } from "./checkout.js";

const TSC = resolve("node_modules/typescript/bin/tsc");

const program = `
const reader = new spanline.SpanReader(new TextEncoder().encode("Hello World"));
const values: string[] = [];
while (reader.moveNext()) if (reader.kind === spanline.TokenKind.Value) values.push(reader.value.toString());
console.log(values.join());
// @ts-expect-error A read-only span has no way to write.
export type Write = spanline.ReadOnlySpan["set"];
`;

const consumerFiles = {
  "package.json": "{}",
  "tsconfig.json": JSON.stringify({ compilerOptions: { module: "node16", target: "es2022", strict: true } }),
  "imports.mts": `import * as spanline from "spanline";${program}`,
  "requires.cts": `import spanline = require("spanline");${program}`,
  hosts: "192.0.2.300 web\n",
};

const failsOnHosts = (folder, command) =>
  assert.rejects(run(folder, [command, "check", "hosts"]), { code: 1, stdout: /^hosts:1:\d+: error/ });

const sources = {
  "the tarball": async () => (await packed()).tarball,
  "a git URL": async () => `git+${pathToFileURL(await repository())}`,
};

for (const [name, source] of Object.entries(sources)) {
  describe(`npm install from ${name}`, () => {
    const consumer = scratchFolder(consumerFiles);
    const command = join(consumer, "node_modules/.bin/spanline");
    before(async () => run(consumer, ["npm", "install", await source()]));

    it("brings the licences, and no source or other package", () => {
      const files = readdirSync(join(consumer, "node_modules"), { recursive: true });
      assert.ok(files.includes("spanline/LICENSE") && files.includes("spanline/dist/THIRD-PARTY-NOTICES.txt"));
      const wanted = /^(\.|spanline(\/(dist.*(?<!\.map)|schemas.*|LICENSE|README\.md|package\.json))?$)/;
      assert.deepEqual(
        files.filter((file) => !wanted.test(file)),
        [],
      );
    });

    it("gives spanline check", () => failsOnHosts(consumer, command));

    it("gives spanline lsp", async () => {
      const server = spawn(command, ["lsp", "--stdio"], { cwd: consumer });
      const connection = createMessageConnection(server.stdout, server.stdin);
      connection.listen();
      const { serverInfo } = await connection.sendRequest("initialize", { processId: null, capabilities: {} });
      await connection.sendRequest("shutdown");
      const [[code]] = await Promise.all([once(server, "exit"), connection.sendNotification("exit")]);
      assert.deepEqual([serverInfo.version, code], [manifest.version, 0]);
    });

    it("gives the typed library, by import and by require", async () => {
      await run(consumer, ["node", TSC]);
      assert.equal(await run(consumer, ["node", "imports.mjs"]), "Hello,World\n");
      assert.equal(await run(consumer, ["node", "requires.cjs"]), "Hello,World\n");
    });
  });
}

describe("npm install --global", () => {
  const project = scratchFolder(consumerFiles);

  it("gives the command from the tarball", async () => failsOnHosts(project, join(await globalCommands(), "spanline")));

  it("gives the command from a git URL", async () => {
    const prefix = scratchFolder();
    await run(prefix, ["npm", "install", "--global", "--prefix", prefix, await sources["a git URL"]()]);
    await failsOnHosts(project, join(prefix, "bin/spanline"));
  });
});

describe("the GitHub Actions example", () => {
  it("fetches the command, annotates an error and fails", async () => {
    const commit = await run(await repository(), ["git", "rev-parse", "HEAD"]);
    const { jobs } = load(codeBlocks("docs/command.md", "yaml").find((block) => block.includes("jobs:")));
    const source = `${await sources["a git URL"]()}#${commit.trim()}`;
    const step = jobs.spanline.steps.at(-1).run.replace("git+REPOSITORY#COMMIT", source);
    // npx keeps what it fetches beside npm's cache.
    const project = scratchFolder({ hosts: consumerFiles.hosts });
    await assert.rejects(run(project, step.split(" "), { npm_config_cache: scratchFolder() }), {
      code: 1,
      stdout: /^::error file=hosts,/,
    });
  });
});
