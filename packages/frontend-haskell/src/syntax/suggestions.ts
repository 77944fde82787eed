/** "Did you mean": the known spellings that are nearest to a wrong one. */
import { distance } from "fastest-levenshtein";

const MOST_SUGGESTIONS = 3;

/** Two neighbours in the wrong order are one slip of the hand, though they are two edits. */
function isTransposition(wrong: string, right: string): boolean {
  if (wrong.length !== right.length) return false;
  let index = 0;
  while (index < wrong.length && wrong[index] === right[index]) index++;
  return wrong.slice(0, index) + wrong[index + 1] + wrong[index] + wrong.slice(index + 2) === right;
}

/** A line to append to a message, or nothing if no candidate is near. */
export function didYouMean(wrong: string, candidates: Iterable<string>): string {
  let least = Math.min(3, Math.floor((wrong.length + 1) / 4));
  let nearest = new Set<string>();
  const folded = wrong.toLowerCase();
  for (const candidate of candidates) {
    if (candidate === wrong || Math.abs(candidate.length - wrong.length) > least) continue;
    const edits = isTransposition(wrong, candidate) ? 1 : distance(folded, candidate.toLowerCase());
    if (edits > least) continue;
    if (edits < least) nearest = new Set();
    least = edits;
    nearest.add(candidate);
  }
  const quoted = [...nearest]
    .sort()
    .slice(0, MOST_SUGGESTIONS)
    .map((name) => `\`${name}\``);
  return quoted.length === 0 ? "" : `\nDid you mean ${quoted.join(" or ")}?`;
}
