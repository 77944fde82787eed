/**
 * Builds Core for a lazy language without types. Every value has the type `Any`, and the builder puts in the casts.
 * Nothing is checked at run time: calling a number, or matching a function, is undefined.
 *
 * Binders are JavaScript functions, so names cannot clash. Use each expression that binds something only once.
 */
import { anyType, integerType, intType, tupleName, tupleType, worldTokenType } from "../language/built-in-types.ts";
import type { DataDeclaration, Module } from "../language/module.ts";
import type { Name, Span } from "../language/names.ts";
import type { Binder, Binding, Expression } from "../language/terms.ts";
import { curriedType, functionType, type Type, typeConstructor } from "../language/types.ts";
import { createNameSupply } from "../pass/names.ts";
import { primopSignature } from "../primops/signature.ts";
import type { PrimopName } from "../primops/table.ts";
import { printType } from "../text/print-type.ts";
import { equalTypes } from "../typing/compare.ts";
import { castTo, evaluate } from "./combine.ts";
import * as make from "./terms.ts";

type Scope = (...variables: Expression[]) => Expression;

const OUTCOME = tupleType([worldTokenType, anyType]);
const ACTION = functionType(worldTokenType, OUTCOME);

const fromAny = (value: Expression, type: Type): Expression => castTo(value, anyType, type, "unsafe");
const toAny = (value: Expression, type: Type): Expression => castTo(value, type, anyType, "unsafe");
const functionOf = (arity: number): Type => curriedType(new Array(arity).fill(anyType), anyType);
const variablesOf = (binders: readonly Binder[]): Expression[] => binders.map(({ name }) => make.variable(name));

export class UntypedBuilder {
  readonly #name: string;
  readonly #supply = createNameSupply();
  readonly #types: DataDeclaration[] = [];
  readonly #bindings: Binding[] = [];

  constructor(moduleName = "Main") {
    this.#name = moduleName;
  }

  #fresh(stem: string, type: Type = anyType): Binder {
    return make.binder(this.#supply.freshName(stem), type);
  }

