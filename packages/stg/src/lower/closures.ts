/**
 * Lowers Core that stands in a lazy position: a `let`, a top-level binding or an argument.
 *
 *   f (Just (g x)) (n +# 1#)   ==>   allocate t = thunk { g x }; allocate j = Just t; m = n +# 1#; f j m
 */
import type * as Core from "@whittle/core-ir";
import { isLifted, isSumName, isTupleName, primopResultType, stemOf } from "@whittle/core-ir";
import { kindOf } from "../language/atoms.ts";
import * as make from "../language/make.ts";
import type { Allocation, Atom, Closure, Variable, Void } from "../language/terms.ts";
import type { Block } from "../traverse/block.ts";
import { arityOf, erase, splitLambda } from "./erase.ts";
import type { ExpressionLowering } from "./expressions.ts";
import type { Globals } from "./globals.ts";
import { layoutOf } from "./layout.ts";
import type { Scope } from "./scope.ts";

type Subject = Pick<Core.Binder, "name" | "span">;

const ARGUMENT: Subject = { name: "argument", span: null };

export function isUnboxedConstructor(name: Core.Name): boolean {
  return isTupleName(name) || isSumName(name);
}

export class ClosureLowering {
  readonly #code: ExpressionLowering;
  readonly #scope: Scope;
  readonly #globals: Globals;
  readonly #origin: Core.Name;

  constructor(code: ExpressionLowering, scope: Scope, globals: Globals, origin: Core.Name) {
    this.#code = code;
    this.#scope = scope;
    this.#globals = globals;
    this.#origin = origin;
  }

