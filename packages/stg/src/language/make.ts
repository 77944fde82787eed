/** Makes STG terms, each kind with one V8 shape, and with nothing yet in its derived fields. */
import type { Name, Span } from "@whittle/core-ir";
import type * as Term from "./terms.ts";
import type { Atom, Constructor, Expression, Kind, Variable, Void } from "./terms.ts";

export const VOID: Void = { kind: "void" };
export const UNREACHABLE: Term.Unreachable = { kind: "unreachable" };
export const NONE: readonly never[] = [];

/** Hands out the numbers of variables and join points. */
export class Ids {
  count: number;

  constructor(count: number) {
    this.count = count;
  }

  variable(name: string, holds: Kind, evaluated = false): Variable {
    return variable(this.count++, name, holds, evaluated);
  }
}

export function variable(id: number, name: string, holds: Kind, evaluated: boolean): Variable {
  return { kind: "variable", id, name, holds, evaluated };
}

export function global(name: Name): Term.Global {
  return { kind: "global", name };
}

export function nullary(declared: Constructor): Term.Nullary {
  return { kind: "nullary", constructor: declared };
}

export function absent(holds: Kind): Term.Absent {
  return { kind: "absent", holds };
}

export function allocate(recursive: boolean, allocations: readonly Term.Allocation[], body: Expression): Expression {
  return { kind: "allocate", recursive, allocations, body };
}

export function bind(results: readonly Variable[], operation: Term.Operation, body: Expression): Expression {
  return { kind: "bind", results, operation, body };
}

export function switchOn(scrutinee: Atom, alternatives: readonly Term.Alternative[], fallback: Expression | null) {
  return { kind: "switch", scrutinee, alternatives, fallback } satisfies Term.Switch;
}

export function constructorAlternative(declared: Constructor, fields: readonly (Variable | null)[], body: Expression) {
  return { kind: "constructorAlternative", constructor: declared, fields, body } satisfies Term.Alternative;
}

export function literalAlternative(value: bigint, body: Expression): Term.LiteralAlternative {
  return { kind: "literalAlternative", value, body };
}

export function join(recursive: boolean, points: readonly Term.JoinPoint[], body: Expression): Expression {
  return { kind: "join", recursive, points, body };
}

export function joinPoint(
  id: number,
  name: string,
  parameters: readonly Variable[],
  body: Expression,
  strict: readonly number[] = NONE,
): Term.JoinPoint {
  return { id, name, parameters, strict, body };
}

export function jump(target: number, values: readonly Atom[]): Term.Jump {
  return { kind: "jump", target, arguments: values };
}

export function returning(values: readonly Atom[]): Term.Return {
  return { kind: "return", values };
}

export function tail(operation: Term.Call | Term.Evaluate, diverges = false): Term.Tail {
  return { kind: "tail", operation, diverges };
}

export function call(callee: Atom, values: readonly (Atom | Void)[], span: Span | null, target: Name | null = null) {
  return { kind: "call", callee, arguments: values, target, span } satisfies Term.Call;
}

export function evaluate(value: Atom): Term.Evaluate {
  return { kind: "evaluate", value };
}

export function primop(name: Term.StgPrimopName, values: readonly Atom[]): Term.PrimopCall {
  return { kind: "primop", name, arguments: values };
}

export function functionClosure(
  label: Name,
  parameters: readonly (Variable | Void)[],
  body: Expression,
  span: Span | null,
  strict: readonly number[] = NONE,
  free: readonly Variable[] = NONE,
): Term.FunctionClosure {
  return { kind: "function", label, free, body, span, parameters, strict };
}

const ORDINARY = { updatable: true, eager: false };

export function thunk(
  label: Name,
  body: Expression,
  span: Span | null,
  { updatable, eager }: Pick<Term.Thunk, "updatable" | "eager"> = ORDINARY,
  free: readonly Variable[] = NONE,
  form: Term.ThunkForm | null = null,
): Term.Thunk {
  return { kind: "thunk", label, free, body, span, updatable, eager, form };
}

export function construct(declared: Constructor, values: readonly Atom[]): Term.Construct {
  return { kind: "construct", constructor: declared, arguments: values };
}
