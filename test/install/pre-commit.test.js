import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { codeBlocks } from "../support/docs.js";
import { scratchFolder } from "../support/scratch.js";
import { commitAll, repository, run } from "./checkout.js";

describe("pre-commit, set up as in the docs", () => {
  it("installs the hooks, which check and format our files and no others", async () => {
    const source = await repository();
    const commit = await run(source, ["git", "rev-parse", "HEAD"]);
    const configuration = codeBlocks("docs/command.md", "yaml")
      .find((block) => block.startsWith("repos:"))
      .replace("REPOSITORY", source)
      .replace("COMMIT", commit.trim());
    const project = scratchFolder({
      ".pre-commit-config.yaml": configuration,
      "deploy/hosts": "192.0.2.300 web\n",
      ".ssh/config": "Host web\nUser deploy\n",
      "notes.txt": "Not ours.\n",
    });
    await commitAll(project);

    const variables = { PRE_COMMIT_HOME: scratchFolder() };
    await assert.rejects(run(project, ["pre-commit", "run", "--all-files"], variables), ({ code, stdout }) => {
      assert.match(stdout, /^deploy\/hosts:1:\d+: error/m);
      assert.doesNotMatch(stdout, /notes\.txt/);
      return code === 1;
    });
    assert.equal(readFileSync(join(project, ".ssh/config"), "utf8"), "Host web\n  User deploy\n");
  });
});
