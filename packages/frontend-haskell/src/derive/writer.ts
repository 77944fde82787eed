/** Short ways to write the renamed syntax of a derived method. Every node has the span of the deriving clause. */
import { type Name, type PrimopName, type Span, unqualified } from "@whittle/core-ir";
import { boxedTupleName, knownConstructors, knownValues, PRIMITIVE_MODULE } from "../known-names.ts";
import type * as Syntax from "../syntax/tree.ts";
import type { DeriveRequest } from "../typecheck/output/derive-request.ts";
import type { DataConstructor, DataType } from "../typecheck/types/entities.ts";
import { resolve, type Type } from "../typecheck/types/type.ts";

/** The methods, or why there can be none. */
export type Derivation = Syntax.FunctionBinding[] | string;

/** A pattern, and the variables that it binds. */
export interface Opened {
  readonly pattern: Syntax.Pattern;
  readonly values: readonly Syntax.Expression[];
}

interface Variable {
  readonly pattern: Syntax.Pattern;
  readonly value: Syntax.Expression;
}

export interface Guarded {
  readonly conditions: readonly Syntax.Expression[];
  readonly body: Syntax.Expression;
}

/** How a field of a primitive type is given to a class method, and how its literals end. */
const primitives: ReadonlyMap<Name, { readonly box: Name; readonly suffix: string }> = new Map([
  ["Int#", { box: knownConstructors.Int, suffix: "#" }],
  ["Word#", { box: knownConstructors.Word, suffix: "##" }],
  ["Char#", { box: knownConstructors.Char, suffix: "#" }],
  ["Double#", { box: knownConstructors.Double, suffix: "##" }],
  ["Float#", { box: knownConstructors.Float, suffix: "#" }],
]);

export function primitiveOf(type: Type): { readonly box: Name; readonly suffix: string } | undefined {
  const head = resolve(type);
  return head.kind === "constructor" ? primitives.get(head.name) : undefined;
}

export class Writer {
  readonly request: DeriveRequest;
  readonly dataType: DataType;
  readonly constructors: readonly DataConstructor[];
  readonly #span: Span;

  constructor(request: DeriveRequest) {
    this.request = request;
    this.dataType = request.dataType;
    this.constructors = request.dataType.constructors;
    this.#span = request.span;
  }

  get isEnumeration(): boolean {
    return this.constructors.length > 0 && this.constructors.every(({ fields }) => fields.length === 0);
  }

  get typeName(): string {
    return unqualified(this.dataType.name);
  }

  call(callee: Name | Syntax.Expression, ...values: readonly Syntax.Expression[]): Syntax.Expression {
    const span = this.#span;
    const head: Syntax.Expression = typeof callee === "string" ? { kind: "variable", span, name: callee } : callee;
    return values.length === 0 ? head : { kind: "apply", span, callee: head, arguments: values, infix: false };
  }

