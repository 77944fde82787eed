/**
 * Demand analysis: goes backwards from how an expression's value is used to how its variables are.
 *
 * A thunk is analysed after its scope, under the demand found there. A function or join point is analysed before its
 * scope, and its signature, with the free variables that it is strict in, is applied at each call. Recursion starts
 * from "diverges" and is repeated until nothing changes. An inner loop resumes from where it stood in the last round
 * of the outer one, so nested recursion is not exponential.
 */
import type { ConstructorInfo } from "../analysis/declarations.ts";
import type { Group } from "../analysis/dependencies.ts";
import { freeVariables } from "../analysis/free-variables.ts";
import { isTrivial, stripErased } from "../analysis/shape.ts";
import { representationOf } from "../language/built-in-types.ts";
import type { Name } from "../language/names.ts";
import type { Pragmas } from "../language/pragmas.ts";
import type * as Term from "../language/terms.ts";
import type { Argument, Binder, Binding, Expression } from "../language/terms.ts";
import { ARROW } from "../language/types.ts";
import { primopSignature } from "../primops/signature.ts";
import { primops } from "../primops/table.ts";
import { scrutinisesAction } from "./effects.ts";
import * as demands from "./lattice.ts";
import { STRICT, UNKNOWN } from "./lattice.ts";
import type { Demand, Signature } from "./signature.ts";
import { addUse, bothUsages, eitherUsage, lazyUsage, noUsage, setUse, takeUse, type Usage } from "./usage.ts";

/** A function, a join point, or a thunk that is top-level or recursive. */
export interface Definition {
  readonly name: Name;
  readonly pragmas: Pragmas | null;
  readonly parameters: readonly Binder[];
  readonly body: Expression;
  readonly isJoinPoint: boolean;
  readonly recursive: boolean;
}

export interface DemandSettings {
  lookupConstructor(name: Name): ConstructorInfo;
  importedSignature(name: Name): Signature | null;
  /** The demands that callers will see, given those that the body makes. */
  settle(definition: Definition, found: readonly Demand[]): readonly Demand[];
}

/** What was found inside one top-level binding. */
export interface DemandFindings {
  /** On each thunk and case binder, by its scope. */
  readonly demands: ReadonlyMap<Name, Demand>;
  readonly signatures: ReadonlyMap<Name, Signature>;
  /** Whether an argument that takes work is never used. */
  readonly unusedArguments: ReadonlyMap<Expression, boolean>;
  /** By the first name of a local recursive group: the outer variables that it evaluates, and is certain to. */
  readonly loopInvariants: ReadonlyMap<Name, ReadonlyMap<Name, Demand>>;
}

interface LocalSignature extends Signature {
  /** The free variables that a call is strict in. */
  readonly free: ReadonlyMap<Name, Demand>;
}

class Findings implements DemandFindings {
  readonly demands = new Map<Name, Demand>();
  readonly signatures = new Map<Name, LocalSignature>();
  readonly unusedArguments = new Map<Expression, boolean>();
  readonly loopInvariants = new Map<Name, ReadonlyMap<Name, Demand>>();
}

/** After this many rounds a recursive group is taken to be lazy in everything. */
const MOST_ROUNDS = 12;
const DEEPEST_DEMAND = 4;
const RETURNED = demands.withBox(STRICT, 1);
const NOTHING_FREE: ReadonlyMap<Name, Demand> = new Map();

const valueParameters = (parameters: readonly Term.Parameter[]): Binder[] =>
  parameters.filter((parameter) => parameter.kind === "binder");

export function definitionOf({ binder, value }: Binding, recursive: boolean): Definition {
  const parameters: Binder[] = [];
  let body = value;
  for (let inner = stripErased(body); inner.kind === "lambda"; inner = stripErased(body)) {
    parameters.push(...valueParameters(inner.parameters));
    body = inner.body;
  }
  return { name: binder.name, pragmas: binder.pragmas, parameters, body, isJoinPoint: false, recursive };
}

