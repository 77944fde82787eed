/**
 * Lowers Core that is to be evaluated, flattening it on the way.
 *
 *   case (case a of { A -> f x; B -> y }) of r -> rest
 *     ==>  join done r = rest in switch a of { A -> t = f x; jump done t;  B -> v = evaluate y; jump done v }
 */
import type * as Core from "@whittle/core-ir";
import {
  anyType,
  make as core,
  isLifted,
  isSumName,
  isTupleName,
  primopSignature,
  primops,
  stemOf,
} from "@whittle/core-ir";
import { isEvaluated } from "../language/atoms.ts";
import * as make from "../language/make.ts";
import { needsValue } from "../language/primops.ts";
import type { Atom, Call, Expression, StgPrimopName, Void } from "../language/terms.ts";
import { Block } from "../traverse/block.ts";
import { CaseLowering } from "./cases.ts";
import { ClosureLowering } from "./closures.ts";
import { erase, isValueArgument, isValueParameter, splitCall, splitLambda } from "./erase.ts";
import type { Globals } from "./globals.ts";
import { layoutOf, slotsInSum, sumLayout } from "./layout.ts";
import { Scope } from "./scope.ts";

/** Where the values of an expression go: to a join point that takes this type, or (null) out of the closure. */
export type Destination = { readonly label: number; readonly name: Core.Name; readonly type: Core.Type } | null;

const WORLD_TOKEN = core.primop("realWorld#", [], []);

export class ExpressionLowering {
  readonly closures: ClosureLowering;
  readonly #cases: CaseLowering;
  readonly #scope: Scope;
  readonly #globals: Globals;

