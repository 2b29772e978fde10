/** All that the chunks have kept, in order. */
export async function gather<Kept>(digests: AsyncIterable<readonly Kept[]>): Promise<Kept[]> {
  const all = [];
  for await (const digest of digests) for (const kept of digest) all.push(kept);
  return all;
}
