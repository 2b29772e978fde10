import { readFileSync } from "node:fs";
import markdownIt from "markdown-it";

/** The texts of a page's code blocks in one language. There is at least one. */
export function codeBlocks(page, language) {
  const blocks = markdownIt()
    .parse(readFileSync(page, "utf8"), {})
    .filter(({ type, info }) => type === "fence" && info === language);
  if (blocks.length === 0) throw new Error(`${page} has no ${language} block.`);
  return blocks.map(({ content }) => content);
}