  /** One is made for each top-level binding, the `origin`. */
  constructor(globals: Globals, ids: make.Ids, origin: Core.Name) {
    this.#scope = new Scope(ids);
    this.#globals = globals;
    this.closures = new ClosureLowering(this, this.#scope, globals, origin);
    this.#cases = new CaseLowering(this, this.#scope, globals.constructors);
  }

  tail(expression: Core.Expression, destination: Destination, block = new Block()): Expression {
    const mark = this.#scope.mark();
    const last = this.#last(this.#statements(expression, block), destination, block);
    this.#scope.forget(mark);
    return block.close(last);
  }

  /** Adds the code for an expression to the block, and gives its values. */
  compute(expression: Core.Expression, name: Core.Name, type: Core.Type, block: Block): readonly Atom[] {
    const head = this.#statements(expression, block);
    if (head.kind === "apply") {
      const results = this.#scope.results(name, type);
      block.bind(results, this.#call(head, block));
      return results;
    }
    if (head.kind !== "case" && head.kind !== "join" && head.kind !== "jump") {
      const values = this.#values(head, name, block) ?? layoutOf(type).map(make.absent);
      return isLifted(type) ? [this.evaluate(values[0], name, block)] : values;
    }
    const label = this.#scope.ids.count++;
    const results = this.#scope.results(name, type);
    const branches = this.#last(head, { label, name, type }, block);
    block.add((rest) => make.join(false, [make.joinPoint(label, "done", results, rest)], branches));
    return results;
  }

  evaluate(atom: Atom, name: Core.Name, block: Block): Atom {
    const value = this.#scope.current(atom);
    if (isEvaluated(value, this.#globals.shapes)) return value;
    const result = this.#scope.ids.variable(value.kind === "variable" ? value.name : stemOf(name), "lifted", true);
    block.bind([result], make.evaluate(value));
    if (value.kind === "variable") this.#scope.noteEvaluation(value, result);
    return result;
  }

  /** Adds whatever an expression starts with that does not branch, and gives the rest of it, erased. */
  #statements(expression: Core.Expression, block: Block): Core.Expression {
    for (let rest = erase(expression); ; ) {
      const next = this.#statement(rest, block);
      if (!next) return rest;
      rest = erase(next);
    }
  }

  #statement(expression: Core.Expression, block: Block): Core.Expression | null {
    switch (expression.kind) {
      case "let": {
        const { binder, value } = expression.binding;
        this.#scope.set(binder, this.closures.argument(value, block, binder));
        return expression.body;
      }
      case "letrec":
        this.closures.letrec(expression.bindings, block);
        return expression.body;
      case "case":
        return this.#cases.singleBranch(expression, block);
      case "primop":
        return expression.name === "runRW#" ? core.apply(expression.arguments[0], [WORLD_TOKEN]) : null;
      case "apply":
        return this.#betaReduce(expression, block);
      default:
        return null;
    }
  }

  #betaReduce(call: Core.Apply, block: Block): Core.Expression | null {
    const { head, values } = splitCall(call);
    if (head.kind !== "lambda") return null;
    const { parameters, body } = splitLambda(head);
    if (parameters.length > values.length) return null;
    for (const [index, parameter] of parameters.entries()) {
      this.#scope.set(parameter, this.closures.argument(values[index], block, parameter));
    }
    return core.apply(body, values.slice(parameters.length), call.span);
  }

  #last(head: Core.Expression, destination: Destination, block: Block): Expression {
    if (head.kind === "case") return this.#cases.branches(head, destination, block);
    if (head.kind === "join") return this.#join(head, destination);
    if (head.kind === "jump") {
      const target = this.#scope.labels.get(head.target);
      if (target === undefined) throw new Error(`The join point ${head.target} is not in scope.`);
      return make.jump(target, this.closures.arguments(head.arguments.filter(isValueArgument), block));
    }
    if (destination) return make.jump(destination.label, this.compute(head, destination.name, destination.type, block));
    if (head.kind === "apply") return make.tail(this.#call(head, block));
    const values = this.#values(head, "result", block);
    if (!values) return make.UNREACHABLE;
    const isLazy =
      (head.kind === "global" || (head.kind === "variable" && isLifted(this.#scope.typeOf(head.name)))) &&
      !isEvaluated(values[0], this.#globals.shapes);
    return isLazy ? make.tail(make.evaluate(values[0])) : make.returning(values);
  }

  #join({ recursive, points, body }: Core.Join, destination: Destination): Expression {
    const labels = points.map((point) => {
      this.#scope.labels.set(point.name, this.#scope.ids.count);
      return this.#scope.ids.count++;
    });
    const lowered = points.map((point, index) => {
      const parameters = point.parameters.filter(isValueParameter).flatMap((each) => this.#scope.declare(each));
      return make.joinPoint(labels[index], stemOf(point.name), parameters, this.tail(point.body, destination));
    });
    return make.join(recursive, lowered, this.tail(body, destination));
  }

  /** The values of an expression that neither calls nor branches, or null if it never gives any. */
  #values(head: Core.Expression, name: Core.Name, block: Block): readonly Atom[] | null {
    if (head.kind === "primop" && head.name !== "absent#") return this.#primop(head, name, block);
    if (head.kind !== "construct") return this.closures.argument(head, block, { name, span: null });
    if (isTupleName(head.name)) return this.closures.arguments(head.arguments, block);
    if (isSumName(head.name)) return this.#sum(head, block);
    const { strict } = this.#globals.constructors.get(head.name);
    const values = this.closures
      .arguments(head.arguments, block)
      .map((value, index) => (strict[index] ? this.evaluate(value, "field", block) : value));
    return [this.closures.construct(head, values, block, { name, span: null })];
  }

  #sum({ name, typeArguments, arguments: values }: Core.Construct, block: Block): Atom[] {
    const { tag } = this.#globals.constructors.get(name);
    const layout = sumLayout(typeArguments);
    const atoms: Atom[] = layout.map(make.absent);
    const payload = this.closures.arguments(values, block);
    atoms[0] = core.int(tag);
    for (const [index, slot] of slotsInSum(layout, layoutOf(typeArguments[tag])).entries())
      atoms[slot] = payload[index];
    return atoms;
  }

  #primop(call: Core.PrimopCall, name: Core.Name, block: Block): readonly Atom[] | null {
    switch (call.name) {
      case "realWorld#":
      case "evidence#":
        return [];
      case "unsafeEvidence#":
        // What follows may be ill typed unless it is needed. An effect keeps speculation and the collector out of it.
        block.bind([], make.primop("touch#", [core.int(0)]));
        return [];
      case "unreachable#":
        block.stop();
        return null;
      case "seq#": {
        const [value, token] = call.arguments;
        this.closures.argument(token, block);
        return this.compute(value, name, call.typeArguments[0], block);
      }
      case "touch#":
        for (const value of this.closures.arguments(call.arguments, block))
          block.bind([], make.primop("touch#", [value]));
        return [];
      case "dataToTag#":
        if (!this.#globals.constructors.isProduct(call.typeArguments[0])) return this.#machinePrimop(call, name, block);
        this.compute(call.arguments[0], name, anyType, block);
        return [core.int(0)];
      case "tagToEnum#": {
        const [tag] = this.closures.arguments(call.arguments, block);
        return [this.#cases.enumerate(call.typeArguments[0], tag, name, block)];
      }
      default:
        return this.#machinePrimop(call, name, block);
    }
  }

  #machinePrimop(call: Core.PrimopCall, name: Core.Name, block: Block): readonly Atom[] | null {
    const values = call.arguments.flatMap((argument, position) =>
      needsValue(call.name, position)
        ? this.compute(argument, "operand", anyType, block)
        : this.closures.argument(argument, block),
    );
    const operation = make.primop(call.name as StgPrimopName, values);
    if (primops[call.name].effect === "diverges" || call.name === "raiseIO#") {
      block.bind([], operation);
      block.stop();
      return null;
    }
    // Without its type arguments: an Integer that comes out of an array need not be evaluated.
    const results = this.#scope.primopResults(name, primopSignature(call.name).result);
    block.bind(results, operation);
    return results;
  }

  /** A call of a known function with too many arguments becomes an exact call, and then an unknown one. */
  #call(call: Core.Apply, block: Block): Call {
    const { head, values } = splitCall(call);
    const flat = values.flatMap<Atom | Void>((value) => {
      const atoms = this.closures.argument(value, block);
      return atoms.length > 0 ? atoms : [make.VOID];
    });
    const [callee] = this.closures.trivial(head) ?? this.compute(head, "callee", anyType, block);
    const arity = this.#arityOf(callee);
    if (arity === undefined || arity >= flat.length) return make.call(callee, flat, call.span);
    const partial = this.#scope.ids.variable("callee", "lifted", true);
    block.bind([partial], make.call(callee, flat.slice(0, arity), call.span));
    return make.call(partial, flat.slice(arity), call.span);
  }

  #arityOf(callee: Atom): number | undefined {
    if (callee.kind === "variable") return this.#scope.arities.get(callee);
    const shape = callee.kind === "global" ? this.#globals.shapes.get(callee.name) : undefined;
    return shape?.kind === "function" ? shape.arity : undefined;
  }
}
