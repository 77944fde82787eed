/** The bindings of a module, a `let` or a `where`. One with a signature is checked here; the others are inferred. */
import type { Name } from "@whittle/core-ir";
import type * as Syntax from "../../syntax/tree.ts";
import type { Checker } from "../checker.ts";
import { convertSignature } from "../kinds/validity.ts";
import * as build from "../output/build.ts";
import type { Binding, BindingGroup, Expression, Variable } from "../output/tree.ts";
import { openKind } from "../types/built-in.ts";
import { unknownsOf } from "../types/inspect.ts";
import { displayName } from "../types/print.ts";
import { forallType, NONE, resolve, type Type } from "../types/type.ts";
import { inferBindings } from "./inference.ts";
import { checkFunction } from "./matches.ts";
import { checkPolymorphic, signatureSite } from "./polymorphism.ts";

export function bindersOf(binding: Syntax.Binding): readonly Syntax.ValueBinder[] {
  return binding.kind === "functionBinding" ? [binding.binder] : binding.binders;
}

/** The expected type has no outermost `forall`. */
export function checkEquations(
  checker: Checker,
  { binder, clauses, span }: Syntax.FunctionBinding,
  type: Type,
): Expression {
  const site = { kind: "function", name: displayName(binder.name) } as const;
  const body = checkFunction(checker, clauses, clauses[0].patterns.length, site, type, span);
  return binder.costCentre === null ? body : { kind: "costCentre", name: binder.costCentre, body, type };
}

export function checkAgainstSignature(checker: Checker, binding: Syntax.FunctionBinding, type: Type): Expression {
  const { name, signature, span } = binding.binder;
  return checkPolymorphic(checker, type, signatureSite(signature?.span ?? span, name), true, (body) =>
    checkEquations(checker, binding, body),
  );
}

export function valueBinding(
  { binder, strict, span }: Syntax.FunctionBinding,
  variable: Variable,
  value: Expression,
): Binding & { kind: "value" | "pattern" } {
  if (strict)
    return {
      kind: "pattern",
      pattern: { kind: "bang", pattern: { kind: "variable", variable } },
      value,
      type: variable.type,
      span,
    };
  const { inline, conlike } = binder;
  return {
    kind: "value",
    variable,
    value,
    pragmas: inline || conlike ? { ...build.NO_PRAGMAS, inline, conlike } : build.NO_PRAGMAS,
  };
}

function checkPart(
  checker: Checker,
  part: Syntax.BindingGroup["parts"][number],
  signatures: ReadonlyMap<Name, Type>,
): Binding[] {
  const [first] = part.bindings;
  const type = first.kind === "functionBinding" && signatures.get(first.binder.name);
  if (!type) return inferBindings(checker, part.bindings, part.recursive, signatures);
  const { name, span } = first.binder;
  return [valueBinding(first, { name, type, span }, checkAgainstSignature(checker, first, type))];
}

function allBinders({ groups }: Syntax.Bindings): Syntax.ValueBinder[] {
  return groups.flatMap(({ bindings }) => bindings.flatMap(bindersOf));
}

export function checkLocalBindings(checker: Checker, bindings: Syntax.Bindings): BindingGroup[] {
  const signatures = new Map<Name, Type>();
  for (const { name, signature, span } of allBinders(bindings)) {
    if (!signature) continue;
    const type = convertSignature(checker, signature);
    signatures.set(name, type);
    checker.bindLocal(name, type, span);
    if (checker.has("MonoLocalBinds") && unknownsOf([type]).size === 0) checker.closed.add(name);
  }
  return bindings.groups.map(({ recursive, parts, bindings: written }) => {
    const checked = parts.flatMap((part) => checkPart(checker, part, signatures));
    for (const { name, span } of recursive ? written.flatMap(bindersOf) : NONE) {
      const type = checker.locals.get(name)?.type;
      if (type && resolve(type).kind !== "function") checker.thunks.push({ name, span, type, because: "recursive" });
    }
    return { recursive, bindings: checked };
  });
}

/** After a fault in one binding the others are still checked, and its variables then fit anywhere. */
export function checkTopBindings(checker: Checker, bindings: Syntax.Bindings): Binding[] {
  const variable = checker.supply.variable("a", openKind);
  const anything = forallType([variable], NONE, variable);
  const signatures = new Map<Name, Type>();
  const broken = new Set<Name>();
  for (const { name, signature } of allBinders(bindings)) {
    if (!signature) continue;
    const type = checker.attempt(signature.span, () => convertSignature(checker, signature));
    if (!type) broken.add(name);
    signatures.set(name, type ?? anything);
    checker.globals.defineValue(name, type ?? anything);
  }
  return bindings.groups.flatMap(({ parts }) =>
    parts.flatMap((part) => {
      const binders = part.bindings.flatMap(bindersOf);
      const isBroken = binders.some(({ name }) => broken.has(name));
      const checked = isBroken
        ? null
        : checker.attempt(part.bindings[0].span, () => checkPart(checker, part, signatures));
      for (const { name } of checked ? NONE : binders) {
        checker.locals.delete(name);
        checker.globals.defineValue(name, signatures.get(name) ?? anything);
      }
      return checked ?? [];
    }),
  );
}
