import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { editor, eventually } from "./harness.js";

const TEXT = "CRON_TZ=Asia/Tokyo\n45 17 * * fri /usr/bin/report\n0 24 * * * /usr/bin/close\n";

describe("crontab in VS Code", () => {
  it("gives neighbouring time fields different colours", async () => {
    await editor.open("crontab", TEXT);
    await eventually(async () => assert.notEqual(await editor.colourOf("45"), await editor.colourOf("17")));
  });

  it("underlines an hour that does not exist", async () => {
    await editor.open("crontab", TEXT);
    await editor.expectSquiggles("error", ["24"]);
  });

  it("names the zone of the next runs in a hover", async () => {
    await editor.open("crontab", TEXT);
    await editor.expectHover("fri", "Next runs, in Asia/Tokyo");
  });

  it("wants a user in cron.d", async () => {
    await editor.open("cron.d/report", "45 17 * * fri /usr/bin/report --all\n");
    await editor.expectSquiggles("error", ["/usr/bin/report"]);
  });
});
