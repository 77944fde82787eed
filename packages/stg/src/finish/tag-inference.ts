/**
 * Finds the variables that always hold evaluated values, the results that always are, and the closures that never
 * return.
 *
 * Each such claim is a node that is believed until it is refuted, and an edge says that one refutation brings
 * another. A thunk refutes its variable, a variable refutes the parameter that it is passed to, and so on. One sweep
 * over the graph settles loops and recursion in linear time.
 */
import type { Name } from "@whittle/core-ir";
import type { FunctionFact, ImportedFacts } from "../language/facts.ts";
import * as make from "../language/make.ts";
import type { StgModule } from "../language/module.ts";
import type * as Term from "../language/terms.ts";
import type { Atom, Call, Closure, Expression } from "../language/terms.ts";
import type { FunctionTable, KnownFunction } from "../traverse/functions.ts";
import { forEachNested } from "../traverse/walk.ts";

/** More results than this are rare, and are taken to be lazy. Each costs a node for every function. */
const TRACKED_RESULTS = 5;
/** The claim, after those about its results, that a closure never returns. */
const NEVER_RETURNS = TRACKED_RESULTS;

/** The parameters that callers evaluate. One that escapes needs a second entry, which only a top-level one gets. */
export function strictParameters({ closure, escapes, exported, isTopLevel, calls }: KnownFunction): readonly number[] {
  return !escapes || (isTopLevel && (exported || calls.length > 0)) ? closure.strict : make.NONE;
}

export class TagInference {
  readonly joinPoints = new Map<number, Term.JoinPoint>();
  readonly #module: StgModule;
  readonly #functions: FunctionTable;
  readonly #imported: ImportedFacts;
  /** Variables are their own nodes. After them come one node that is always false, and one that is always true. */
  readonly #false: number;
  readonly #true: number;
  #nodeCount: number;
  readonly #definitions = new Map<Name, { readonly node: number; readonly closure: Closure }>();
  readonly #outcomes = new Map<Closure, number>();
  readonly #edges: number[] = [];
  readonly #refuted: Uint8Array;

  constructor(module: StgModule, functions: FunctionTable, imported: ImportedFacts) {
    this.#module = module;
    this.#functions = functions;
    this.#imported = imported;
    this.#false = module.idCount;
    this.#true = module.idCount + 1;
    this.#nodeCount = module.idCount + 2;
    for (const { name, closure } of module.definitions)
      this.#definitions.set(name, { node: this.#nodeCount++, closure });
    for (const { name, closure } of module.definitions) {
      this.#closure(make.global(name), closure);
      forEachNested(closure, (expression, owner) => this.#expression(expression, owner));
    }
    this.#refuted = reachable(this.#nodeCount, this.#edges, this.#false);
  }

  isEvaluated(atom: Atom): boolean {
    return this.#holds(this.#node(atom));
  }

  /** Bit n is set if result n is always evaluated. */
  evaluatedResults(closure: Closure): number {
    let bits = 0;
    for (let index = 0; index < TRACKED_RESULTS; index++) {
      if (this.#holds(this.#outcome(closure) + index)) bits |= 1 << index;
    }
    return bits;
  }

  neverReturns(closure: Closure): boolean {
    return this.#holds(this.#outcome(closure) + NEVER_RETURNS);
  }

  diverges(operation: Call | Term.Evaluate): boolean {
    return this.#holds(this.#claim(operation, NEVER_RETURNS));
  }

  /** What is known of the imported function that a call saturates exactly. */
  importedCallee({ callee, arguments: values }: Call): FunctionFact | undefined {
    const fact = callee.kind === "global" && !this.#definitions.has(callee.name) ? this.#imported(callee.name) : null;
    return fact?.kind === "function" && fact.arity === values.length ? fact : undefined;
  }

  /** A node that was made after the sweep has no edge, so nothing refutes it. */
  #holds(node: number): boolean {
    return this.#refuted[node] !== 1;
  }

  #needs(claim: number, premise: number): void {
    if (premise !== this.#true) this.#edges.push(premise, claim);
  }

  #node(atom: Atom | Term.Void): number {
    if (atom.kind === "variable") return atom.holds === "lifted" ? atom.id : this.#true;
    if (atom.kind !== "global") return this.#true;
    const isValue = (this.#module.shapes.get(atom.name)?.kind ?? "unknown") !== "unknown";
    return this.#definitions.get(atom.name)?.node ?? (isValue ? this.#true : this.#false);
  }

  #outcome(closure: Closure): number {
    let first = this.#outcomes.get(closure);
    if (first === undefined) {
      first = this.#nodeCount;
      this.#nodeCount += TRACKED_RESULTS + 1;
      this.#outcomes.set(closure, first);
    }
    return first;
  }

