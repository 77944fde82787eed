/** Copies STG from the top down under a substitution. A pass overrides the methods for what it changes. */
import * as make from "../language/make.ts";
import type * as Term from "../language/terms.ts";
import type { Atom, Closure, Expression, Operation, Variable } from "../language/terms.ts";
import { Block } from "./block.ts";
import { soleAlternative } from "./walk.ts";

export class Rewriter {
  /** What stands for a variable, by its `id`. */
  protected readonly substitution = new Map<number, Atom>();

  /** `name` is the variable or global that the closure is bound to. */
  closure(closure: Closure, _name: Variable | Term.Global): Closure {
    if (closure.kind === "construct") return make.construct(closure.constructor, this.atoms(closure.arguments));
    const { label, span } = closure;
    if (closure.kind === "thunk") return make.thunk(label, this.expression(closure.body), span, closure);
    const parameters = closure.parameters.map((each) => (each.kind === "void" ? each : this.binder(each)));
    return make.functionClosure(label, parameters, this.expression(closure.body), span, closure.strict);
  }

  protected expression(expression: Expression): Expression {
    const block = new Block();
    return block.close(this.last(this.statements(expression, block), block));
  }

  /** Adds the statements that an expression starts with to the block, and gives what is left of it. */
  protected statements(expression: Expression, block: Block): Expression {
    for (let rest = expression; ; ) {
      const sole = rest.kind === "switch" ? soleAlternative(rest) : null;
      if (rest.kind === "allocate") {
        this.allocate(rest, block);
        rest = rest.body;
      } else if (rest.kind === "bind") {
        this.bind(rest, block);
        rest = rest.body;
      } else if (rest.kind === "switch" && sole) {
        block.unpack(this.scrutinee(rest.scrutinee, block), sole.constructor, this.#fields(sole));
        rest = sole.body;
      } else {
        return rest;
      }
    }
  }

  protected last(expression: Expression, block: Block): Expression {
    switch (expression.kind) {
      case "switch":
        return make.switchOn(
          this.scrutinee(expression.scrutinee, block),
          expression.alternatives.map((alternative) => this.#alternative(alternative)),
          expression.fallback && this.expression(expression.fallback),
        );
      case "join": {
        const points = expression.points.map((point) => this.joinPoint(point));
        return make.join(expression.recursive, points, this.expression(expression.body));
      }
      case "jump":
        return make.jump(expression.target, this.atoms(expression.arguments));
      case "return":
        return make.returning(this.atoms(expression.values));
      case "tail": {
        const { operation } = expression;
        return make.tail(
          operation.kind === "call" ? this.call(operation, block) : make.evaluate(this.atom(operation.value)),
          expression.diverges,
        );
      }
      default:
        return expression;
    }
  }

  protected allocate({ recursive, allocations }: Term.Allocate, block: Block): void {
    const variables = allocations.map(({ variable }) => this.binder(variable));
    const copies = allocations.map(({ closure }, index) => ({
      variable: variables[index],
      closure: this.closure(closure, variables[index]),
    }));
    block.allocate(recursive, copies);
  }

  protected bind({ results, operation }: Term.Bind, block: Block): void {
    const copy = this.operation(operation, block);
    block.bind(
      results.map((result) => this.binder(result)),
      copy,
    );
  }

  protected operation(operation: Operation, block: Block): Operation {
    switch (operation.kind) {
      case "call":
        return this.call(operation, block);
      case "evaluate":
        return make.evaluate(this.atom(operation.value));
      case "primop":
        return make.primop(operation.name, this.atoms(operation.arguments));
      case "foreign":
        return { ...operation, arguments: this.atoms(operation.arguments) };
      case "enumerate":
        return { ...operation, tag: this.atom(operation.tag) };
    }
  }

  protected call(call: Term.Call, _block: Block): Term.Call {
    const values = call.arguments.map((each) => (each.kind === "void" ? each : this.atom(each)));
    return make.call(this.atom(call.callee), values, call.span, call.target);
  }

  protected joinPoint({ id, name, parameters, body, strict }: Term.JoinPoint): Term.JoinPoint {
    const copies = parameters.map((parameter) => this.binder(parameter));
    return make.joinPoint(id, name, copies, this.expression(body), strict);
  }

  protected scrutinee(atom: Atom, _block: Block): Atom {
    return this.atom(atom);
  }

  protected binder(variable: Variable): Variable {
    return variable;
  }

  protected atom(atom: Atom): Atom {
    return atom.kind === "variable" ? (this.substitution.get(atom.id) ?? atom) : atom;
  }

  protected atoms(atoms: readonly Atom[]): Atom[] {
    return atoms.map((atom) => this.atom(atom));
  }

  #alternative(alternative: Term.Alternative): Term.Alternative {
    if (alternative.kind === "literalAlternative") {
      return make.literalAlternative(alternative.value, this.expression(alternative.body));
    }
    const fields = this.#fields(alternative);
    return make.constructorAlternative(alternative.constructor, fields, this.expression(alternative.body));
  }

  #fields({ fields }: Term.ConstructorAlternative): (Variable | null)[] {
    return fields.map((field) => field && this.binder(field));
  }
}
