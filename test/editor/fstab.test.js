import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { editor, eventually } from "./harness.js";

const TEXT = "LABEL=store /srv xfs noatime 0 2\n/dev/sdb1 /media ext4 nofail 0 never\n";

describe("fstab in VS Code", () => {
  it("gives neighbouring fields different colours", async () => {
    await editor.open("fstab", TEXT);
    await eventually(async () => {
      const colours = new Set();
      for (const text of ["LABEL", "store", "/srv", "xfs", "noatime"]) colours.add(await editor.colourOf(text));
      assert.equal(colours.size, 5);
    });
  });

  it("underlines the word that makes libmount skip a line", async () => {
    await editor.open("fstab", TEXT);
    await editor.expectSquiggles("error", ["never"]);
  });

  it("explains an option", async () => {
    await editor.open("fstab", TEXT);
    await editor.expectHover("nofail", "Lets the boot go on");
  });
});
