import distance from "damerau-levenshtein";

/**
 * The candidate that a word is most likely a slip for, in any letter case. One slip (a letter wrong, missing, added
 * or swapped) is allowed for every four letters, and never more than `mostSlips`.
 */
export function nearest(word: string, candidates: Iterable<string>, mostSlips = 3): string | undefined {
  const lower = word.toLowerCase();
  let best: string | undefined;
  let fewest = Math.min(mostSlips, Math.max(1, word.length >> 2)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= fewest) continue;
    const { steps } = distance(lower, candidate.toLowerCase());
    if (steps < fewest) [best, fewest] = [candidate, steps];
  }
  return best;
}
