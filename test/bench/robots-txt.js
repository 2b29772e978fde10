import assert from "node:assert/strict";
import robotsParser from "robots-parser";
import { language } from "../support/language.js";
import { time, timeRow } from "./measure.js";

const SITE = "https://shop.example";
const AGENT = "ExampleBot";

/** From the text of a 10,000-rule file to the verdicts on 1,000 URLs: both sides read the file on the clock. */
export default async function robotsTxt() {
  const { explain } = language("robots-txt");
  const { text, urls } = shop(10_000, 1000);

  const own = async () => (await explain(text, urls, { options: { agent: AGENT } })).map(({ json }) => json.allowed);
  const peer = () => {
    const robots = robotsParser(`${SITE}/robots.txt`, text);
    return urls.map((url) => robots.isAllowed(url, AGENT));
  };
  const verdicts = await own();
  assert.deepEqual(verdicts, peer());
  assert.ok(verdicts.includes(true) && verdicts.includes(false));

  const times = await time({ own, peer }, { warmUps: 2, rounds: 7 });
  return [timeRow(["1,000 URLs, 10,000 rules", times.own], ["robots-parser", times.peer])];
}

/** One rule in five has a wildcard, and half of those start with it. About half the URLs match a rule. */
function shop(ruleCount, urlCount) {
  let state = 1;
  const below = (limit) => (state = (state * 48271) % 0x7fffffff) % limit;
  const word = () => String.fromCharCode(...Array.from({ length: 4 + below(6) }, () => 0x61 + below(26)));
  const sections = Array.from({ length: 50 }, word);
  const folder = () => `/${sections[below(sections.length)]}/${word()}/`;

  const patterns = Array.from({ length: ruleCount }, (_, index) => {
    if (index % 10 === 0) return `/*?${word()}=`;
    return index % 10 === 1 ? `${folder()}*.pdf$` : folder();
  });
  const rules = patterns.map((pattern) => `${below(5) === 0 ? "Allow" : "Disallow"}: ${pattern}\n`);
  const matching = () => patterns[below(ruleCount)].replace("*", word()).replace("$", "");
  const urls = Array.from({ length: urlCount }, (_, index) => SITE + (index % 2 ? matching() : folder() + word()));
  return { text: `User-agent: *\n${rules.join("")}`, urls };
}
