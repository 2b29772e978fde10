import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { URI } from "vscode-uri";
import { scratchFolder } from "../support/scratch.js";
import { PULLING, useServer } from "../support/server.js";

const SITE = "vscode-vfs://github/acme/my%20site";
const REMOTE = "vscode-remote://ssh-remote%2Bdesk/c%3A/work";
const HOSTS = "\ufeff# Office\r\n# Ground floor\n192.0.2.20 wiki.example\r\n";

describe("files that the client reads", () => {
  const revision = `git:/work/hosts?${encodeURIComponent('{"path":"/work/hosts","ref":"HEAD"}')}`;
  const files = {
    [`${SITE}/.github/CODEOWNERS`]: "* @acme/core\n/guides/ @grace\n/manuals/ @dennis\n",
    [`${SITE}/guides/install.md`]: "",
    [`${SITE}/guides/upgrade.md`]: "",
    [`${SITE}/hosts`]: HOSTS,
    [`${SITE}/quiet/.spanline.json`]: '{ "ignore": ["robots.txt"] }',
    [`${REMOTE}/.ssh/config`]: "Include more/../more/*\nHost web\n  User deploy\n",
    [`${REMOTE}/.ssh/more/first`]: "User root\n",
    [`${REMOTE}/CODEOWNERS`]: "/manuals/ @dennis\n",
    "vscode-vfs://github/acme/other/CODEOWNERS": "/manuals/ @dennis\n",
    [revision]: HOSTS,
  };
  const server = useServer({
    capabilities: { ...PULLING, workspace: { ...PULLING.workspace, workspaceFolders: true } },
    initializationOptions: { readsFiles: true },
    workspaceFolders: [SITE, REMOTE].map((uri) => ({ name: uri, uri })),
    answers: readerOf(files),
  });
  const open = (uri, language) => server.open(files[uri], { language, uri });
  const owners = (uri) => server.request("spanline/owners", { textDocument: { uri } });

  it("takes a virtual folder for a repository's root", async () => {
    const document = open(`${SITE}/.github/CODEOWNERS`, "codeowners");
    const found = (await document.diagnostics()).map(({ code, range }) => [code, range]);
    assert.deepEqual(found, [["codeowners/no-match", document.rangeOf("/manuals/")]]);
    assert.match(await document.hover("/guides/"), /2 files/);
    const links = await document.request("documentLink");
    assert.deepEqual(
      links.map(({ target }) => target.replace(/\/$/, "")),
      [`${SITE}/guides`],
    );
    document.close();
  });

  it("does not take a folder on another machine's disk for one", async () => {
    assert.deepEqual(await open(`${REMOTE}/CODEOWNERS`, "codeowners").codes(), []);
  });

  it("follows a folder that is added", async () => {
    const uri = "vscode-vfs://github/acme/other";
    const document = open(`${uri}/CODEOWNERS`, "codeowners");
    assert.deepEqual(await document.codes(), []);
    await server.notify("workspace/didChangeWorkspaceFolders", { event: { added: [{ name: "", uri }], removed: [] } });
    assert.deepEqual(await document.codes(), ["codeowners/no-match"]);
  });

  it("names owners from the CODEOWNERS of the same file system", async () => {
    server.open("* @stranger\n", { language: "codeowners", uri: "memory:/acme/my%20site/.github/CODEOWNERS" });
    const [{ summary, place }] = await owners(`${SITE}/guides/install.md`);
    assert.match(summary, /@grace/);
    assert.deepEqual(place, { uri: `${SITE}/.github/CODEOWNERS`, line: 1 });
  });

  it("leads to an included file by its own URI", async () => {
    const document = open(`${REMOTE}/.ssh/config`, "ssh_config");
    const [{ relatedInformation }] = await document.diagnostics();
    const [{ target }] = await document.request("documentLink");
    const question = { textDocument: { uri: document.uri }, queries: ["web"] };
    const [{ place }] = await server.request("spanline/explain", question);
    const included = `${REMOTE}/.ssh/more/first`;
    assert.deepEqual([relatedInformation[0].location.uri, target, place.uri], [included, included, included]);
  });

  it("applies a .spanline.json", async () => {
    const codes = (uri) => server.open("Dsiallow: /\n", { language: "robots-txt", uri }).codes();
    assert.notDeepEqual(await codes(`${SITE}/robots.txt`), []);
    assert.deepEqual(await codes(`${SITE}/quiet/robots.txt`), []);
  });

  for (const uri of [`${SITE}/hosts`, revision]) {
    it(`gives true offsets under ${URI.parse(uri).scheme}:`, async () => {
      const document = server.open("# Office\n# Ground floor\n192.0.2.20 wiki.example\n", { uri });
      const hover = await document.hover("wiki.example");
      assert.match(hover, /offset 39 /);
      assert.doesNotMatch(hover, /will be saved/);
    });
  }

  it("finds the neighbours of a revision in the work tree", async () => {
    const root = scratchFolder({ ".git/HEAD": "", CODEOWNERS: "* @today\n" });
    const rules = join(root, "CODEOWNERS");
    const revisionOf = (path) => URI.file(path).with({ scheme: "git", query: "HEAD~1" }).toString();
    server.open("* @yesterday\n", { language: "codeowners", uri: revisionOf(rules) });
    const [{ summary, place }] = await owners(revisionOf(join(root, "main.c")));
    assert.match(summary, /@today/);
    assert.equal(readFileSync(new URL(place.uri), "utf8"), "* @today\n");
  });

  it("asks for no neighbour where a query may name the file", async () => {
    const uri = "review:/work/robots.txt?blob%3D7";
    await server.open("Dsiallow: /\n", { language: "robots-txt", uri }).codes();
    assert.deepEqual(new Set(askedFor(server).filter((asked) => asked.startsWith("review:"))), new Set([uri]));
  });
});

