import assert from "node:assert/strict";
import { matchFile, parse } from "codeowners-utils";
import { language } from "../support/language.js";
import { time, timeRow } from "./measure.js";

const RULES = 2000;
const PATHS = 100_000;
/** codeowners-utils would take minutes a round. It keeps nothing between paths, so a sample's time scales up. */
const SAMPLE = 200;

/** The owners of every path in a large repository. Each side starts from the file's text. */
export default async function codeowners() {
  const { text, paths } = repository();
  const sample = paths.filter((_, index) => index % (PATHS / SAMPLE) === 0);
  const { explain } = language("codeowners");
  const own = async (queries) => (await explain(text, queries)).map(({ json }) => json.owners);
  const peer = (queries) => {
    const entries = parse(text);
    return queries.map((path) => matchFile(path, entries)?.owners ?? []);
  };
  assert.deepEqual(await own(sample), peer(sample));

  const times = await time({ own: () => own(paths), peer: () => peer(sample) }, { warmUps: 1, rounds: 3 });
  return [
    timeRow(
      ["explain, 100,000 paths, 2,000 rules", times.own],
      [`codeowners-utils, scaled from ${SAMPLE} paths`, (times.peer * PATHS) / SAMPLE],
    ),
  ];
}

/** The same on every run, with paths in no order. No pattern ends in `/*`, which codeowners-utils reads as gitignore does. */
function repository() {
  let state = 1;
  const below = (limit) => (state = (state * 48271) % 0x7fffffff) % limit;
  const folder = () => `packages/package${below(100)}/module${below(20)}`;
  const extension = () => ["ts", "js", "md", "json", "css"][below(5)];
  const shapes = [
    () => `/${folder()}/`,
    () => `/${folder()}/*.${extension()}`,
    () => `/${folder()}/**/file${below(5000)}.*`,
    () => `*${below(5000)}.${extension()}`,
  ];
  const rules = Array.from({ length: RULES - 1 }, () => `${shapes[below(shapes.length)]()} @acme/team${below(200)}\n`);
  const path = () => `${folder()}/${["", "source/", "test/unit/"][below(3)]}file${below(5000)}.${extension()}`;
  return { text: `* @acme/core\n${rules.join("")}`, paths: Array.from({ length: PATHS }, path) };
}