  /** A lifted argument is delayed, and any other is computed. */
  argument(expression: Core.Expression, block: Block, subject = ARGUMENT): readonly Atom[] {
    const value = erase(expression);
    const trivial = this.trivial(value);
    if (trivial) return trivial;
    const unlifted = this.#unliftedType(value);
    if (unlifted !== null) return this.#code.compute(value, subject.name, unlifted, block);
    if (value.kind === "construct")
      return [this.construct(value, this.arguments(value.arguments, block), block, subject)];
    const variable = this.#variableFor(subject, value);
    block.allocate(false, [{ variable, closure: this.#localCode(subject, value) }]);
    return [variable];
  }

  arguments(expressions: readonly Core.Expression[], block: Block): Atom[] {
    const atoms: Atom[] = [];
    for (const expression of expressions) atoms.push(...this.argument(expression, block));
    return atoms;
  }

  /** The atoms of an erased expression that takes no code. */
  trivial(value: Core.Expression): readonly Atom[] | null {
    if (value.kind === "variable") return this.#scope.get(value.name);
    if (value.kind === "primop" && value.name === "absent#") return layoutOf(value.typeArguments[0]).map(make.absent);
    const constant = this.#globals.constant(value);
    return constant && [constant];
  }

  construct({ name }: Core.Construct, values: readonly Atom[], block: Block, subject = ARGUMENT): Atom {
    const declared = this.#globals.constructors.get(name);
    if (values.length === 0) return make.nullary(declared);
    const closure = make.construct(declared, values);
    const constant = this.#globals.staticData(this.#origin, closure);
    if (constant) return constant;
    const variable = this.#scope.ids.variable(stemOf(subject.name), "lifted", this.#globals.strictFieldsHold(closure));
    block.allocate(false, [{ variable, closure }]);
    return variable;
  }

  letrec(bindings: readonly Core.Binding[], block: Block): void {
    const group: Allocation[] = [];
    const declared = bindings.flatMap(({ binder, value }) => {
      const erased = erase(value);
      const constant = this.#globals.constant(erased);
      const atom = constant ?? this.#variableFor(binder, erased);
      this.#scope.set(binder, [atom]);
      return atom.kind === "variable" ? [{ binder, erased, variable: atom }] : [];
    });
    const addToGroup = (subject: Subject, value: Core.Expression, variable: Variable): Variable => {
      const delay = (field: Core.Expression): Atom => addToGroup(ARGUMENT, field, this.#variableFor(ARGUMENT, field));
      group.push({ variable, closure: this.#plainData(value, delay) ?? this.#localCode(subject, value) });
      return variable;
    };
    for (const { binder, erased, variable } of declared) addToGroup(binder, erased, variable);
    if (group.length > 0) block.allocate(true, group);
  }

  /** The closure for a top-level binding. What its constructor's fields need is made static too. */
  topLevel(name: Core.Name, expression: Core.Expression, span: Core.Span | null): Closure {
    const origin = this.#origin;
    const delay = (value: Core.Expression): Atom =>
      this.#globals.defer({ name: this.#globals.label(origin, "field"), origin, value, span });
    const value = erase(expression);
    return this.#plainData(value, delay) ?? this.#codeFor(name, value, span);
  }

  /** A constructor that can be built with no code: each field is an atom, or lifted and so left to `delay`. */
  #plainData(value: Core.Expression, delay: (field: Core.Expression) => Atom): Closure | null {
    if (value.kind !== "construct") return null;
    const declared = this.#globals.constructors.get(value.name);
    const fields = value.arguments.map(erase);
    const needsCode = (field: Core.Expression) => !this.trivial(field) && this.#unliftedType(field) !== null;
    if (declared.fields.length === 0 || fields.some(needsCode)) return null;
    return make.construct(
      declared,
      fields.flatMap((field) => this.trivial(field) ?? [delay(field)]),
    );
  }

  #variableFor({ name }: Subject, value: Core.Expression): Variable {
    const variable = this.#scope.ids.variable(stemOf(name), "lifted", value.kind === "lambda");
    if (value.kind === "lambda") this.#scope.arities.set(variable, arityOf(value));
    return variable;
  }

  #localCode({ name, span }: Subject, value: Core.Expression): Closure {
    const place = span ?? (value.kind === "apply" ? value.span : null);
    return this.#codeFor(this.#globals.label(this.#origin, stemOf(name)), value, place);
  }

  #codeFor(label: Core.Name, value: Core.Expression, span: Core.Span | null): Closure {
    if (value.kind !== "lambda") return make.thunk(label, this.#code.tail(value, null), span);
    const { parameters, body } = splitLambda(value);
    const flat = parameters.flatMap<Variable | Void>((parameter) => {
      const variables = this.#scope.declare(parameter);
      return variables.length > 0 ? variables : [make.VOID];
    });
    return make.functionClosure(label, flat, this.#code.tail(body, null), span);
  }

  /**
   * The type of an argument that is not lifted, as far as its layout goes, or null for a lifted one. A call is always
   * lifted, since an unlifted argument must be speculatable.
   */
  #unliftedType(expression: Core.Expression): Core.Type | null {
    const unlessLifted = (type: Core.Type) => (isLifted(type) ? null : type);
    const locals = new Map<Core.Name, Core.Type>();
    let value = expression;
    for (; value.kind === "let" || value.kind === "letrec" || value.kind === "join"; value = erase(value.body)) {
      const bindings = value.kind === "let" ? [value.binding] : value.kind === "letrec" ? value.bindings : [];
      for (const { binder } of bindings) locals.set(binder.name, binder.type);
    }
    switch (value.kind) {
      case "case":
      case "jump":
        return unlessLifted(value.type);
      case "construct":
        return isUnboxedConstructor(value.name) ? unboxedType(value) : null;
      case "primop":
        return unlessLifted(primopResultType(value));
      case "variable":
        return unlessLifted(locals.get(value.name) ?? this.#scope.typeOf(value.name));
      case "global":
      case "literal":
        return unlessLifted(constantType(this.#globals.constant(value) as Atom));
      default:
        return null;
    }
  }
}

function unboxedType({ name, typeArguments }: Core.Construct): Core.Type {
  return { kind: "typeConstructor", name: name.replace(/_\d+$/, ""), arguments: typeArguments };
}

function constantType(atom: Atom): Core.Type {
  const names = { lifted: "Any", pointer: "ByteArray#", word: "Int#", double: "Double#", float: "Float#" };
  return { kind: "typeConstructor", name: names[kindOf(atom)], arguments: [] };
}
