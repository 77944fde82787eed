/** The ways in which demands combine. Exported as the namespace `demands`. */
import type { Name } from "../language/names.ts";
import { ARROW } from "../language/types.ts";
import type { Demand, UniformParts } from "./signature.ts";

type Parts = Demand["parts"];

const demand = (strict: boolean, absent: boolean, box: number, parts: Parts): Demand => ({
  strict,
  absent,
  box: box as Demand["box"],
  parts,
});

const uniform = (strict: boolean, absent: boolean): Demand =>
  demand(strict, absent, absent ? 0 : 2, { shape: null, strict, absent });

/** Nothing is known. */
export const UNKNOWN = uniform(false, false);
export const ABSENT = uniform(false, true);
/** What diverging code asks of a value that it does not mention, and of one that it does. */
export const BOTTOM = uniform(true, true);
const DOOMED = uniform(true, false);
/** Evaluated, and then used in any way. */
export const STRICT = demand(true, false, 2, UNKNOWN.parts);

function throughout(parts: Pick<UniformParts, "strict" | "absent">): Demand {
  return parts.strict ? (parts.absent ? BOTTOM : DOOMED) : parts.absent ? ABSENT : UNKNOWN;
}

/** It is strict only because the code diverges, so there is nothing to gain by evaluating it early. */
export function isDoomed({ parts }: Demand): boolean {
  return parts.shape === null && parts.strict;
}

export function withBox(given: Demand, box: Demand["box"]): Demand {
  return given.box === box ? given : demand(given.strict, given.absent, box, given.parts);
}

/** The demand on a value, supposing that it is evaluated. */
export function evaluated(given: Demand): Demand {
  return given.strict && !given.absent ? given : demand(true, false, given.box, given.parts);
}

/** Evaluated and taken apart. */
export function product(name: Name, fields: readonly Demand[]): Demand {
  return demand(true, false, 0, { shape: name, demands: fields });
}

/** Evaluated and called with this many arguments. */
export function called(count: number, result: Demand): Demand {
  let callee = result;
  for (let index = 0; index < count; index++) callee = demand(true, false, 2, { shape: ARROW, demands: [callee] });
  return callee;
}

/** The demand on one field of this constructor or, for `->`, on the result of a call. */
export function part({ parts }: Demand, shape: Name, index: number): Demand {
  if (parts.shape === null) return throughout(parts);
  return parts.shape === shape ? parts.demands[index] : UNKNOWN;
}

function combine(left: Demand, right: Demand, isBoth: boolean): Demand {
  if (left === right) return left;
  const strict = isBoth ? left.strict || right.strict : left.strict && right.strict;
  const absent = left.absent && right.absent;
  const box = Math.max(left.box, right.box);
  const [first, second] = [left.parts, right.parts];
  if (first.shape === null && second.shape === null) {
    const inner = isBoth ? first.strict || second.strict : first.strict && second.strict;
    const { parts } = throughout({ strict: inner, absent: first.absent && second.absent });
    if (parts === first && strict === left.strict && absent === left.absent && box === left.box) return left;
    return demand(strict, absent, box, parts);
  }
  const shaped = first.shape === null ? second : first;
  if (shaped.shape === null || (second.shape !== null && second.shape !== shaped.shape)) {
    return demand(strict, absent, 2, UNKNOWN.parts);
  }
  const { shape } = shaped;
  const demands = shaped.demands.map((_, index) => {
    const [a, b] = [part(left, shape, index), part(right, shape, index)];
    // Where a whole value is passed on, its box holds the fields, and says nothing about their own boxes.
    const [one, other] = [
      first.shape === null ? withBox(a, left.box) : a,
      second.shape === null ? withBox(b, right.box) : b,
    ];
    if (shape !== ARROW || !isBoth || one.absent || other.absent)
      return combine(one.absent ? a : one, other.absent ? b : other, isBoth);
    // Two calls are two results, and the function's body can rely only on what is asked of each.
    const each = either(one, other);
    return one.strict || other.strict ? evaluated(each) : each;
  });
  return demand(strict, absent, box, { shape, demands });
}

/** One or the other happens. */
export function either(left: Demand, right: Demand): Demand {
  return left === BOTTOM ? right : right === BOTTOM ? left : combine(left, right, false);
}

export function both(left: Demand, right: Demand): Demand {
  return left === ABSENT ? right : right === ABSENT ? left : combine(left, right, true);
}

/** It may not happen at all. */
export function lazily(given: Demand): Demand {
  return given.strict ? either(given, ABSENT) : given;
}

/** The demand of a function that gets its argument whole: only strictness and calls are worth knowing then. */
export function keepingBox(given: Demand): Demand {
  if (given.absent || isDoomed(given)) return given;
  if (given.parts.shape === ARROW) return withBox(limited(given, 3), 2);
  return given.strict ? STRICT : UNKNOWN;
}

/** Forgets what lies deeper, so that a fixed point over a recursive type is reached. */
export function limited(given: Demand, depth: number): Demand {
  const { strict, absent, box, parts } = given;
  if (parts.shape === null) return given;
  if (depth === 0) return strict ? STRICT : UNKNOWN;
  const demands = parts.demands.map((inner) => limited(inner, depth - 1));
  return demand(strict, absent, box, { shape: parts.shape, demands });
}

export function equal(left: Demand, right: Demand): boolean {
  if (left === right) return true;
  if (left.strict !== right.strict || left.absent !== right.absent || left.box !== right.box) return false;
  const [first, second] = [left.parts, right.parts];
  if (first.shape === null)
    return second.shape === null && first.strict === second.strict && first.absent === second.absent;
  return second.shape === first.shape && first.demands.every((inner, index) => equal(inner, second.demands[index]));
}