  /** The node for one result of an operation, or for its never returning. */
  #claim(operation: Call | Term.Evaluate, index: number): number {
    const head = operation.kind === "call" ? operation.callee : operation.value;
    if (operation.kind === "call") {
      const known = this.#functions.calledBy(operation);
      if (known) return this.#outcome(known.closure) + index;
      const fact = this.importedCallee(operation);
      if (fact)
        return (index === NEVER_RETURNS ? fact.diverges : (fact.evaluatedResults >> index) & 1)
          ? this.#true
          : this.#false;
    }
    if (index !== NEVER_RETURNS) return operation.kind === "evaluate" ? this.#true : this.#false;
    if (head.kind !== "global") return this.#false;
    const own = this.#definitions.get(head.name)?.closure;
    if (own) return own.kind === "thunk" ? this.#outcome(own) + index : this.#false;
    const fact = this.#imported(head.name);
    return fact?.kind === "thunk" && fact.diverges ? this.#true : this.#false;
  }

  #closure(name: Term.Variable | Term.Global, closure: Closure): void {
    const node = this.#node(name);
    if (closure.kind === "thunk") this.#needs(node, this.#false);
    if (closure.kind === "construct") {
      for (const [index, value] of closure.arguments.entries()) {
        if (closure.constructor.strict[index]) this.#needs(node, this.#node(value));
      }
    }
    const known = this.#functions.find(name);
    if (!known) return;
    const strict = strictParameters(known);
    for (const [index, parameter] of known.closure.parameters.entries()) {
      if (parameter.kind === "void" || parameter.holds !== "lifted" || strict.includes(index)) continue;
      if (known.escapes) this.#needs(parameter.id, this.#false);
      else for (const { call } of known.calls) this.#needs(parameter.id, this.#node(call.arguments[index]));
    }
  }

  #expression(expression: Expression, owner: Closure): void {
    switch (expression.kind) {
      case "allocate":
        for (const { variable, closure } of expression.allocations) this.#closure(variable, closure);
        break;
      case "bind":
        this.#results(expression);
        break;
      case "switch":
        for (const alternative of expression.alternatives) this.#fields(alternative);
        break;
      case "join":
        for (const point of expression.points) this.joinPoints.set(point.id, point);
        break;
      case "jump": {
        const { parameters, strict } = this.joinPoints.get(expression.target) as Term.JoinPoint;
        for (const [index, { id }] of parameters.entries()) {
          if (!strict.includes(index)) this.#needs(id, this.#node(expression.arguments[index]));
        }
        break;
      }
      case "return":
      case "tail":
        if (owner.kind === "function" || owner.kind === "thunk") this.#exit(expression, owner);
        break;
    }
  }

  #results({ results, operation }: Term.Bind): void {
    for (const [index, result] of results.entries()) {
      if (result.evaluated || operation.kind === "evaluate") continue;
      const isTracked = operation.kind === "call" && index < TRACKED_RESULTS;
      this.#needs(result.id, isTracked ? this.#claim(operation, index) : this.#false);
    }
  }

  #fields(alternative: Term.Alternative): void {
    if (alternative.kind === "literalAlternative") return;
    for (const [index, field] of alternative.fields.entries()) {
      if (field && !alternative.constructor.strict[index]) this.#needs(field.id, this.#false);
    }
  }

  #exit(exit: Term.Return | Term.Tail, owner: Term.FunctionClosure | Term.Thunk): void {
    // Of a thunk it is only asked whether it returns, and only if it is a top-level one.
    if (owner.kind === "thunk" && !this.#definitions.has(owner.label)) return;
    const first = this.#outcome(owner);
    for (let index = 0; index <= NEVER_RETURNS; index++) {
      if (exit.kind === "tail") this.#needs(first + index, this.#claim(exit.operation, index));
      else if (index === NEVER_RETURNS) this.#needs(first + index, this.#false);
      else if (index < exit.values.length) this.#needs(first + index, this.#node(exit.values[index]));
    }
  }
}

/** Marks what can be reached from one node. `edges` holds each edge as its source and then its target. */
function reachable(nodeCount: number, edges: readonly number[], start: number): Uint8Array {
  const firstEdge = new Int32Array(nodeCount).fill(-1);
  const nextEdge = new Int32Array(edges.length / 2);
  for (let edge = 0; edge < nextEdge.length; edge++) {
    nextEdge[edge] = firstEdge[edges[2 * edge]];
    firstEdge[edges[2 * edge]] = edge;
  }
  const marked = new Uint8Array(nodeCount);
  marked[start] = 1;
  const pending = [start];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    for (let edge = firstEdge[node]; edge >= 0; edge = nextEdge[edge]) {
      const target = edges[2 * edge + 1];
      if (marked[target] === 0) pending.push(target);
      marked[target] = 1;
    }
  }
  return marked;
}
