/** Which variables the rest of a closure's code still needs. It is only asked of the calls that a sweep meets. */
import { type Atom, type Expression, forEachExpression, forEachOperand, type JoinPoint } from "@whittle/stg";

export function neededVariables(rest: Expression, joinPoint: (id: number) => JoinPoint | undefined): Set<number> {
  const needed = new Set<number>();
  const note = (atom: Atom): void => {
    if (atom.kind === "variable") needed.add(atom.id);
  };
  const reached = new Set([rest]);
  for (const code of reached) {
    forEachExpression(code, (expression) => {
      forEachOperand(expression, note);
      if (expression.kind === "jump") reached.add(joinPoint(expression.target)?.body ?? rest);
      if ("operation" in expression && expression.operation.kind === "call") note(expression.operation.callee);
      if (expression.kind !== "allocate") return;
      for (const { closure } of expression.allocations) if (closure.kind !== "construct") closure.free.forEach(note);
    });
  }
  return needed;
}
