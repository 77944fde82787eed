/**
 * Infers the types that Core text leaves out: those of cases, jumps, pattern variables, unboxed tuples and what a cast
 * starts from, and of any parameter or `let` that the context fixes. It checks nothing: that is Lint's job.
 */
import type { DeclarationTable } from "../analysis/declarations.ts";
import * as make from "../build/terms.ts";
import { anyType, isTupleName, tupleType } from "../language/built-in-types.ts";
import type { Name, Span } from "../language/names.ts";
import type * as Term from "../language/terms.ts";
import type { Argument, Binder, Expression, Parameter } from "../language/terms.ts";
import type { Type } from "../language/types.ts";
import { primopSignature } from "../primops/signature.ts";
import { mapPragmas } from "../traverse/transform.ts";
import { fieldTypes, lambdaType, resultType } from "../typing/structure.ts";
import { instantiation, substituteTypes } from "../typing/substitute.ts";
import { constructedType, literalType, primopResultType } from "../typing/type-of.ts";
import { type ExpressionParser, MISSING } from "./parse-expression.ts";
import { CoreSyntaxError } from "./tokens.ts";

type Typed = readonly [Expression, Type];

/** What is left of a function type after this argument, if it can take it. */
function after(type: Type | null, argument: Argument): Type | null {
  return type?.kind === (argument.kind === "type" ? "forall" : "functionType") ? resultType(type, [argument]) : null;
}

export class Completer {
  readonly #declarations: DeclarationTable;
  readonly #source: Pick<ExpressionParser, "places" | "ascriptions">;
  readonly #locals = new Map<Name, Type>();
  readonly #points = new Map<Name, { readonly parameters: Type; result: Type | null }>();
  #place: Span = { line: 1, column: 1, endLine: 1, endColumn: 1 };

  constructor(declarations: DeclarationTable, source: Pick<ExpressionParser, "places" | "ascriptions">) {
    this.#declarations = declarations;
    this.#source = source;
  }

  #fail(message: string, span: Span | null = null): never {
    throw new CoreSyntaxError(message, span ?? this.#place);
  }

