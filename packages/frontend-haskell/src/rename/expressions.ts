/** Renames expressions. */
import { joinSpans } from "../syntax/problems.ts";
import type {
  Expression,
  Operators,
  Pattern,
  RecordConstruction,
  Reference,
  Section,
  Tuple,
  TypeArgument,
} from "../syntax/tree.ts";
import { bindLocals } from "./bindings.ts";
import { bindStatements, renameBranch, renameClause } from "./clauses.ts";
import { associate, describeOperator, winner } from "./fixity.ts";
import { omittedFields, renameFields } from "./records.ts";
import type { Scope } from "./scope.ts";
import { openSignature, renameSignature, renameType } from "./types.ts";

export function renameExpression(scope: Scope, expression: Expression): Expression {
  const { span } = expression;
  switch (expression.kind) {
    case "variable":
    case "constructor":
      return { kind: expression.kind, span, name: scope.value(expression).name };
    case "literal":
    case "hole":
      return expression;
    case "apply": {
      const callee = renameExpression(scope, expression.callee);
      const values = expression.arguments.map((argument) => renameArgument(scope, argument));
      return { kind: "apply", span, callee, arguments: values, infix: expression.infix };
    }
    case "operators":
      return renameOperators(scope, expression).tree;
    case "negate":
      return { kind: "negate", span, operand: renameExpression(scope, expression.operand) };
    case "leftSection":
    case "rightSection":
      return renameSection(scope, expression);
    case "lambda":
    case "lambdaCase":
      return { kind: expression.kind, span, clauses: expression.clauses.map((clause) => renameClause(scope, clause)) };
    case "case": {
      const scrutinee = renameExpression(scope, expression.scrutinee);
      return {
        kind: "case",
        span,
        scrutinee,
        clauses: expression.clauses.map((clause) => renameClause(scope, clause)),
      };
    }
    case "if": {
      const [condition, whenTrue, whenFalse] = renameAll(scope, [
        expression.condition,
        expression.whenTrue,
        expression.whenFalse,
      ]);
      return { kind: "if", span, condition, whenTrue, whenFalse };
    }
    case "multiWayIf":
      return { kind: "multiWayIf", span, branches: expression.branches.map((branch) => renameBranch(scope, branch)) };
    case "let": {
      const mark = scope.enter();
      const bindings = bindLocals(scope, expression.bindings);
      return scope.leave(mark, { kind: "let", span, bindings, body: renameExpression(scope, expression.body) });
    }
    case "do":
    case "comprehension": {
      const mark = scope.enter();
      const statements = bindStatements(scope, expression.statements);
      return scope.leave(mark, {
        kind: expression.kind,
        span,
        statements,
        result: renameExpression(scope, expression.result),
      });
    }
    case "tuple":
    case "unboxedTuple":
      return renameTuple(scope, expression);
    case "sum":
      return { ...expression, value: renameExpression(scope, expression.value) };
    case "list":
      return { kind: "list", span, elements: renameAll(scope, expression.elements) };
    case "range": {
      const from = renameExpression(scope, expression.from);
      const next = expression.next && renameExpression(scope, expression.next);
      return { kind: "range", span, from, next, to: expression.to && renameExpression(scope, expression.to) };
    }
    case "recordConstruction":
      return renameConstruction(scope, expression);
    case "recordUpdate": {
      const record = renameExpression(scope, expression.record);
      const fields = renameFields(scope, null, expression.fields, (value) => renameExpression(scope, value));
      return { kind: "recordUpdate", span, record, fields };
    }
    case "annotated": {
      const type = renameSignature(scope, expression.type);
      const mark = scope.enter();
      openSignature(scope, type);
      return scope.leave(mark, {
        kind: "annotated",
        span,
        expression: renameExpression(scope, expression.expression),
        type,
      });
    }
    case "costCentre":
      return { ...expression, expression: renameExpression(scope, expression.expression) };
  }
}

function renameAll(scope: Scope, expressions: readonly Expression[]): Expression[] {
  return expressions.map((expression) => renameExpression(scope, expression));
}

function renameArgument(scope: Scope, argument: Expression | TypeArgument): Expression | TypeArgument {
  if (argument.kind !== "typeArgument") return renameExpression(scope, argument);
  return { kind: "typeArgument", span: argument.span, type: renameType(scope, argument.type, "inferred") };
}

function renameOperators(scope: Scope, chain: Operators) {
  const operators = chain.operators.map(({ kind, span, name }) => {
    const resolved = scope.value({ name, span });
    const callee: Reference = { kind, span, name: resolved.name };
    const build = (left: Expression, right: Expression): Expression => {
      return { kind: "apply", span: joinSpans(left.span, right.span), callee, arguments: [left, right], infix: true };
    };
    return { name, span, fixity: resolved.fixity, build };
  });
  const signs = chain.signs?.map(
    (span) =>
      span && {
        span,
        build: (operand: Expression): Expression => ({ kind: "negate", span: joinSpans(span, operand.span), operand }),
      },
  );
  return associate(renameAll(scope, chain.operands), operators, signs ?? null, scope.problems);
}

/** `(a + b *)` is no section, because `a + b * x` does not have `*` at its root. */
function renameSection(scope: Scope, { kind, span, operator: written, operand }: Section): Expression {
  const { name, fixity } = scope.value(written);
  const operator = { ...written, name };
  if (operand.kind !== "operators" || operand.parenthesised) {
    return { kind, span, operator, operand: renameExpression(scope, operand) };
  }
  const { tree, root } = renameOperators(scope, operand);
  const bindsTighter =
    kind === "leftSection" ? winner(root.fixity, fixity) === "left" : winner(fixity, root.fixity) === "right";
  if (!bindsTighter) {
    const outer = describeOperator({ name: written.name, fixity });
    scope.problems.add(span, `In a section of ${outer}, an operand with ${describeOperator(root)} needs parentheses.`);
  }
  return { kind, span, operator, operand: tree };
}

/** `(, y)` becomes `\x -> (x, y)`. */
function renameTuple(scope: Scope, { kind, span, components: written }: Tuple): Expression {
  if (kind === "tuple") scope.checkTupleSize(written.length, span);
  const patterns: Pattern[] = [];
  const components = written.map((component): Expression => {
    if (component.kind !== "hole") return renameExpression(scope, component);
    const { name } = scope.fresh("component");
    patterns.push({ kind: "variablePattern", span: component.span, name });
    return { kind: "variable", span: component.span, name };
  });
  const body: Expression = { kind, span, components };
  if (patterns.length === 0) return body;
  return {
    kind: "lambda",
    span,
    clauses: [{ span, patterns, rightSide: { branches: [{ span, guards: [], body }], where: null } }],
  };
}

/** `..` fills in only those fields that have a local variable of their name. */
function renameConstruction(scope: Scope, construction: RecordConstruction): Expression {
  const owner = scope.global("value", construction);
  const fields = renameFields(scope, owner, construction.fields, (value) => renameExpression(scope, value));
  for (const { label, value } of omittedFields(scope, owner, construction.fields, construction.wildcard)) {
    if (scope.values.get(value.name))
      fields.push({ label, value: renameExpression(scope, { kind: "variable", ...value }) });
  }
  return {
    kind: "recordConstruction",
    span: construction.span,
    name: owner?.name ?? construction.name,
    fields,
    wildcard: null,
  };
}
