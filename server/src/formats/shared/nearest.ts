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
    const other = candidate.toLowerCase();
    if (countForeignLetters(lower, other) >= fewest) continue;
    const { steps } = distance(lower, other);
    if (steps < fewest) [best, fewest] = [candidate, steps];
  }
  return best;
}

/** Each of these takes a slip, and counting them costs far less than the distance. */
function countForeignLetters(word: string, candidate: string): number {
  let count = 0;
  for (const letter of word) if (!candidate.includes(letter)) count++;
  return count;
}
