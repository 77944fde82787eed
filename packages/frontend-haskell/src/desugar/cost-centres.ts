/**
 * With `--profile`, keeps cost centres from being inlined away, since the profile counts what is left after the
 * optimiser. Without it, an SCC pragma means nothing.
 *
 *   {-# SCC "ab" #-} e    ==>    let centre$6162 [noinline] = \(# #) -> e in centre$6162 (# #)
 */
import * as core from "@whittle/core-ir";
import { type Binding, type Expression, make } from "@whittle/core-ir";
import type { Scope } from "./scope.ts";

const NOINLINE: core.Pragmas = { inline: { mode: "noinline", activation: { kind: "never" } } };

const isProfiling = (scope: Scope): boolean => scope.context.flags.includes("--profile");

/** Around a function, the centre stands for its calls. */
export function costCentre(scope: Scope, label: string, value: Expression, type: core.Type): Expression {
  if (!isProfiling(scope)) return value;
  if (value.kind === "lambda") {
    const result = core.resultType(type, value.parameters.map(make.argumentFor));
    return make.lambda(value.parameters, costCentre(scope, label, value.body, result));
  }
  const unit = make.binder(scope.freshName("_"), core.tupleType([]), null, { oneShot: true });
  const name = scope.freshName(`centre$${Buffer.from(label).toString("hex")}`);
  const centre = make.binder(name, core.functionType(unit.type, type), null, NOINLINE);
  const call = make.apply(make.variable(name), [make.tuple([], [])]);
  return make.letIn(make.binding(centre, make.lambda([unit], value)), call);
}

/** A top-level binding is a cost centre, unless the programmer has said how it is to be inlined. */
export function asCostCentre(scope: Scope, binding: Binding): Binding {
  const { name, type, span, pragmas } = binding.binder;
  if (!isProfiling(scope) || pragmas?.inline || pragmas?.role) return binding;
  return make.binding(make.binder(name, type, span, { ...pragmas, ...NOINLINE }), binding.value);
}
