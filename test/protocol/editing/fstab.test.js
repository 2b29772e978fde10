import assert from "node:assert/strict";
import { editing } from "../../support/editing.js";
import { useServer } from "../../support/server.js";

describe("editing fstab", () => {
  const { completions, formatted, outline, quickFixes } = editing(useServer(), "fstab");

  it("completes tags, types, and the options of the line's type", async () => {
    assert.equal((await completions("U‸")).get("UUID"), "UUID=");
    assert.equal((await completions("/dev/a /a ‸")).get("xfs"), "/dev/a /a xfs");
    const options = await completions("/dev/a /a btrfs ro,su‸,nofail 0 0");
    assert.equal(options.get("subvol"), "/dev/a /a btrfs ro,subvol=,nofail 0 0");
    assert.ok(options.has("noatime"));
    assert.ok(!(await completions("/dev/a /a ext4 su‸")).has("subvol"));
    assert.equal((await completions("/dev/a /a btrfs subvol=‸")).size, 0);
  });

  it("outlines mounts", async () => {
    assert.deepEqual(await outline("proc /proc proc\nbad\n"), ["/proc 1-1"]);
  });

  it("lines up the fields, and leaves a line that libmount skips", async () => {
    const text = "/dev/a\t/\text4 defaults 0 1\ntmpfs /tmp tmpfs rw 0 0  # ram\n/dev/b  /my disk  ext4 ro 0 2\n";
    const tidy =
      "/dev/a /    ext4  defaults 0 1\ntmpfs  /tmp tmpfs rw       0 0  # ram\n/dev/b  /my disk  ext4 ro 0 2\n";
    assert.equal(await formatted(text), tidy);
  });

  it("fixes", async () => {
    assert.equal((await quickFixes("/dev/a /a e‸tx4 ro 0 2\n"))[0].text, "/dev/a /a ext4 ro 0 2\n");
  });
});
