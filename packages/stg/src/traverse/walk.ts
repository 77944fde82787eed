/** Looks at STG without changing it. */
import type { Atom, Closure, ConstructorAlternative, Expression, Operation, Switch } from "../language/terms.ts";

/** The one alternative of a switch that only reads the fields of a value. */
export function soleAlternative({ alternatives, fallback }: Switch): ConstructorAlternative | null {
  const [first] = alternatives;
  return fallback === null && alternatives.length === 1 && first.kind === "constructorAlternative" ? first : null;
}

/**
 * Visits the code of one closure, each node before those inside it, but not the code of the closures that it
 * allocates. `loop` is the innermost recursive join that the node can be repeated by, or else `code` itself.
 */
export function forEachExpression(code: Expression, visit: (expression: Expression, loop: Expression) => void): void {
  const pending = [code, code];
  while (pending.length > 0) {
    const loop = pending.pop() as Expression;
    const expression = pending.pop() as Expression;
    visit(expression, loop);
    if (expression.kind === "allocate" || expression.kind === "bind") {
      pending.push(expression.body, loop);
    } else if (expression.kind === "switch") {
      for (const alternative of expression.alternatives) pending.push(alternative.body, loop);
      if (expression.fallback) pending.push(expression.fallback, loop);
    } else if (expression.kind === "join") {
      for (const point of expression.points) pending.push(point.body, expression.recursive ? point.body : loop);
      pending.push(expression.body, loop);
    }
  }
}

/** Visits a closure's code and that of all closures inside it. `owner` is the closure whose code the node is. */
export function forEachNested(closure: Closure, visit: (expression: Expression, owner: Closure) => void): void {
  const pending = [closure];
  for (let owner = pending.pop(); owner; owner = pending.pop()) {
    if (owner.kind === "construct") continue;
    const current = owner;
    forEachExpression(current.body, (expression) => {
      visit(expression, current);
      if (expression.kind === "allocate") for (const inner of expression.allocations) pending.push(inner.closure);
    });
  }
}

export function operationOf(expression: Expression): Operation | null {
  return expression.kind === "bind" || expression.kind === "tail" ? expression.operation : null;
}

/** Visits the operands of an operation, apart from the callee of a call. */
export function forEachArgument(operation: Operation, visit: (atom: Atom) => void): void {
  if (operation.kind === "evaluate") visit(operation.value);
  else if (operation.kind === "enumerate") visit(operation.tag);
  else for (const argument of operation.arguments) if (argument.kind !== "void") visit(argument);
}

/** Visits the atoms that stand directly in a node, apart from the callee of a call. */
export function forEachOperand(expression: Expression, visit: (atom: Atom) => void): void {
  switch (expression.kind) {
    case "allocate":
      for (const { closure } of expression.allocations) {
        if (closure.kind === "construct") for (const argument of closure.arguments) visit(argument);
      }
      break;
    case "bind":
    case "tail":
      forEachArgument(expression.operation, visit);
      break;
    case "switch":
      visit(expression.scrutinee);
      break;
    case "jump":
      for (const argument of expression.arguments) visit(argument);
      break;
    case "return":
      for (const value of expression.values) visit(value);
      break;
  }
}
