import assert from "node:assert/strict";
import { useServer } from "../support/server.js";

describe("inlay hints", () => {
  const server = useServer();
  const lines = (first, last) => ({
    range: { start: { line: first, character: 0 }, end: { line: last, character: 0 } },
  });

  it("put each readable schedule in English at the end of its line", async () => {
    const document = server.open("# note\n*/5 * * * * job\n60 * * * * job\n@weekly job\n", { language: "crontab" });
    assert.deepEqual(await document.request("inlayHint", lines(0, 4)), [
      { position: { line: 1, character: 15 }, label: "Every 5 minutes", paddingLeft: true },
      { position: { line: 3, character: 11 }, label: "At 00:00 each Sunday", paddingLeft: true },
    ]);
  });

  it("keep to the range, and follow an edit", async () => {
    const document = server.open("0 1 * * * root a\n0 2 * * * root b\n0 3 * * * root c\n", {
      language: "crontab-system",
    });
    document.replace("0 2", "15 7");
    const hints = await document.request("inlayHint", lines(1, 1));
    assert.deepEqual(hints, [{ position: { line: 1, character: 17 }, label: "At 07:15", paddingLeft: true }]);
  });

  it("are empty in a language that has none", async () => {
    assert.deepEqual(await server.open("127.0.0.1 localhost\n").request("inlayHint", lines(0, 1)), []);
  });
});