describe("an untrusted workspace that the client reads", () => {
  const uri = `${REMOTE}/.ssh/config`;
  const files = {
    [uri]: "Include inside c:/direct ../../climbed file-link folder-link/*\nHost web\n",
    [`${REMOTE}/.ssh/inside`]: "HostName inside.example\n",
    [`${REMOTE}/.ssh/file-link`]: "Port 2201\n",
    [`${REMOTE}/.ssh/folder-link/a`]: "Tag hidden\n",
    [REMOTE.replace("work", "direct")]: "User outsider\n",
    [REMOTE.replace("work", "climbed")]: "HostKeyAlias climber\n",
  };
  const server = useServer({
    initializationOptions: { readsFiles: true, trusted: false },
    workspaceFolders: [{ name: "work", uri: REMOTE }],
    answers: readerOf(files),
  });

  it("reads nothing outside it, by path or by link, until trust is granted", async () => {
    server.open(files[uri], { language: "ssh_config", uri });
    const explain = async () =>
      JSON.stringify(await server.request("spanline/explain", { textDocument: { uri }, queries: ["web"] }));

    const shown = await explain();
    assert.match(shown, /inside\.example/);
    assert.doesNotMatch(shown, /outsider|climber|2201|hidden/);
    assert.deepEqual(
      askedFor(server).filter((asked) => !asked.startsWith(REMOTE)),
      [],
    );

    await server.notify("spanline/trustGranted");
    const trusted = await explain();
    for (const value of ["outsider", "climber", "2201", "hidden"]) assert.ok(trusted.includes(value), value);
  });
});

describe("a client that does not read files", () => {
  const server = useServer();

  it("is not asked to, and the disk does not stand in for another scheme", async () => {
    const root = scratchFolder({ ".git/HEAD": "", CODEOWNERS: "/manuals/ @dennis\n" });
    const uri = `memory:${pathToFileURL(join(root, "CODEOWNERS")).pathname}`;
    const document = server.open("/manuals/ @dennis\n", { language: "codeowners", uri });
    assert.deepEqual(await document.codes(), []);
    assert.match(await document.hover("@dennis"), /will be saved/);
    assert.deepEqual(askedFor(server), []);
  });
});

/** A client's answers about files, which are given by URI. A name that ends in `-link` is a symbolic link. */
function readerOf(files) {
  function list(folder) {
    const inside = Object.keys(files).filter((uri) => uri.startsWith(`${folder}/`));
    const names = new Set(inside.map((uri) => uri.slice(folder.length + 1).split("/")[0]));
    return [...names].map((name) => ({ name, isFolder: !(`${folder}/${name}` in files) }));
  }

  function stat(uri) {
    const status = { size: Buffer.byteLength(files[uri] ?? ""), modified: 0, isLink: uri.endsWith("-link") };
    if (uri in files) return { ...status, kind: "file" };
    return list(uri).length > 0 ? { ...status, kind: "folder" } : null;
  }

  return {
    "spanline/readFile": ({ uri }) => (uri in files ? Buffer.from(files[uri]).toString("base64") : null),
    "spanline/statFile": ({ uri }) => stat(uri),
    "spanline/listFolder": ({ uri }) => list(uri),
  };
}

function askedFor(server) {
  return server.received.filter(({ method }) => method.startsWith("spanline/")).map(({ params }) => params.uri);
}
