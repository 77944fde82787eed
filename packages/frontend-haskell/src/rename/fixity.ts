/**
 * Makes a tree of a chain of operands and operators, by their fixities (Report, 10.6). It keeps its own stack, so
 * a chain may be of any length.
 */
import type { Span } from "@whittle/core-ir";
import type { Problems } from "../syntax/problems.ts";
import type { Fixity } from "../syntax/tree.ts";

export interface Operator<Operand> {
  /** As written. */
  readonly name: string;
  readonly span: Span;
  readonly fixity: Fixity;
  build(left: Operand, right: Operand): Operand;
}

export interface Sign<Operand> {
  readonly span: Span;
  build(operand: Operand): Operand;
}

const NEGATION: Fixity = { associativity: "left", precedence: 6 };

export interface Named {
  readonly name: string;
  readonly fixity: Fixity;
}

export function describeOperator({ name, fixity }: Named): string {
  const keyword = { left: "infixl", right: "infixr", none: "infix" }[fixity.associativity];
  return `\`${name}\` (${keyword} ${fixity.precedence})`;
}

/** Which of two neighbouring operators gets the operand between them, if either does. */
export function winner(left: Fixity, right: Fixity): Fixity["associativity"] {
  if (left.precedence !== right.precedence) return left.precedence > right.precedence ? "left" : "right";
  return left.associativity === right.associativity ? left.associativity : "none";
}

/** Gives the tree, and the operator at its root. `signs` has the minus sign before each operand. */
export function associate<Operand>(
  operands: readonly Operand[],
  operators: readonly Operator<Operand>[],
  signs: readonly (Sign<Operand> | null)[] | null,
  problems: Problems,
): { readonly tree: Operand; readonly root: Named } {
  const waiting: (Named & { readonly finish: (right: Operand) => Operand })[] = [];
  const clash = (left: Named, right: Named, span: Span) =>
    problems.add(
      span,
      `${describeOperator(left)} and ${describeOperator(right)} cannot stand together without parentheses.`,
    );
  let tree = operands[0];
  for (let index = 0; ; index++) {
    const sign = signs?.[index];
    if (sign) {
      const negation = { name: "-", fixity: NEGATION, finish: sign.build };
      const before = waiting.at(-1);
      if (before && before.fixity.precedence >= NEGATION.precedence)
        clash(before, { ...negation, name: "prefix -" }, sign.span);
      waiting.push(negation);
    }
    tree = operands[index];
    if (index === operators.length) break;
    const operator = operators[index];
    for (let before = waiting.at(-1); before; before = waiting.at(-1)) {
      const side = winner(before.fixity, operator.fixity);
      if (side === "right") break;
      if (side === "none") clash(before, operator, operator.span);
      tree = before.finish(tree);
      waiting.pop();
    }
    const left = tree;
    waiting.push({ name: operator.name, fixity: operator.fixity, finish: (right) => operator.build(left, right) });
  }
  return { tree: waiting.reduceRight((right, { finish }) => finish(right), tree), root: waiting[0] };
}
