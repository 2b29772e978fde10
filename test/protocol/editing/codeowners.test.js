import assert from "node:assert/strict";
import { join } from "node:path";
import { URI } from "vscode-uri";
import { editing } from "../../support/editing.js";
import { scratchFolder } from "../../support/scratch.js";
import { useServer } from "../../support/server.js";

describe("editing CODEOWNERS", () => {
  const { completions, definitions, folds, formatted, links, outline, quickFixes, references, renamed } = editing(
    useServer(),
    "codeowners",
  );
  const root = scratchFolder({ ".git/HEAD": "", "src/main.c": "", "src/my docs/a.md": "" });
  const uriOf = (path) => URI.file(join(root, path)).toString();
  const inRepository = { uri: uriOf("CODEOWNERS") };

  it("completes the repository's paths, a folder at a time", async () => {
    assert.deepEqual([...(await completions("‸", inRepository))], [["src/", "/src/"]]);
    assert.deepEqual(
      [...(await completions("/src/m‸ @a", inRepository)).values()],
      ["/src/main.c @a", "/src/my\\ docs/ @a"],
    );
  });

  it("completes the owners that the file names, the commonest first", async () => {
    assert.deepEqual([...(await completions("a @ada @org/web\nb @org/web\nc @o‸")).keys()], ["@org/web", "@ada"]);
  });

  it("outlines and folds sections", async () => {
    const text = "* @all\n[Docs] @writers\n/docs/\n*.md\n";
    assert.deepEqual(await outline(text), ["* 1-1", "Docs 2-4", "/docs/ 3-3", "*.md 4-4"]);
    assert.deepEqual(await folds(text), ["2-4"]);
  });

  it("links the paths that exist in the repository", async () => {
    const found = await links("/src/main.c @a\n/src/*.c @a\n/gone @a\n/src/../.. @a\n", inRepository);
    assert.deepEqual(found, [["/src/main.c", uriOf("src/main.c")]]);
  });

  it("finds and renames an owner in any letter case", async () => {
    const text = "a @Ada @adam\nb @a‸da # @ada\n";
    assert.deepEqual(await definitions(text), ["1:@Ada"]);
    assert.deepEqual(await references(text), ["1:@Ada", "2:@ada"]);
    assert.equal(await renamed(text, "@org/core"), "a @org/core @adam\nb @org/core # @ada\n");
    await assert.rejects(renamed(text, "ada"), /An owner is/);
  });

  it("lines up the owners", async () => {
    assert.equal(
      await formatted("* @a   @b\n/my\\ docs/\t@c # c\n/free\n"),
      "*          @a @b\n/my\\ docs/ @c # c\n/free\n",
    );
  });

  it("fixes", async () => {
    assert.equal((await quickFixes("* @a @‸a\n"))[0].text, "* @a\n");
  });
});
