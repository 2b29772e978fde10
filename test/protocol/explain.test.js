import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { URI } from "vscode-uri";
import { scratchFolder } from "../support/scratch.js";
import { PULLING, useServer } from "../support/server.js";

const uriOf = (...names) => URI.file(join(...names)).toString();

describe("explain over the protocol", () => {
  const server = useServer();
  const explain = ({ uri }, queries, options) =>
    server.request("spanline/explain", { textDocument: { uri }, queries, options });

  it("tells the client what to ask", async () => {
    const form = ({ uri }) => server.request("spanline/explainForm", { textDocument: { uri } });
    const { query, options } = await form(server.open("", { language: "robots-txt" }));
    assert.match(query.label, /URL/);
    assert.deepEqual(
      options.map(({ name }) => name),
      ["agent"],
    );
    assert.equal(await form(server.open("", { language: "spanline" })), null);
  });

  it("answers from the buffer, with the deciding line", async () => {
    const document = server.open("# lab\n192.0.2.1 web\n");
    document.replace("192.0.2.1", "192.0.2.9");
    const [found, missing] = await explain(document, ["WEB", "db"]);
    assert.match(found.summary, /192\.0\.2\.9/);
    assert.deepEqual(found.place, { uri: document.uri, line: 1 });
    assert.equal(missing.place, null);
  });

  it("refuses a request that does not suit the language, in words for the user", async () => {
    await assert.rejects(explain(server.open(""), ["web"], { agent: "x" }), { message: "hosts takes no --agent" });
  });
});

describe("a repository with a CODEOWNERS file", () => {
  const workspace = { ...PULLING.workspace, configuration: true, didChangeWatchedFiles: { dynamicRegistration: true } };
  let settings = {};
  const server = useServer({
    capabilities: { ...PULLING, workspace },
    answers: { "workspace/configuration": () => [settings] },
  });
  const repository = (text) => scratchFolder({ ".git/HEAD": "", ".github/CODEOWNERS": text, "src/main.c": "" });
  const openIn = (root) => {
    const path = join(root, ".github/CODEOWNERS");
    return server.open(readFileSync(path, "utf8"), { language: "codeowners", uri: uriOf(path) });
  };
  const owners = (uri) => server.request("spanline/owners", { textDocument: { uri } });

  it("names the owners of a file that is not open, from unsaved rules too", async () => {
    const root = repository("* @everyone\n/src/ @core\n");
    const [saved] = await owners(uriOf(root, "src/main.c"));
    assert.match(saved.summary, /@core/);
    assert.deepEqual(saved.place, { uri: uriOf(root, ".github/CODEOWNERS"), line: 1 });

    openIn(root).replace("@core", "@kernel");
    assert.match((await owners(uriOf(root, "src/main.c")))[0].summary, /@kernel/);
  });

  it("says why there are none", async () => {
    await assert.rejects(owners(uriOf(scratchFolder({ ".git/HEAD": "" }), "a.c")), /no CODEOWNERS file/);
  });

  it("follows files that come", async () => {
    const root = repository("/notes.txt @core\n");
    const document = openIn(root);
    assert.equal((await document.codes()).length, 1);
    await server.next("client/registerCapability");

    writeFileSync(join(root, "notes.txt"), "");
    await server.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: uriOf(root, "notes.txt"), type: 1 }] });
    await server.next("workspace/diagnostic/refresh");
    assert.deepEqual(await document.codes(), []);
  });

  it("takes a new dialect without a restart", async () => {
    const document = server.open("* @@maintainer\n", { language: "codeowners" });
    assert.equal((await document.codes()).length, 1);
    settings = { dialects: { codeowners: "gitlab" } };
    await server.notify("workspace/didChangeConfiguration", { settings: null });
    assert.deepEqual(await document.codes(), []);
  });
});
