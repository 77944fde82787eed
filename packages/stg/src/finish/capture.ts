/**
 * Works from the bottom up: drops what is not used, and finds what each closure captures.
 *
 *   allocate t = thunk {…}; r = f x; return r    ==>    tail f x
 */
import type { Name } from "@whittle/core-ir";
import * as make from "../language/make.ts";
import { isDroppable } from "../language/primops.ts";
import type * as Term from "../language/terms.ts";
import type { Allocation, Atom, Closure, Expression, Variable } from "../language/terms.ts";
import { forEachArgument, forEachOperand, soleAlternative } from "../traverse/walk.ts";
import { thunkForm } from "./thunk-forms.ts";

export class Capture {
  /** Called for each use of a global in live code. */
  readonly #mention: (name: Name) => void;
  /** By `id`, for variables and join points. */
  readonly #used: Uint8Array;
  /** By `id`: how many closures stand around the binder. */
  readonly #depths: Int32Array;
  #depth = 0;
  #captured = new Set<Variable>();

  constructor(idCount: number, mention: (name: Name) => void) {
    this.#mention = mention;
    this.#used = new Uint8Array(idCount);
    this.#depths = new Int32Array(idCount);
  }

  readonly #use = (atom: Atom): void => {
    if (atom.kind === "global") this.#mention(atom.name);
    if (atom.kind !== "variable") return;
    this.#used[atom.id] = 1;
    if (this.#depths[atom.id] < this.#depth) this.#captured.add(atom);
  };

