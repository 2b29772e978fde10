import assert from "node:assert/strict";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { scratchFolder } from "../support/scratch.js";
import { useServer } from "../support/server.js";

describe("an untrusted workspace", () => {
  const outside = scratchFolder({ direct: "User outsider\n", linked: "Port 2201\n", "more/a": "Tag hidden\n" });
  const root = scratchFolder({ ".ssh/inside": "HostName inside.example\n" });
  const path = join(root, ".ssh/config");
  symlinkSync(join(outside, "linked"), join(root, ".ssh/file-link"));
  symlinkSync(join(outside, "more"), join(root, ".ssh/folder-link"));
  writeFileSync(
    path,
    `Include inside ${outside}/direct file-link folder-link/*\nHost web\n  User deploy\n  Port 22\n  Tag own\n`,
  );
  const server = useServer({
    initializationOptions: { trusted: false },
    workspaceFolders: [{ name: "root", uri: pathToFileURL(root).href }],
  });

  it("shows nothing from outside it, by path or by link, until trust is granted", async () => {
    const document = server.open(readFileSync(path, "utf8"), { language: "ssh_config", uri: pathToFileURL(path).href });
    const explain = () => server.request("spanline/explain", { textDocument: { uri: document.uri }, queries: ["web"] });

    const shown = JSON.stringify([await explain(), await document.hover("web")]);
    assert.match(shown, /inside\.example/);
    assert.match(shown, /not trusted/);
    assert.doesNotMatch(shown, /outsider|2201|hidden/);
    assert.deepEqual(await document.codes(), []);

    await server.notify("spanline/trustGranted");
    const trusted = JSON.stringify(await explain());
    for (const value of ["outsider", "2201", "hidden"]) assert.ok(trusted.includes(value), value);
    assert.doesNotMatch(trusted, /not trusted/);
    assert.deepEqual(await document.codes(), ["ssh/overridden", "ssh/overridden", "ssh/overridden"]);
  });
});
