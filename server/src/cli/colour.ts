const codes = { bold: 1, dim: 2, red: 31, yellow: 33, blue: 34, cyan: 36 };

export type Style = keyof typeof codes;

const hasColour = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";

/** Styles text for standard output, if that is a terminal whose user wants colour. */
export function paint(style: Style, text: string): string {
  return hasColour ? `\x1b[${codes[style]}m${text}\x1b[0m` : text;
}
