import { once } from "node:events";
import { inertJson } from "./escape";

const BATCH = 1 << 16;

/** Writes to standard output, waiting for a slow reader so that a long listing does not pile up in memory. */
export async function print(data: string | Uint8Array): Promise<void> {
  if (data.length > 0 && !process.stdout.write(data) && !process.stdout.destroyed) {
    await once(process.stdout, "drain").catch(() => undefined);
  }
}

/** Standard output in batches. */
export class Output {
  #pending = "";

  async write(text: string): Promise<void> {
    this.#pending += text;
    if (this.#pending.length >= BATCH) await this.flush();
  }

  flush(): Promise<void> {
    const text = this.#pending;
    this.#pending = "";
    return print(text);
  }
}

/** One JSON array, written an element at a time. `opening` and `closing` are the JSON that surrounds it, if any. */
export class JsonArray {
  readonly #output = new Output();
  readonly #opening: string;
  #empty = true;

  constructor(opening = "") {
    this.#opening = `${opening}[`;
  }

  add(element: unknown): Promise<void> {
    const lead = this.#empty ? this.#opening : ",";
    this.#empty = false;
    return this.#output.write(`${lead}\n  ${inertJson(element)}`);
  }

  async end(closing = ""): Promise<void> {
    await this.#output.write(`${this.#empty ? this.#opening : "\n"}]${closing}\n`);
    await this.#output.flush();
  }
}

export async function writeJsonArray(elements: Iterable<unknown>): Promise<void> {
  const array = new JsonArray();
  for (const element of elements) await array.add(element);
  await array.end();
}
