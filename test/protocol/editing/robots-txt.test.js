import assert from "node:assert/strict";
import { editing } from "../../support/editing.js";
import { useServer } from "../../support/server.js";

describe("editing robots.txt", () => {
  const { allFixed, completions, folds, formatted, links, outline, quickFixes } = editing(useServer(), "robots-txt");
  const GROUPS =
    "User-agent: a\nCrawl-delay: 1\nUser-agent: b\nDisallow: /x\n\nSitemap: https://a.example/s\nUser-agent: *\nAllow: /\n";

  it("completes fields and crawlers", async () => {
    assert.equal((await completions("Dis‸")).get("Disallow"), "Disallow: ");
    assert.equal((await completions("Dis‸: /x")).get("Disallow"), "Disallow: /x");
    assert.equal((await completions("User-agent: G‸ # ai")).get("GPTBot"), "User-agent: GPTBot # ai");
    assert.equal((await completions("Disallow: /‸")).size, 0);
  });

  it("outlines and folds groups as crawlers form them", async () => {
    const expected = ["a, b 1-4", "Disallow: /x 4-4", "Sitemap: https://a.example/s 6-6", "* 7-8", "Allow: / 8-8"];
    assert.deepEqual(await outline(GROUPS), expected);
    assert.deepEqual(await folds(GROUPS), ["1-4", "7-8"]);
  });

  it("links a sitemap only if it is on the web", async () => {
    const found = await links("Sitemap: https://a.example/s.xml\nSitemap: command:quit\n");
    assert.deepEqual(found, [["https://a.example/s.xml", "https://a.example/s.xml"]]);
  });

  it("tidies fields, and leaves what it does not know", async () => {
    assert.equal(
      await formatted(" user-agent :* # all\nDISALLOW:  \nfoo :x\n"),
      "User-agent: * # all\nDisallow:\nfoo :x\n",
    );
    assert.equal(await formatted("user-agent:*\nallow:/\n", [2, 2]), "user-agent:*\nAllow: /\n");
  });

  it("fixes", async () => {
    assert.equal(
      (await quickFixes("User-agent: *\nDisallow: ‸private\n"))[0].text,
      "User-agent: *\nDisallow: /private\n",
    );
    assert.equal(await allFixed("User-agent: *\nDisallow /x\n"), "User-agent: *\nDisallow: /x\n");
  });
});
