import { window } from "vscode";

export function showMessage(text: string, ...buttons: string[]): Thenable<string | undefined> {
  return window.showInformationMessage(withoutLinks(text), ...buttons);
}

export function showError(error: unknown): void {
  void window.showWarningMessage(withoutLinks(`Spanline: ${error instanceof Error ? error.message : String(error)}.`));
}

/** A notification turns `[text](command:id)` into a link that runs a command, and the text may come from a file. */
function withoutLinks(text: string): string {
  return text.replaceAll("](", "] (");
}
