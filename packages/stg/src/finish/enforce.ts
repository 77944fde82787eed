/**
 * Makes good what STG promises a back end, given what tag inference found: evaluations that are needless go, and
 * those that are missing come in.
 *
 *   allocate c = C !x       ==>  allocate c = thunk { v = evaluate x; C v }     if x may be a thunk
 *   f = \!x -> body         ==>  f = \x -> v = evaluate x; f/strict v           if f escapes
 */
import type { Name } from "@whittle/core-ir";
import { strictEntry } from "../language/facts.ts";
import * as make from "../language/make.ts";
import type { Definition, Shape } from "../language/module.ts";
import { needsValue } from "../language/primops.ts";
import type * as Term from "../language/terms.ts";
import type { Atom, Call, Closure, Expression, Operation, Variable, Void } from "../language/terms.ts";
import { Block } from "../traverse/block.ts";
import type { FunctionTable } from "../traverse/functions.ts";
import { Rewriter } from "../traverse/rewriter.ts";
import { strictParameters, type TagInference } from "./tag-inference.ts";

export class Enforcement extends Rewriter {
  readonly #tags: TagInference;
  readonly #functions: FunctionTable;
  readonly #ids: make.Ids;
  readonly #shapes: Map<Name, Shape>;
  #current: Name = "";

  constructor(tags: TagInference, functions: FunctionTable, ids: make.Ids, shapes: Map<Name, Shape>) {
    super();
    this.#tags = tags;
    this.#functions = functions;
    this.#ids = ids;
    this.#shapes = shapes;
  }

  definition({ name, exported, closure }: Definition): Definition[] {
    this.#current = name;
    const itself = make.global(name);
    const copy = this.closure(closure, itself);
    const known = this.#functions.find(itself);
    if (copy.kind !== "function" || !known?.escapes || strictParameters(known).length === 0) {
      return [{ name, exported, closure: copy }];
    }
    const entry = strictEntry(name);
    const parameters = copy.parameters.map((each) =>
      each.kind === "void" ? each : this.#ids.variable(each.name, each.holds),
    );
    const block = new Block();
    const call = make.call(make.global(entry), this.#forceAll(parameters, copy.strict, block), null, entry);
    return [
      { name, exported, closure: make.functionClosure(name, parameters, block.close(make.tail(call)), copy.span) },
      { name: entry, exported, closure: { ...copy, label: entry } },
    ];
  }

  override closure(closure: Closure, name: Variable | Term.Global): Closure {
    if (closure.kind !== "construct" || this.#tags.isEvaluated(name)) return super.closure(closure, name);
    const block = new Block();
    const { constructor: declared } = closure;
    const values = this.atoms(closure.arguments).map((each, index) =>
      declared.strict[index] ? this.#force(each, block) : each,
    );
    const variable = this.#ids.variable("value", "lifted", true);
    block.allocate(false, [{ variable, closure: make.construct(declared, values) }]);
    const label = name.kind === "global" ? name.name : `${this.#current}/strictFields.${name.id}`;
    return make.thunk(label, block.close(make.returning([variable])), null);
  }

  protected override binder(variable: Variable): Variable {
    const { id, name, holds } = variable;
    const evaluated = holds === "lifted" && this.#tags.isEvaluated(variable);
    if (evaluated === variable.evaluated) return variable;
    const copy = make.variable(id, name, holds, evaluated);
    this.substitution.set(id, copy);
    return copy;
  }

  protected override bind(bind: Term.Bind, block: Block): void {
    const value = bind.operation.kind === "evaluate" ? this.atom(bind.operation.value) : null;
    if (value && this.#isValue(value)) this.substitution.set(bind.results[0].id, value);
    else super.bind(bind, block);
  }

  protected override operation(operation: Operation, block: Block): Operation {
    if (operation.kind !== "primop") return super.operation(operation, block);
    const values = this.atoms(operation.arguments).map((value, position) =>
      !this.#isValue(value) && needsValue(operation.name, position) ? this.#force(value, block) : value,
    );
    return make.primop(operation.name, values);
  }

  protected override scrutinee(atom: Atom, block: Block): Atom {
    return this.#force(this.atom(atom), block);
  }

  protected override last(expression: Expression, block: Block): Expression {
    if (expression.kind === "jump") {
      const { strict } = this.#tags.joinPoints.get(expression.target) as Term.JoinPoint;
      return make.jump(expression.target, this.#forceAll<never>(this.atoms(expression.arguments), strict, block));
    }
    if (expression.kind !== "tail") return super.last(expression, block);
    const { operation } = expression;
    const diverges = this.#tags.diverges(operation);
    if (operation.kind === "call") return make.tail(this.call(operation, block), diverges);
    const value = this.atom(operation.value);
    return this.#isValue(value) ? make.returning([value]) : make.tail(make.evaluate(value), diverges);
  }

  protected override call(original: Call, block: Block): Call {
    const call = super.call(original, block);
    const { callee, arguments: values, span } = call;
    const known = this.#functions.calledBy(original);
    const strict = known ? strictParameters(known) : this.#tags.importedCallee(original)?.strict;
    if (!strict) return call;
    const label = known ? known.closure.label : (callee as Term.Global).name;
    if (known && !known.escapes) return make.call(callee, this.#forceAll(values, strict, block), span, label);
    // Where an argument is still lazy, the ordinary entry evaluates it, with less code. A loop is worth the code.
    const isDirect = label === this.#current || strict.every((position) => this.#isValue(values[position]));
    if (strict.length === 0 || !isDirect) return make.call(callee, values, span, label);
    const entry = strictEntry(label);
    this.#shapes.set(entry, { kind: "function", arity: values.length });
    return make.call(make.global(entry), this.#forceAll(values, strict, block), span, entry);
  }

  #isValue(atom: Atom | Void): boolean {
    if (atom.kind === "variable") return atom.evaluated || atom.holds !== "lifted";
    return atom.kind === "void" || this.#tags.isEvaluated(atom);
  }

  #force(atom: Atom, block: Block): Atom {
    if (this.#isValue(atom)) return atom;
    const value = this.#ids.variable(atom.kind === "variable" ? atom.name : "value", "lifted", true);
    block.bind([value], make.evaluate(atom));
    return value;
  }

  #forceAll<Other extends Void>(values: readonly (Atom | Other)[], positions: readonly number[], block: Block) {
    const forced = [...values];
    for (const position of positions) forced[position] = this.#force(values[position] as Atom, block);
    return forced;
  }
}