  #qualified(name: string): Name {
    return `${this.#name}.${name}`;
  }

  /** Declares a data type by the number of fields of each constructor. */
  data(name: string, arities: Readonly<Record<string, number>>): void {
    const constructors = Object.entries(arities).map(([each, arity]) => {
      return {
        name: this.#qualified(each),
        existentials: [],
        fields: new Array(arity).fill({ type: anyType, strict: false }),
      };
    });
    this.#types.push({ kind: "data", name: this.#qualified(name), parameters: [], constructors, isClass: false });
  }

  #constructorOf(name: string): { readonly type: Type; readonly arity: number } {
    for (const type of this.#types) {
      const found = type.constructors.find((each) => each.name === this.#qualified(name));
      if (found) return { type: typeConstructor(type.name), arity: found.fields.length };
    }
    throw new Error(`The constructor ${name} has not been declared with data().`);
  }

  /** Top-level definitions may come in any order, and may be recursive. */
  define(name: string, value: Expression, span: Span | null = null): void {
    this.#bindings.push(make.binding(make.binder(this.#qualified(name), anyType, span), value));
  }

  global(name: string): Expression {
    return make.global(this.#qualified(name));
  }

  integer(value: number | bigint): Expression {
    return toAny(make.literal("integer", BigInt(value)), integerType);
  }

  lambda(names: readonly string[], body: Scope): Expression {
    const parameters = names.map((name) => this.#fresh(name));
    return toAny(make.lambda(parameters, body(...variablesOf(parameters))), functionOf(names.length));
  }

  call(callee: Expression, values: readonly Expression[], span: Span | null = null): Expression {
    return make.apply(fromAny(callee, functionOf(values.length)), values, span);
  }

  /** Lazy, and recursive: `values` is given the variables too. */
  let(
    names: readonly string[],
    values: (...variables: Expression[]) => readonly Expression[],
    body: Scope,
  ): Expression {
    const binders = names.map((name) => this.#fresh(name));
    const bindings = values(...variablesOf(binders)).map((value, index) => make.binding(binders[index], value));
    return make.letrec(bindings, body(...variablesOf(binders)));
  }

  construct(name: string, fields: readonly Expression[] = []): Expression {
    return toAny(make.construct(this.#qualified(name), [], fields), this.#constructorOf(name).type);
  }

  match(value: Expression, branches: Readonly<Record<string, Scope>>, fallback: Expression | null = null): Expression {
    const alternatives = Object.entries(branches).map(([name, body]) => {
      const fields = Array.from({ length: this.#constructorOf(name).arity }, () => this.#fresh("field"));
      return make.constructorAlternative(this.#qualified(name), [], fields, body(...variablesOf(fields)));
    });
    const { type } = this.#constructorOf(Object.keys(branches)[0]);
    return make.caseOf(fromAny(value, type), this.#fresh("value", type), alternatives, fallback, anyType);
  }

  /** Evaluates an integer, and chooses by whether it is zero. */
  ifZero(value: Expression, zero: Expression, otherwise: Expression): Expression {
    const test = make.primop("eqInteger#", [], [fromAny(value, integerType), make.literal("integer", 0n)]);
    return make.caseOf(
      test,
      this.#fresh("test", intType),
      [make.literalAlternative(make.int(0), otherwise)],
      zero,
      anyType,
    );
  }

  #asAny(value: Expression, type: Type, name: PrimopName): Expression {
    if (equalTypes(type, integerType)) return toAny(value, integerType);
    if (!equalTypes(type, intType)) throw new Error(`${name} gives a ${printType(type)}, which is not an integer.`);
    const word = this.#fresh("word", intType);
    return evaluate(word, value, toAny(make.primop("intToInteger#", [], variablesOf([word])), integerType), anyType);
  }

  #withOperands(
    name: PrimopName,
    values: readonly Expression[],
    type: Type,
    use: (operands: Expression[]) => Expression,
  ): Expression {
    const words: Binding[] = [];
    const operands = values.map((value, index) => {
      const wanted = primopSignature(name).parameters[index];
      if (wanted && equalTypes(wanted, integerType)) return fromAny(value, integerType);
      if (!wanted || !equalTypes(wanted, intType))
        throw new Error(`Argument ${index + 1} of ${name} is not an integer.`);
      words.push(
        make.binding(this.#fresh("word", intType), make.primop("integerToInt#", [], [fromAny(value, integerType)])),
      );
      return make.variable(words[words.length - 1].binder.name);
    });
    return words.reduceRight((body, { binder, value }) => evaluate(binder, value, body, type), use(operands));
  }

  /** A pure primop on `Integer` or `Int#`. Its arguments and its result are integers here. */
  primop(name: PrimopName, values: readonly Expression[]): Expression {
    return this.#withOperands(name, values, anyType, (operands) =>
      this.#asAny(make.primop(name, [], operands), primopSignature(name).result, name),
    );
  }

  #action(body: (token: Expression) => Expression): Expression {
    const token = this.#fresh("world", worldTokenType);
    return toAny(make.lambda([token], body(make.variable(token.name))), ACTION);
  }

  #after(
    step: Expression,
    resultType: Type,
    type: Type,
    rest: (token: Expression, result: Expression) => Expression,
  ): Expression {
    const fields = [this.#fresh("world", worldTokenType), this.#fresh("result", resultType)];
    const [token, result] = variablesOf(fields);
    const alternative = make.constructorAlternative(tupleName(2), [], fields, rest(token, result));
    return make.caseOf(
      step,
      this.#fresh("outcome", tupleType([worldTokenType, resultType])),
      [alternative],
      null,
      type,
    );
  }

  /** The action of a system primop on `Int#`, such as `writeByte#`. */
  effect(name: PrimopName, values: readonly Expression[]): Expression {
    return this.#action((token) =>
      this.#withOperands(name, values, OUTCOME, (operands) =>
        this.#after(make.primop(name, [], [...operands, token]), intType, OUTCOME, (next, result) =>
          make.tuple([worldTokenType, anyType], [next, this.#asAny(result, intType, name)]),
        ),
      ),
    );
  }

  /** The action that does nothing and gives a value. */
  done(value: Expression): Expression {
    return this.#action((token) => make.tuple([worldTokenType, anyType], [token, value]));
  }

  /** One action, and then the one that its result chooses. */
  bind(first: Expression, rest: Scope): Expression {
    return this.#action((token) =>
      this.#after(make.apply(fromAny(first, ACTION), [token]), anyType, OUTCOME, (next, result) =>
        make.apply(fromAny(rest(result), ACTION), [next]),
      ),
    );
  }

  /** With a `main` action, the module is a program. Without one, it exports all its definitions. */
  finish(main?: Expression): Module {
    const parts = { types: this.#types, bindings: this.#bindings };
    if (!main) return make.module(this.#name, { ...parts, exports: parts.bindings.map(({ binder }) => binder.name) });
    const token = this.#fresh("world", worldTokenType);
    const body = this.#after(
      make.apply(fromAny(main, ACTION), variablesOf([token])),
      anyType,
      worldTokenType,
      (last) => last,
    );
    const entry = make.binder(this.#qualified("$entry"), functionType(worldTokenType, worldTokenType));
    const bindings = [...parts.bindings, make.binding(entry, make.lambda([token], body))];
    return make.module(this.#name, { ...parts, bindings, entry: entry.name });
  }
}
