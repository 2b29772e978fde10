/** The digest of a format that needs some of its entries whole. */
export function keep<Entry>(entries: Iterable<Entry>, matters: (entry: Entry) => boolean): Entry[] {
  const kept = [];
  for (const entry of entries) if (matters(entry)) kept.push(entry);
  return kept;
}

/** All that the chunks have kept, in order. */
export async function gather<Kept>(digests: AsyncIterable<readonly Kept[]>): Promise<Kept[]> {
  const all = [];
  for await (const digest of digests) for (const kept of digest) all.push(kept);
  return all;
}
