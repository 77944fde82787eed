/**
 * A binding on its way to Core. All the names of a recursive group must be known before any right-hand side is
 * desugared, so a definition first gets its name, and its value later.
 */
import * as core from "@whittle/core-ir";
import { type Binding, type Expression, make, type Name, type Span } from "@whittle/core-ir";
import type * as Typed from "../../typecheck/output/tree.ts";
import { desugarExpression, filled } from "../expressions/expression.ts";
import { type Scope, stemFor } from "../scope.ts";

export type Level = "top" | "local";

export interface Definition {
  /** The name by which the typed tree, or another definition, refers to it. */
  readonly key: Name;
  readonly type: core.Type;
  readonly span: Span | null;
  readonly pragmas: Typed.BindingPragmas | null;
  /** The parameters that the programmer wrote to the left of the `=`, and the dictionaries before them. */
  readonly arity: number;
  /** It is evaluated before the body of its `let`. */
  readonly strict: boolean;
  value(): Expression;
}

function writtenArity(given: Typed.Expression): number {
  const expression = filled(given);
  switch (expression.kind) {
    case "abstract":
      return expression.abstraction.givens.length + writtenArity(expression.body);
    case "cast":
      return writtenArity(expression.expression);
    case "function":
      return expression.matches.parameterTypes.length;
    default:
      return 0;
  }
}

export function valueDefinition(
  scope: Scope,
  { variable, value, pragmas }: Typed.Binding & { kind: "value" },
): Definition {
  return {
    key: variable.name,
    type: scope.type(variable.type),
    span: variable.span,
    pragmas,
    arity: writtenArity(value),
    strict: false,
    value() {
      const wasQuiet = scope.quiet;
      scope.quiet ||= pragmas.derived;
      const result = desugarExpression(scope, value);
      scope.quiet = wasQuiet;
      return result;
    },
  };
}

/** Gives the definition its name in Core, and brings it into scope. */
export function declare(scope: Scope, { key }: Definition, level: Level): Name {
  if (level === "local") return scope.bindName(key);
  const name = core.moduleOf(key) === "" ? scope.freshGlobal(stemFor(key)) : key;
  scope.locals.set(key, make.global(name));
  return name;
}

function corePragmas({ pragmas, arity }: Definition, value: Expression): core.Pragmas | null {
  if (!pragmas || !(pragmas.inline || pragmas.conlike || pragmas.role)) return null;
  const { inline, conlike, role } = pragmas;
  return {
    ...(inline && { inline }),
    ...(conlike && { conlike }),
    ...(role && { role }),
    ...(inline?.mode === "inline" && { unfolding: { value, arity } }),
  };
}

export function define(definition: Definition, name: Name): Binding {
  const value = definition.value();
  return make.binding(make.binder(name, definition.type, definition.span, corePragmas(definition, value)), value);
}
