import { exercise } from "./exercise.js";
import { inputFor } from "./inputs.js";
import { formats } from "../support/formats.js";

const CASES = 100;

describe("random and mutated bytes", () => {
  for (const format of formats) {
    it(`break no feature of ${format.id}`, async () => {
      for (let seed = 0; seed < CASES; seed++) {
        await exercise(format, inputFor(format, seed)).catch((cause) => {
          throw new Error(`npm run fuzz -- --language ${format.id} --seed ${seed} --seconds 0`, { cause });
        });
      }
    });
  }
});
