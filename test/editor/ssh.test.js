import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { editor, eventually } from "./harness.js";

const CLIENT = "Host *\n  User admin\nHost web\n  HostName w1.example\n  User deploy\n  Prot 2222\n";
const SERVER = "PermitRootLogin no\nMatch Group backup\n  X11Forwarding no\nUseDNS no\n";

describe("ssh_config in VS Code", () => {
  it("colours an alias, a keyword and a value apart", async () => {
    await editor.open("ssh_config", CLIENT);
    await eventually(async () => {
      const colours = [
        await editor.colourOf("web"),
        await editor.colourOf("HostName"),
        await editor.colourOf("deploy"),
      ];
      assert.equal(new Set(colours).size, 3);
    });
  });

  it("underlines a misspelt keyword, and a value that never applies", async () => {
    await editor.open("ssh_config", CLIENT);
    await editor.expectSquiggles("error", ["Prot"]);
    await editor.expectSquiggles("warning", ["User"]);
  });

  it("shows on an alias what ssh will use", async () => {
    await editor.open("ssh_config", CLIENT);
    await editor.expectHover("web", "connects to w1.example as admin");
  });
});

describe("sshd_config in VS Code", () => {
  it("colours a criterion apart from its value", async () => {
    await editor.open("sshd_config", SERVER);
    await eventually(async () => assert.notEqual(await editor.colourOf("Group"), await editor.colourOf("backup")));
  });

  it("underlines a global keyword in a Match block", async () => {
    await editor.open("sshd_config", SERVER);
    await editor.expectSquiggles("error", ["UseDNS"]);
  });

  it("gives a keyword's default", async () => {
    await editor.open("sshd_config", SERVER);
    await editor.expectHover("PermitRootLogin", "Default: prohibit-password");
  });
});