function constantSignature({ parameters }: Definition, diverges: boolean): LocalSignature {
  return { arguments: parameters.map(() => (diverges ? demands.BOTTOM : UNKNOWN)), diverges, free: NOTHING_FREE };
}

function equalSignatures(left: LocalSignature, right: LocalSignature): boolean {
  if (left.diverges !== right.diverges || left.free.size !== right.free.size) return false;
  for (const [name, demand] of left.free) if (!demands.equal(demand, right.free.get(name) ?? UNKNOWN)) return false;
  return left.arguments.every((demand, index) => demands.equal(demand, right.arguments[index]));
}

export class DemandAnalyser {
  readonly #settings: DemandSettings;
  readonly #globals = new Map<Name, LocalSignature>();
  #findings = new Findings();

  constructor(settings: DemandSettings) {
    this.#settings = settings;
  }

  /** Of the top-level bindings that have been analysed. */
  get signatures(): ReadonlyMap<Name, Signature> {
    return this.#globals;
  }

  /** Give it the groups in dependency order. Gives the findings for each member. */
  analyseGroup({ members, recursive }: Group<Binding>): DemandFindings[] {
    const findings = members.map(() => new Findings());
    const definitions = members.map((member) => definitionOf(member, recursive));
    this.#solve(definitions, this.#globals, RETURNED, (index) => {
      this.#findings = findings[index];
    });
    return findings;
  }

  /** Puts the signatures in the table, and gives the lazy uses that they leave out. */
  #solve(
    group: readonly Definition[],
    table: Map<Name, LocalSignature>,
    result: Demand,
    enter?: (index: number) => void,
  ): Usage {
    const { recursive } = group[0];
    for (const member of group)
      if (recursive && !table.has(member.name)) table.set(member.name, constantSignature(member, true));
    for (let round = 1; ; round++) {
      const givesUp = round > MOST_ROUNDS;
      if (givesUp) for (const member of group) table.set(member.name, constantSignature(member, false));
      const lazy = noUsage();
      let changed = false;
      for (const [index, member] of group.entries()) {
        enter?.(index);
        const signature = this.#signature(member, result, lazy);
        if (givesUp) {
          for (const name of signature.free.keys()) addUse(lazy, name, UNKNOWN);
          continue;
        }
        const previous = table.get(member.name);
        changed ||= recursive && !(previous && equalSignatures(previous, signature));
        table.set(member.name, signature);
      }
      if (!changed) return lazy;
    }
  }

  #signature(definition: Definition, result: Demand, lazy: Usage): LocalSignature {
    const { parameters, pragmas, isJoinPoint } = definition;
    const usage = this.#analyse(definition.body, result);
    const found = parameters.map(({ name }) => demands.limited(takeUse(usage, name), DEEPEST_DEMAND));
    const free = new Map<Name, Demand>();
    const { diverges } = usage;
    for (const name of isJoinPoint || parameters.length > 0 ? usage.maybeStrict : []) {
      if (usage.uses.get(name)?.strict) free.set(name, demands.limited(takeUse(usage, name), DEEPEST_DEMAND));
    }
    Object.assign(lazy, bothUsages(lazy, lazyUsage(usage)));
    if (pragmas?.unfolding) for (const name of freeVariables(pragmas.unfolding.value)) addUse(lazy, name, UNKNOWN);
    return {
      arguments: parameters.length > 0 ? this.#settings.settle(definition, found) : found,
      diverges,
      free,
    };
  }

  /** A value that is evaluated later, if at all. */
  #suspended(term: Expression, demand: Demand): Usage {
    const usage = this.#analyse(term, demands.evaluated(demand));
    return demand.strict ? usage : lazyUsage(usage);
  }

  #argument(usage: Usage, term: Expression, demand: Demand): Usage {
    if (term.kind === "literal" || (term.kind === "global" && !demand.strict)) return usage;
    if (term.kind === "variable" && !this.#findings.signatures.has(term.name)) {
      if (!demand.absent) addUse(usage, term.name, demand);
      return usage;
    }
    const { unusedArguments } = this.#findings;
    // An unlifted argument is computed anyway, which does no harm to a filler unless it is followed as a pointer.
    const unused = demand.absent && !(term.kind === "primop" && readsPointer(term));
    if (!isTrivial(term)) unusedArguments.set(term, unused && unusedArguments.get(term) !== false);
    return unused ? usage : bothUsages(usage, this.#suspended(term, demand.absent ? UNKNOWN : demand));
  }

  #call(callee: Expression, values: readonly Argument[], demand: Demand): Usage {
    const operands = values.filter((value) => value.kind !== "type");
    const head = stripErased(callee);
    const signature =
      head.kind === "global"
        ? (this.#globals.get(head.name) ?? this.#settings.importedSignature(head.name))
        : head.kind === "variable"
          ? this.#findings.signatures.get(head.name)
          : null;
    let usage: Usage;
    let saturated = false;
    if (signature) {
      saturated =
        operands.length + certainCalls(demand, signature.arguments.length - operands.length) >=
        signature.arguments.length;
      usage = this.#applied(signature, saturated);
    } else if (head.kind === "variable") {
      usage = noUsage();
      setUse(usage, head.name, demands.called(operands.length, demand));
    } else usage = head.kind === "global" ? noUsage() : this.#analyse(head, demands.called(operands.length, demand));
    for (let cast = callee; cast.kind === "cast"; cast = cast.expression) this.#evidence(usage, cast);
    for (const [index, operand] of operands.entries()) {
      usage = this.#argument(usage, operand, (saturated && signature?.arguments[index]) || UNKNOWN);
    }
    return usage;
  }

  #applied(signature: Signature | LocalSignature, saturated: boolean): Usage {
    const usage = noUsage(signature.diverges);
    if ("free" in signature) for (const [name, demand] of signature.free) setUse(usage, name, demand);
    return saturated ? usage : lazyUsage(usage);
  }

  #evidence(usage: Usage, { evidence }: Term.Cast): Usage {
    for (const name of evidence) addUse(usage, name, UNKNOWN);
    return usage;
  }

  #lambda({ parameters, body }: Term.Lambda, demand: Demand): Usage {
    const binders = valueParameters(parameters);
    let result = demand;
    for (const _ of binders) result = demands.part(result, ARROW, 0);
    const usage = this.#suspended(body, result.absent || demands.isDoomed(result) ? UNKNOWN : result);
    for (const { name } of binders) usage.uses.delete(name);
    return usage;
  }

  #construct(term: Term.Construct, demand: Demand): Usage {
    const isProduct = this.#settings.lookupConstructor(term.name).type.constructors.length === 1;
    // The fields of a returned product may well be returned in registers with it.
    const whole = isProduct && demand.box === 1 ? demands.withBox(UNKNOWN, 1) : UNKNOWN;
    return term.arguments.reduce((usage, value, index) => {
      const field = isProduct ? demands.part(demand, term.name, index) : UNKNOWN;
      const kept = field === UNKNOWN || (demands.isDoomed(field) && !field.absent) ? whole : field;
      return this.#argument(usage, value, demand.box === 2 && !kept.absent ? demands.withBox(kept, 2) : kept);
    }, noUsage());
  }

  #primop(term: Term.PrimopCall, demand: Demand): Usage {
    if (term.name === "runRW#") return this.#analyse(term.arguments[0], demands.called(1, demand));
    if (term.name === "inline#") return this.#analyse(term.arguments[0], demand);
    const { strict } = primopSignature(term.name);
    return term.arguments.reduce(
      (usage, value, index) =>
        this.#argument(usage, value, strict[index] || term.name === "noinline#" ? STRICT : UNKNOWN),
      noUsage(primops[term.name].effect === "diverges"),
    );
  }

  #case(term: Term.Case, demand: Demand): Usage {
    const isAction = scrutinisesAction(term);
    const branch = (body: Expression): Usage =>
      isAction ? lazyUsage(this.#analyse(body, demand)) : this.#analyse(body, demand);
    let usage = term.fallback ? branch(term.fallback) : noUsage(!isAction);
    let taken = term.alternatives.length > 0 ? STRICT : null;
    for (const alternative of term.alternatives) {
      const own = branch(alternative.body);
      if (alternative.kind === "constructorAlternative") {
        const fields = alternative.fields.map(({ name }) => takeUse(own, name));
        const isProduct = this.#settings.lookupConstructor(alternative.name).type.constructors.length === 1;
        if (isProduct) taken = demands.product(alternative.name, fields);
      }
      usage = eitherUsage(usage, own);
    }
    const named = takeUse(usage, term.binder.name);
    this.#findings.demands.set(term.binder.name, named);
    const asked = taken ? demands.both(taken, named) : demands.isDoomed(named) ? STRICT : demands.evaluated(named);
    return bothUsages(this.#analyse(term.scrutinee, asked), usage);
  }

  #let({ binding, body }: Term.Let, demand: Demand): Usage {
    const { binder, value } = binding;
    if (stripErased(value).kind === "lambda" || binder.pragmas?.unfolding) {
      return this.#definitions([definitionOf(binding, false)], RETURNED, body, demand);
    }
    const usage = this.#analyse(body, demand);
    const asked = takeUse(usage, binder.name);
    this.#findings.demands.set(binder.name, asked);
    return asked.absent ? usage : bothUsages(usage, this.#suspended(value, demands.isDoomed(asked) ? STRICT : asked));
  }

  #definitions(group: readonly Definition[], result: Demand, body: Expression, demand: Demand): Usage {
    const lazy = this.#solve(group, this.#findings.signatures, result);
    const usage = bothUsages(this.#analyse(body, demand), lazy);
    for (const { name } of group) usage.uses.delete(name);
    const [{ name, recursive }] = group;
    if (recursive) {
      const invariants = new Map<Name, Demand>();
      for (const variable of this.#findings.signatures.get(name)?.free.keys() ?? []) {
        const asked = usage.uses.get(variable);
        if (asked?.strict) invariants.set(variable, asked);
      }
      this.#findings.loopInvariants.set(name, invariants);
    }
    return usage;
  }

  /** `demand` is strict. */
  #analyse(term: Expression, demand: Demand): Usage {
    switch (term.kind) {
      case "literal":
        return noUsage();
      case "variable":
      case "global":
        return this.#call(term, [], demand);
      case "apply":
        return this.#call(term.callee, term.arguments, demand);
      case "jump":
        return this.#call({ kind: "variable", name: term.target }, term.arguments, demand);
      case "lambda":
        return this.#lambda(term, demand);
      case "construct":
        return this.#construct(term, demand);
      case "primop":
        return this.#primop(term, demand);
      case "let":
        return this.#let(term, demand);
      case "letrec": {
        const group = term.bindings.map((binding) => definitionOf(binding, true));
        return this.#definitions(group, RETURNED, term.body, demand);
      }
      case "join": {
        const { recursive } = term;
        const group = term.points.map(({ name, pragmas, parameters, body }) => {
          return { name, pragmas, parameters: valueParameters(parameters), body, isJoinPoint: true, recursive };
        });
        return this.#definitions(group, demand, term.body, demand);
      }
      case "case":
        return this.#case(term, demand);
      case "cast":
        return this.#evidence(
          this.#analyse(term.expression, term.reason === "unsafe" ? demands.keepingBox(demand) : demand),
          term,
        );
    }
  }
}

function readsPointer(call: Term.PrimopCall): boolean {
  const { parameters } = primopSignature(call.name);
  return call.arguments.some(
    (value, index) =>
      representationOf(parameters[index]) === "pointer" || (value.kind === "primop" && readsPointer(value)),
  );
}

/** How many more arguments, up to `most`, the value is certain to be called with. */
function certainCalls(demand: Demand, most: number): number {
  let count = 0;
  for (let rest = demand; count < most && rest.parts.shape === ARROW && rest.parts.demands[0].strict; count++) {
    rest = rest.parts.demands[0];
  }
  return count;
}
