/** Renames clauses, guards and statements. */
import type { Branch, Clause, RightSide, Statement } from "../syntax/tree.ts";
import { bindLocals } from "./bindings.ts";
import { renameExpression } from "./expressions.ts";
import { bindPatterns } from "./patterns.ts";
import type { Scope } from "./scope.ts";

export function renameClause(scope: Scope, clause: Clause): Clause {
  const mark = scope.enter();
  const patterns = bindPatterns(scope, clause.patterns);
  return scope.leave(mark, { span: clause.span, patterns, rightSide: renameRightSide(scope, clause.rightSide) });
}

export function renameRightSide(scope: Scope, rightSide: RightSide): RightSide {
  const mark = scope.enter();
  const where = rightSide.where && bindLocals(scope, rightSide.where);
  return scope.leave(mark, { branches: rightSide.branches.map((branch) => renameBranch(scope, branch)), where });
}

export function renameBranch(scope: Scope, branch: Branch): Branch {
  const mark = scope.enter();
  const guards = bindStatements(scope, branch.guards);
  return scope.leave(mark, { span: branch.span, guards, body: renameExpression(scope, branch.body) });
}

/** Leaves what the statements bind in scope. */
export function bindStatements(scope: Scope, statements: readonly Statement[]): Statement[] {
  return statements.map((statement): Statement => {
    const { kind, span } = statement;
    if (kind === "letStatement") return { kind, span, bindings: bindLocals(scope, statement.bindings) };
    const expression = renameExpression(scope, statement.expression);
    if (kind === "expressionStatement") return { kind, span, expression };
    return { kind, span, pattern: bindPatterns(scope, [statement.pattern])[0], expression };
  });
}
