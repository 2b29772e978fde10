import assert from "node:assert/strict";
import { PULLING, useServer } from "../support/server.js";

describe("a client that asks for UTF-8 positions", () => {
  const server = useServer({
    capabilities: { ...PULLING, general: { positionEncodings: ["utf-32", "utf-8", "utf-16"] } },
  });
  const at = (character) => ({ line: 0, character });
  const columnsOf = async (document, code) => {
    const { range } = (await document.diagnostics()).find((diagnostic) => diagnostic.code === code);
    return [range.start.character, range.end.character];
  };

  it("gets them in diagnostics, colours and hover", async () => {
    assert.equal(server.initialized.capabilities.positionEncoding, "utf-8");
    const document = server.open("::1 é🙂 *.b\n");
    assert.deepEqual(await columnsOf(document, "hosts/wildcard"), [11, 14]);
    const { data } = await document.request("semanticTokens/full");
    assert.deepEqual(
      [data.slice(6, 8), data.slice(11, 13)],
      [
        [4, 6],
        [7, 3],
      ],
    );
    assert.match(await document.hover(at(9)), /offset 4 .* length 6/);
  });

  it("may edit by them", async () => {
    const document = server.open("::1 é🙂 ab cd\n");
    const contentChanges = [{ range: { start: at(11), end: at(12) }, text: "*" }];
    await server.notify("textDocument/didChange", { textDocument: { uri: document.uri, version: 2 }, contentChanges });
    assert.deepEqual(await columnsOf(document, "hosts/wildcard"), [11, 13]);
  });

  it("gets columns of its buffer and offsets of the file, whatever the file's encoding", async () => {
    const text = "::1 éé *.b\n";
    const legacy = server.openFile(Buffer.from(text, "latin1"), { text });
    assert.deepEqual(await columnsOf(legacy, "hosts/wildcard"), [9, 12]);
    assert.match(await legacy.hover(at(9)), /offset 7 /);

    const marked = server.openFile(`\ufeff${text}`, { text: `\ufeff${text}` });
    assert.deepEqual(await columnsOf(marked, "hosts/wildcard"), [12, 15]);
  });
});

describe("a client that likes UTF-16 better", () => {
  const server = useServer({ capabilities: { general: { positionEncodings: ["utf-16", "utf-8"] } } });
  it("gets that", () => assert.equal(server.initialized.capabilities.positionEncoding, "utf-16"));
});

describe("URIs", () => {
  const server = useServer();
  const TEN_NAMES = "::1 a b c d e f g h i j\n";

  for (const uri of [
    "file:///c%3A/Windows/System32/drivers/etc/hosts",
    "file:///C:/Windows/System32/drivers/etc/hosts",
    "file://desk/c$/Windows/System32/drivers/etc/hosts",
  ]) {
    it(`tell the language and the system from ${uri}`, async () => {
      assert.deepEqual(await server.open(TEN_NAMES, { uri, language: "conf" }).codes(), ["hosts/too-many-names"]);
    });
  }

  it("lead to a file with spaces and non-ASCII letters in its path", async () => {
    assert.deepEqual(await server.openFile("\ufeff::1 a\n", { name: "mes données #1/100% hosts" }).codes(), [
      "text/bom",
    ]);
  });
});
