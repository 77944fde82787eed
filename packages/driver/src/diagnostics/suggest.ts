/** Finds the nearest right spelling of a word. */
import { distance } from "fastest-levenshtein";

/** Further than this share of the word's length, a candidate is another word and not a slip. */
const SLIP_SHARE = 0.4;

export function nearest(word: string, candidates: Iterable<string>): string | null {
  let best: string | null = null;
  let bestDistance = Math.max(2, Math.floor(word.length * SLIP_SHARE)) + 1;
  for (const candidate of candidates) {
    const apart = distance(word.toLowerCase(), candidate.toLowerCase());
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best;
}

/** A sentence to append: the nearest candidate, or else all of them if they are few. */
export function suggestion(word: string, candidates: Iterable<string>): string {
  const all = [...candidates];
  const best = nearest(word, all);
  if (best !== null) return ` Did you mean "${best}"?`;
  return all.length > 0 && all.length <= 24 ? ` There are: ${all.join(", ")}.` : "";
}
