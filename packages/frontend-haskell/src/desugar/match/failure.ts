/** What a match goes on with when it fails, and how several places share that without copying it. */
import { type Expression, make, type Type } from "@whittle/core-ir";
import type { Scope } from "../scope.ts";

/** Makes the code to go on with. Whoever is given one calls it at most once, unless it is `repeatable`. */
export interface Failure {
  (): Expression;
  readonly repeatable?: true;
}

export function repeatable(makeCode: () => Expression): Failure {
  return Object.assign(makeCode, { repeatable: true as const });
}

export const impossible = (type: Type): Failure => repeatable(() => make.unreachable(type));

export const isUnreachable = (code: Expression): boolean => code.kind === "primop" && code.name === "unreachable#";

/** Lets `body` fail at up to `places` places. With more than one, the code for failure becomes a join point. */
export function shareFailure(
  scope: Scope,
  places: number,
  fail: Failure,
  type: Type,
  body: (fail: Failure) => Expression,
): Expression {
  if (places <= 1 || fail.repeatable) return body(fail);
  const label = scope.typed.fresh("fail");
  let isUsed = false;
  const inner = body(
    repeatable(() => {
      isUsed = true;
      return make.jump(label, [], type);
    }),
  );
  return isUsed ? make.join(false, [make.joinPoint(label, [], fail())], inner) : inner;
}