  construct(name: Name, values: readonly Syntax.Expression[] = []): Syntax.Expression {
    return this.call({ kind: "constructor", span: this.#span, name }, ...values);
  }

  primop(name: PrimopName, ...values: readonly Syntax.Expression[]): Syntax.Expression {
    return this.call(`${PRIMITIVE_MODULE}.${name}`, ...values);
  }

  primitiveInt(value: number): Syntax.Expression {
    return { kind: "literal", span: this.#span, literal: { sort: "int#", value: BigInt(value) } };
  }

  int(value: number): Syntax.Expression {
    return this.construct(knownConstructors.Int, [this.primitiveInt(value)]);
  }

  string(text: string): Syntax.Expression {
    const value = Array.from(text, (character) => character.codePointAt(0) ?? 0);
    return { kind: "literal", span: this.#span, literal: { sort: "string", value } };
  }

  list(elements: readonly Syntax.Expression[]): Syntax.Expression {
    return elements.length === 0 ? this.construct(knownConstructors.Nil) : { kind: "list", span: this.#span, elements };
  }

  tuple(components: readonly Syntax.Expression[]): Syntax.Expression {
    return this.construct(boxedTupleName(components.length), components);
  }

  /** The position of a value's constructor, as an `Int#`. */
  tag(value: Syntax.Expression): Syntax.Expression {
    if (!this.dataType.isFamilyInstance) return this.primop("dataToTag#", value);
    const clauses = this.constructors.map((each) => this.clause([this.ignoring(each)], this.primitiveInt(each.tag)));
    return this.caseOf(value, clauses);
  }

  /** The constructor of an enumeration at a position, given as an `Int`. */
  fromTag(position: Syntax.Expression): Syntax.Expression {
    const boxed = this.open(knownConstructors.Int, 1, "tag");
    const [tag] = boxed.values;
    if (!this.dataType.isFamilyInstance) {
      return this.caseOf(position, [this.clause([boxed.pattern], this.primop("tagToEnum#", tag))]);
    }
    const clauses = this.constructors.map(({ name, tag }) => {
      const literal: Syntax.Literal = { sort: "int#", value: BigInt(tag) };
      const isLast = tag === this.constructors.length - 1;
      const pattern: Syntax.Pattern = isLast ? this.wildcard() : { kind: "literalPattern", span: this.#span, literal };
      return this.clause([pattern], this.construct(name));
    });
    return this.caseOf(position, [this.clause([boxed.pattern], this.caseOf(tag, clauses))]);
  }

  compareTags(test: PrimopName, left: Syntax.Expression, right: Syntax.Expression): Syntax.Expression {
    return this.call(knownValues.isTrue, this.primop(test, this.tag(left), this.tag(right)));
  }

  wildcard(): Syntax.Pattern {
    return { kind: "wildcardPattern", span: this.#span };
  }

  variable(stem: string): Variable {
    const name = this.request.fresh(stem);
    return { pattern: { kind: "variablePattern", span: this.#span, name }, value: this.call(name) };
  }

  /** `stem@pattern` */
  named(stem: string, pattern: Syntax.Pattern): Variable {
    const name = this.request.fresh(stem);
    return { pattern: { kind: "asPattern", span: this.#span, name, pattern }, value: this.call(name) };
  }

  constructorPattern(name: Name, patterns: readonly Syntax.Pattern[] = []): Syntax.Pattern {
    return { kind: "constructorPattern", span: this.#span, name, arguments: patterns };
  }

  ignoring({ name, fields }: DataConstructor): Syntax.Pattern {
    return this.constructorPattern(
      name,
      Array.from(fields, () => this.wildcard()),
    );
  }

  /** `C a1 … an` */
  open(name: Name, arity: number, stem: string): Opened {
    const fields = Array.from({ length: arity }, () => this.variable(stem));
    const patterns = fields.map((field) => field.pattern);
    return { pattern: this.constructorPattern(name, patterns), values: fields.map((field) => field.value) };
  }

  /** As `open`, for the fields from one position up to another, with each of a primitive type put in its box. */
  openBoxed({ name, fields }: DataConstructor, stem: string, from = 0, to = fields.length): Opened {
    const values: Syntax.Expression[] = [];
    const patterns = fields.map(({ type }, index) => {
      if (index < from || index >= to) return this.wildcard();
      const { pattern, value } = this.variable(stem);
      const primitive = primitiveOf(type);
      values.push(primitive ? this.construct(primitive.box, [value]) : value);
      return pattern;
    });
    return { pattern: this.constructorPattern(name, patterns), values };
  }

  clause(patterns: readonly Syntax.Pattern[], body: Syntax.Expression): Syntax.Clause {
    return this.guardedClause(patterns, [{ conditions: [], body }]);
  }

  guardedClause(patterns: readonly Syntax.Pattern[], alternatives: readonly Guarded[]): Syntax.Clause {
    const span = this.#span;
    const guard = (expression: Syntax.Expression): Syntax.Statement => ({
      kind: "expressionStatement",
      span,
      expression,
    });
    const branches = alternatives.map(({ conditions, body }) => ({ span, guards: conditions.map(guard), body }));
    return { span, patterns, rightSide: { branches, where: null } };
  }

  lambda(patterns: readonly Syntax.Pattern[], body: Syntax.Expression): Syntax.Expression {
    return this.lambdaOf(this.clause(patterns, body));
  }

  lambdaOf(clause: Syntax.Clause): Syntax.Expression {
    return { kind: "lambda", span: this.#span, clauses: [clause] };
  }

  /** `\x -> body(x)` */
  function(stem: string, body: (value: Syntax.Expression) => Syntax.Expression): Syntax.Expression {
    const { pattern, value } = this.variable(stem);
    return this.lambda([pattern], body(value));
  }

  caseOf(scrutinee: Syntax.Expression, clauses: readonly Syntax.Clause[]): Syntax.Expression {
    return { kind: "case", span: this.#span, scrutinee, clauses };
  }

  method(name: Name, clauses: readonly Syntax.Clause[]): Syntax.FunctionBinding {
    const span = this.#span;
    const binder = { name, span, signature: null, inline: null, conlike: false, specialisations: [], costCentre: null };
    return { kind: "functionBinding", span, binder, clauses, strict: false, mentions: [] };
  }

  /** `name a b … = body(a, b, …)` */
  simpleMethod(
    name: Name,
    stems: readonly string[],
    body: (...values: Syntax.Expression[]) => Syntax.Expression,
  ): Syntax.FunctionBinding {
    const parameters = stems.map((stem) => this.variable(stem));
    const patterns = parameters.map(({ pattern }) => pattern);
    return this.method(name, [this.clause(patterns, body(...parameters.map(({ value }) => value)))]);
  }
}
