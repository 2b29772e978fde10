import assert from "node:assert/strict";
import fs from "node:fs";
import { describe, it } from "mocha";
import { editor, eventually } from "./harness.js";

const PROGRAM = Buffer.from('\ufeff// café\r\nclass Greeter {\r\n  string word = "naïve";\r\n}\r\n');

describe("byte offsets in a file of another language", () => {
  it("Go to Byte Offset and the status bar count the BOM and CRLF", async () => {
    await editor.open("Greeter.cs", PROGRAM);
    const offset = PROGRAM.indexOf('"naïve"');
    await goTo(`0x${offset.toString(16)}`);
    await expectStatus(`Byte ${offset}`);
    assert.match(await editor.statusBar(), /Ln 3, Col 17/);

    await editor.press("Shift+End");
    await expectStatus(`Byte ${offset + 9} (9 bytes selected)`);

    await editor.clickStatus(/Byte \d/);
    await editor.answer(String(PROGRAM.length));
    await expectStatus(`Byte ${PROGRAM.length}`);
  });

  it("says what is wrong with an offset, and where one inside a CRLF has led", async () => {
    await editor.open("Greeter.cs", PROGRAM);
    await goTo("12px");
    await eventually(async () => assert.match(await editor.inputMessage(), /Enter a whole number/));
    await editor.answer("1000");
    const pastTheEnd = `Offset 1000 is past the end. The file has ${PROGRAM.length} bytes`;
    await eventually(async () => assert.match(await editor.inputMessage(), new RegExp(pastTheEnd)));
    await editor.answer("12");
    await expectNotification(/Offset 12 is inside a CRLF\. The cursor is at the nearest place, offset 11 /);
    await expectStatus("Byte 11");
  });

  it("calls the offset in a changed buffer a forecast, which the save bears out", async () => {
    const file = await editor.open("mixed.log", "one\r\ntwo\nthree\r\n");
    await goTo("9");
    await expectStatus("Byte 9");
    await editor.type("é");
    await expectStatus("Byte 12 as it will be saved");
    await editor.runCommand("File: Save");
    await expectStatus("Byte 12");
    assert.equal(fs.readFileSync(file).indexOf("three"), 12);
  });

  it("follows a change on disk that leaves the buffer as it was", async () => {
    const file = await editor.open("mixed.log", "one\r\ntwo\nthree\r\n");
    await goTo("9");
    await expectStatus("Byte 9");
    fs.writeFileSync(file, "one\r\ntwo\r\nthree\r\n");
    await expectStatus("Byte 10");
  });

  it("follows a change of encoding", async () => {
    await editor.open("notes.txt", Buffer.from("\x93\xfa\x96\x7b\x8c\xea\n", "latin1"));
    await goTo("1");
    await expectStatus("Byte 1");
    await editor.reopenWithEncoding("Japanese (Shift JIS)");
    await editor.colourOf("日本語");
    await goTo("4");
    await expectStatus("Byte 4");
    assert.match(await editor.statusBar(), /Ln 1, Col 3/);
  });

  it("Toggle Token Offsets adds the hover and nothing else, and takes it away", async () => {
    await editor.open("Greeter.cs", PROGRAM);
    await eventually(async () => assert.notEqual(await editor.colourOf("class"), await editor.colourOf("Greeter")));
    const colour = await editor.colourOf("class");

    await editor.runCommand("Spanline: Toggle Token Offsets");
    const offset = PROGRAM.indexOf("Greeter");
    const hover = await editor.expectHover("Greeter", `offset ${offset} (0x${offset.toString(16)}) · length 7`);
    assert.doesNotMatch(hover, /as it will be saved/);
    assert.equal(await editor.colourOf("class"), colour);
    assert.match(await editor.statusBar(), /C#/);
    assert.deepEqual(await editor.problemCounts(), { errors: 0, warnings: 0 });

    await editor.runCommand("Spanline: Toggle Token Offsets");
    await expectNotification(/Token offsets are off/);
    await assert.rejects(editor.hoverOver("Greeter"), { name: "TimeoutError" });
  });

  it("a setting hides the status bar item", async () => {
    await editor.open("Greeter.cs", PROGRAM);
    await goTo("3");
    await expectStatus("Byte 3");
    await editor.withSettings({ "spanline.statusBar.byteOffset": false }, () => expectStatus(undefined));
    await expectStatus("Byte 3");
  });
});

async function goTo(offset) {
  await editor.runCommand("Spanline: Go to Byte Offset");
  await editor.answer(offset);
}

function expectStatus(text) {
  return eventually(async () => assert.equal(/Byte \d.*/.exec(await editor.statusBar())?.[0].trim(), text));
}

function expectNotification(pattern) {
  return eventually(async () => assert.match((await editor.notifications()).join("\n"), pattern));
}