  #bind(binder: Binder, inferred: Type | null | undefined): Binder {
    const type = binder.type === MISSING ? inferred : binder.type;
    if (!type) this.#fail(`Write the type of ${binder.name}, as in (x :: Int#): nothing here tells it.`, binder.span);
    this.#locals.set(binder.name, type);
    return make.binder(binder.name, type, binder.span, binder.pragmas);
  }

  parameters(written: readonly Parameter[], expected: Type | null): readonly [Parameter[], Type | null] {
    let rest = expected;
    const parameters = written.map((parameter) => {
      const given = rest?.kind === "functionType" ? rest.parameter : null;
      rest = after(rest, make.argumentFor(parameter));
      return parameter.kind === "binder" ? this.#bind(parameter, given) : parameter;
    });
    return [parameters, rest];
  }

  arguments(written: readonly Argument[], calleeType: Type | null): readonly [Argument[], Type | null] {
    let rest = calleeType;
    const values = written.map((value) => {
      const expected = rest?.kind === "functionType" ? rest.parameter : null;
      rest = after(rest, value);
      return value.kind === "type" ? value : this.term(value, expected)[0];
    });
    return [values, rest];
  }

  binding({ binder, value }: Term.Binding): Term.Binding {
    const [completed, type] = this.term(value, binder.type === MISSING ? null : binder.type);
    const bound = this.#bind(binder, type);
    return make.binding(
      mapPragmas(bound, (inner) => this.term(inner, bound.type)[0]),
      completed,
    );
  }

  #operands(values: readonly Expression[], types: readonly Type[]): Expression[] {
    return values.map((value, index) => this.term(value, types[index] ?? null)[0]);
  }

  #constructorInfo(name: Name) {
    return this.#declarations.findConstructor(name) ?? this.#fail(`The constructor ${name} is not declared.`);
  }

  #construct(term: Term.Construct, expected: Type | null): Typed {
    const info = this.#constructorInfo(term.name);
    const known = expected?.kind === "typeConstructor" && expected.name === info.type.name ? expected.arguments : null;
    if (isTupleName(term.name) && term.typeArguments[0] === MISSING) {
      const components = term.arguments.map((value, index) => this.term(value, known?.[index] ?? null));
      const types = components.map(([, type]) => type);
      return [
        make.tuple(
          types,
          components.map(([value]) => value),
        ),
        tupleType(types),
      ];
    }
    const typeArguments = term.typeArguments.length === 0 && known ? known : term.typeArguments;
    const built = make.construct(
      term.name,
      typeArguments,
      this.#operands(term.arguments, fieldTypes(info, typeArguments)),
    );
    return [built, constructedType(built, this.#declarations)];
  }

  #case(term: Term.Case, expected: Type | null): Typed {
    const place = this.#place;
    const [scrutinee, scrutineeType] = this.term(
      term.scrutinee,
      term.binder.type === MISSING ? null : term.binder.type,
    );
    const binder = this.#bind(term.binder, scrutineeType);
    let type = expected;
    const branch = (body: Expression): Expression => {
      const [completed, own] = this.term(body, type);
      type ??= own;
      return completed;
    };
    const alternatives = term.alternatives.map((alternative) => {
      if (alternative.kind === "literalAlternative") return make.withBody(alternative, branch(alternative.body));
      this.#place = place;
      const { name, typeVariables } = alternative;
      const universal = binder.type.kind === "typeConstructor" ? binder.type.arguments : [];
      const types = fieldTypes(this.#constructorInfo(name), [...universal, ...typeVariables]);
      const fields = alternative.fields.map((field, index) => this.#bind(field, types[index] ?? anyType));
      return make.constructorAlternative(name, typeVariables, fields, branch(alternative.body));
    });
    const fallback = term.fallback && branch(term.fallback);
    const result = type ?? this.#fail("Write the type of this case, as in (case … :: Int#).", place);
    return [make.caseOf(scrutinee, binder, alternatives, fallback, result), result];
  }

  #join(term: Term.Join, expected: Type | null): Typed {
    let type = expected;
    const heads = term.points.map((point) => {
      const [parameters] = this.parameters(point.parameters, null);
      const entry = { parameters: lambdaType(parameters, anyType), result: type };
      this.#points.set(point.name, entry);
      return { parameters, entry };
    });
    const points = term.points.map((point, index) => {
      const [body, own] = this.term(point.body, type);
      type ??= own;
      for (const { entry } of heads) entry.result = type;
      return make.joinPoint(point.name, heads[index].parameters, body, point.span, point.pragmas);
    });
    const [body, own] = this.term(term.body, type);
    return [make.join(term.recursive, points, body), own];
  }

  term(term: Expression, outer: Type | null): Typed {
    this.#place = this.#source.places.get(term) ?? this.#place;
    const expected = this.#source.ascriptions.get(term) ?? outer;
    switch (term.kind) {
      case "variable":
        return [
          term,
          this.#locals.get(term.name) ?? this.#fail(`${term.name} is a join point: write \`jump\` before it.`),
        ];
      case "global":
        return [
          term,
          this.#declarations.globalType(term.name) ?? this.#fail(`${term.name} is not defined or imported.`),
        ];
      case "literal":
        return [term, literalType(term)];
      case "lambda": {
        const [parameters, rest] = this.parameters(term.parameters, expected);
        const [body, type] = this.term(term.body, rest);
        return [make.lambda(parameters, body), lambdaType(parameters, type)];
      }
      case "apply": {
        const [callee, calleeType] = this.term(term.callee, null);
        const [values, type] = this.arguments(term.arguments, calleeType);
        return [make.apply(callee, values, term.span), type ?? expected ?? anyType];
      }
      case "construct":
        return this.#construct(term, expected);
      case "primop": {
        const { variables, parameters } = primopSignature(term.name);
        const types = substituteTypes(parameters, instantiation(variables, term.typeArguments));
        return [
          make.primop(term.name, term.typeArguments, this.#operands(term.arguments, types)),
          primopResultType(term),
        ];
      }
      case "let": {
        const binding = this.binding(term.binding);
        const [body, type] = this.term(term.body, expected);
        return [make.letIn(binding, body), type];
      }
      case "letrec": {
        for (const { binder } of term.bindings) this.#bind(binder, null);
        const bindings = term.bindings.map((binding) => this.binding(binding));
        const [body, type] = this.term(term.body, expected);
        return [make.letrec(bindings, body), type];
      }
      case "join":
        return this.#join(term, expected);
      case "jump": {
        const point = this.#points.get(term.target) ?? this.#fail(`${term.target} is not a join point.`);
        const type = expected ?? point.result ?? this.#fail("Write the type of this jump, as in (jump … :: Int#).");
        return [make.jump(term.target, this.arguments(term.arguments, point.parameters)[0], type), type];
      }
      case "case":
        return this.#case(term, expected);
      case "cast": {
        const [inner, from] = this.term(term.expression, null);
        return [make.cast(inner, from, term.to, term.reason, term.evidence), term.to];
      }
    }
  }
}
