import { commands, type Disposable, Selection, type TextDocument, TextEditorRevealType, window } from "vscode";
import { describeSize, jumpTo } from "../../server/src/features/offsets";
import type { Reading } from "../../server/src/text/reading";
import { showError, showMessage } from "./messages";
import type { Readings } from "./readings";

export const GO_TO_OFFSET = "spanline.goToByteOffset";

export function registerGoToOffset(readings: Readings): Disposable {
  return commands.registerCommand(GO_TO_OFFSET, () => goToOffset(readings).catch(showError));
}

async function goToOffset(readings: Readings): Promise<void> {
  const editor = window.activeTextEditor;
  if (!editor) throw new Error("open a text file of at most 50 MB to go to a byte offset");
  const reading = await read(readings, editor.document);
  const input = await window.showInputBox({
    title: "Spanline: Go to Byte Offset",
    prompt: describeSize(reading),
    placeHolder: "An offset from 0, such as 1024 or 0x400",
    validateInput(value) {
      const jump = jumpTo(reading, value);
      return value !== "" && "refusal" in jump ? jump.refusal : undefined;
    },
  });
  if (!input) return;

  // The file may have changed while the box was open, as a log does.
  const jump = jumpTo(await read(readings, editor.document), input);
  if ("refusal" in jump) return void showMessage(jump.refusal);
  const { line, character } = jump.position;
  editor.selection = new Selection(line, character, line, character);
  editor.revealRange(editor.selection, TextEditorRevealType.InCenterIfOutsideViewport);
  if (jump.note) void showMessage(jump.note);
}

async function read(readings: Readings, document: TextDocument): Promise<Reading> {
  const reading = await readings.of(document);
  if (!reading) throw new Error("this text has no byte offsets, as it is no file or its encoding is unknown");
  return reading;
}
