/** Random actions: output, mutable variables and exceptions, threaded by the world's token. */
import type { Choices } from "./choices.ts";
import { caseWith } from "./patterns.ts";
import { bindText, type Scope, withValues } from "./scope.ts";
import { actionOf, anySort, functionOf, INT, liftedSort, mayBeForced, type Sort, WORD, WORLD } from "./sorts.ts";
import { declare, operand, withArguments } from "./terms.ts";

export function action(choices: Choices, result: Sort, scope: Scope): string {
  return `\\(s :: ${WORLD}) -> ${statements(choices, result, scope, 1)}`;
}

/** The latest token is always called `s`. */
function statements(parent: Choices, result: Sort, scope: Scope, share: number): string {
  const choices = parent.part(`statements for ${result.text}`, share);
  const rest = (inner: Scope, restShare = 0.75) => statements(choices, result, inner, restShare);
  const then = (step: string, sort: Sort) => {
    const [known] = declare(choices, [sort]);
    return `case ${step} of { (# s, ${known.text} #) -> ${rest(withValues(scope, [known]))} }`;
  };
  const value = (sort: Sort, valueShare = 0.3) => operand(choices, sort, scope, valueShare);
  const finish = () => `(# s, ${value(result, 0.9)} #)`;
  if (choices.size <= 0) return finish();

  const other = liftedSort(choices, scope.typeVariables, 1);
  const cell = scope.cells.length > 0 ? choices.recent(scope.cells) : null;
  const newCell = () => {
    const name = choices.name("cell");
    const inner = { ...scope, cells: [...scope.cells, name] };
    return `case newMutVar# @Int @RealWorld ${value(INT)} s of { (# s, ${name} #) -> ${rest(inner, 0.9)} }`;
  };
  const output = () => withArguments(choices, [WORD], scope, ([byte]) => `writeByte# 1# (+# 48# (andI# ${byte} 7#)) s`);
  const branch = () => {
    if (scope.values.length > 0 && !choices.oneIn(3)) return caseWith(choices, choices.pick(scope.values), scope, rest);
    const sort = anySort(choices, scope.typeVariables, 1);
    return caseWith(choices, { text: value(sort), sort }, scope, rest);
  };
  const handler = () => value(functionOf([INT], actionOf(other)), 0.2);
  const step = choices.weighted<() => string>([
    [2, finish],
    [choices.style.effects ? 10 : 4, () => then(output(), WORD)],
    [4, branch],
    [4, () => then(`${value(actionOf(other), 0.5)} s`, other)],
    [2, () => `${value(actionOf(result), 0.8)} s`],
    [mayBeForced(other) ? 2 : 0, () => then(`seq# @${other.text} @RealWorld ${value(other)} s`, other)],
    [2, () => then(`catch# @${other.text} @Int ${value(actionOf(other), 0.5)} ${handler()} s`, other)],
    [1, () => `raiseIO# @Int @${result.text} (I# ${1 + choices.below(9)}#) s`],
    [cell ? 1 : 3, newCell],
    [cell ? 3 : 0, () => then(`readMutVar# @RealWorld @Int ${cell} s`, INT)],
    [cell ? 3 : 0, () => bindText("s", `writeMutVar# @RealWorld @Int ${cell} ${value(INT)} s`, rest(scope))],
  ]);
  return `(${step()})`;
}