  #declare(variables: readonly (Variable | Term.Void | null)[]): void {
    for (const variable of variables) if (variable?.kind === "variable") this.#depths[variable.id] = this.#depth;
  }

  closure(closure: Closure, itself: Variable | null): Closure {
    if (closure.kind === "construct") {
      closure.arguments.forEach(this.#use);
      return closure;
    }
    const outer = this.#captured;
    const captured = new Set<Variable>();
    this.#captured = captured;
    this.#depth++;
    if (closure.kind === "function") this.#declare(closure.parameters);
    const body = this.#expression(closure.body);
    this.#depth--;
    this.#captured = outer;
    const isRecursive = itself !== null && captured.delete(itself);
    const free = [...captured];
    free.forEach(this.#use);
    const { label, span } = closure;
    if (closure.kind === "function") {
      return make.functionClosure(label, closure.parameters, body, span, closure.strict, free);
    }
    return make.thunk(label, body, span, closure, free, isRecursive ? null : thunkForm(body, free));
  }

  #expression(expression: Expression): Expression {
    const statements: (Term.Allocate | Term.Bind | Term.Switch)[] = [];
    let rest = expression;
    for (;;) {
      const chosen = rest.kind === "switch" ? knownBranch(rest) : null;
      const sole = rest.kind === "switch" ? soleAlternative(rest) : null;
      if (chosen) {
        rest = chosen;
      } else if (rest.kind === "allocate" || rest.kind === "bind") {
        this.#declare(rest.kind === "bind" ? rest.results : rest.allocations.map(({ variable }) => variable));
        statements.push(rest);
        rest = rest.body;
      } else if (rest.kind === "switch" && sole) {
        this.#declare(sole.fields);
        statements.push(rest);
        rest = sole.body;
      } else {
        return statements.reduceRight((body, statement) => this.#statement(statement, body), this.#last(rest));
      }
    }
  }

  #statement(statement: Term.Allocate | Term.Bind | Term.Switch, body: Expression): Expression {
    if (statement.kind === "bind") return this.#bind(statement, body);
    if (statement.kind === "switch") {
      const alternative = this.#trim(statement.alternatives[0] as Term.ConstructorAlternative, body);
      if (alternative.fields.every((field) => field === null)) return body;
      this.#use(statement.scrutinee);
      return make.switchOn(statement.scrutinee, [alternative], null);
    }
    const live = this.#liveMembers<Allocation>(
      statement.allocations,
      ({ variable }) => variable.id,
      ({ variable, closure }) => ({ variable, closure: this.closure(closure, variable) }),
    );
    return live.length === 0 ? body : make.allocate(statement.recursive, live, body);
  }

  #bind({ results, operation }: Term.Bind, body: Expression): Expression {
    const isPure = operation.kind === "enumerate" || (operation.kind === "primop" && isDroppable(operation.name));
    if (isPure && results.every(({ id }) => this.#used[id] === 0)) return body;
    if (operation.kind === "call") this.#use(operation.callee);
    forEachArgument(operation, this.#use);
    const passesOn =
      body.kind === "return" &&
      body.values.length === results.length &&
      body.values.every((value, index) => value === results[index]);
    if (passesOn && (operation.kind === "call" || operation.kind === "evaluate")) return make.tail(operation);
    return make.bind(results, operation, body);
  }

  #last(expression: Expression): Expression {
    forEachOperand(expression, this.#use);
    if (expression.kind === "tail" && expression.operation.kind === "call") this.#use(expression.operation.callee);
    if (expression.kind === "jump") this.#used[expression.target] = 1;
    if (expression.kind === "switch") {
      const alternatives = expression.alternatives.map((alternative) => this.#alternative(alternative));
      const { scrutinee, fallback } = expression;
      return make.switchOn(scrutinee, alternatives, fallback && this.#expression(fallback));
    }
    if (expression.kind !== "join") return expression;
    const body = this.#expression(expression.body);
    const live = this.#liveMembers<Term.JoinPoint>(
      expression.points,
      ({ id }) => id,
      (point) => {
        this.#declare(point.parameters);
        return make.joinPoint(point.id, point.name, point.parameters, this.#expression(point.body), point.strict);
      },
    );
    return live.length === 0 ? body : make.join(expression.recursive, live, body);
  }

  #alternative(alternative: Term.Alternative): Term.Alternative {
    if (alternative.kind === "literalAlternative") {
      return make.literalAlternative(alternative.value, this.#expression(alternative.body));
    }
    this.#declare(alternative.fields);
    return this.#trim(alternative, this.#expression(alternative.body));
  }

  #trim(alternative: Term.ConstructorAlternative, body: Expression): Term.ConstructorAlternative {
    const fields = alternative.fields.map((field) => (field && this.#used[field.id] === 1 ? field : null));
    return make.constructorAlternative(alternative.constructor, fields, body);
  }

  /** Visits the members of a group that are used, which may make more of them used. Keeps their order. */
  #liveMembers<Member>(group: readonly Member[], idOf: (member: Member) => number, visit: (member: Member) => Member) {
    const visited = new Array<Member | null>(group.length).fill(null);
    // Sweeps alternate in direction, so a chain of members takes two of them whichever way it runs.
    for (let forward = true, progress = true; progress; forward = !forward) {
      progress = false;
      for (let step = 0; step < group.length; step++) {
        const index = forward ? step : group.length - 1 - step;
        if (visited[index] !== null || this.#used[idOf(group[index])] === 0) continue;
        visited[index] = visit(group[index]);
        progress = true;
      }
    }
    return visited.filter((member) => member !== null);
  }
}

/** The branch that a switch on a constant takes. */
function knownBranch({ scrutinee, alternatives, fallback }: Term.Switch): Expression | null {
  if (scrutinee.kind === "variable" || scrutinee.kind === "global") return null;
  if (scrutinee.kind === "absent") {
    const [first] = alternatives;
    // Its fields may be named, as long as they are not used; leave it to be dropped then.
    return first.kind === "constructorAlternative" && first.fields.length > 0 ? null : first.body;
  }
  if (scrutinee.kind === "literal" && typeof scrutinee.value !== "bigint") return null;
  const chosen = alternatives.find((alternative) =>
    alternative.kind === "literalAlternative"
      ? scrutinee.kind === "literal" && BigInt.asIntN(64, scrutinee.value as bigint) === alternative.value
      : scrutinee.kind === "nullary" && scrutinee.constructor.name === alternative.constructor.name,
  );
  return chosen?.body ?? fallback ?? make.UNREACHABLE;
}
