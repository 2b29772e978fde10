import { once } from "node:events";

const BATCH = 1 << 16;

/** Standard output in batches, waiting for a slow reader so that a long listing does not pile up in memory. */
export class Output {
  #pending = "";

  async write(text: string): Promise<void> {
    this.#pending += text;
    if (this.#pending.length >= BATCH) await this.flush();
  }

  async flush(): Promise<void> {
    const text = this.#pending;
    this.#pending = "";
    if (text !== "" && !process.stdout.write(text) && !process.stdout.destroyed) {
      await once(process.stdout, "drain").catch(() => undefined);
    }
  }
}

/** One JSON array, written an element at a time. */
export class JsonArray {
  readonly #output = new Output();
  #empty = true;

  add(element: unknown): Promise<void> {
    const lead = this.#empty ? "[" : ",";
    this.#empty = false;
    return this.#output.write(`${lead}\n  ${JSON.stringify(element)}`);
  }

  async end(): Promise<void> {
    await this.#output.write(this.#empty ? "[]\n" : "\n]\n");
    await this.#output.flush();
  }
}
