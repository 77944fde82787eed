/**
 * Refuses types that double at each step, as those of `id id id …` or of pairs of pairs of pairs do. Sharing keeps them
 * small here, but whatever walks one would never end.
 */
import { somePart } from "./inspect.ts";
import { resolve, type Type } from "./type.ts";

/** In constructors and variables, with repetitions. */
const LARGEST_TYPE = 100_000;
/** A smaller part is measured again sooner than it is looked up. */
const WORTH_REMEMBERING = 32;

export const TOO_LARGE = `A type here has more than ${LARGEST_TYPE} parts, which is the limit.`;

export function isAnyTooLarge(types: readonly Type[]): boolean {
  const known = new Map<Type, number>();
  let total = 0;
  const visit = (given: Type): boolean => {
    const type = resolve(given);
    const before = total;
    const size = known.size > 0 ? known.get(type) : undefined;
    total += size ?? 1;
    if (total > LARGEST_TYPE || (size === undefined && somePart(type, visit))) return true;
    if (total - before > WORTH_REMEMBERING) known.set(type, total - before);
    return false;
  };
  return types.some((type) => {
    total = 0;
    return visit(type);
  });
}
