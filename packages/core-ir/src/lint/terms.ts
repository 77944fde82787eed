/** Checks a term, and gives its type. The rules are listed in `language/terms.ts`. */
import type { ConstructorInfo } from "../analysis/declarations.ts";
import { isSpeculatable } from "../analysis/shape.ts";
import { anyType, isLifted, representationOf } from "../language/built-in-types.ts";
import type { Name } from "../language/names.ts";
import type * as Term from "../language/terms.ts";
import type { Argument, Binder, Binding, Expression, Literal, Parameter } from "../language/terms.ts";
import { curriedType, forallType, type Type, type TypeVariable } from "../language/types.ts";
import { primopSignature } from "../primops/signature.ts";
import { isPrimopName } from "../primops/table.ts";
import { printType } from "../text/print-type.ts";
import { forEachInPragmas } from "../traverse/walk.ts";
import { fieldTypes, lambdaType, unwrapNewtypes } from "../typing/structure.ts";
import { substituteType } from "../typing/substitute.ts";
import { constructedType, literalType, primopResultType } from "../typing/type-of.ts";
import { expectType, LintScope, Violation, violate } from "./scope.ts";

/** The join points that may be jumped to from here. */
interface Targets {
  readonly points: readonly Term.JoinPoint[];
  /** The types that the jumps to them claim. */
  readonly claimed: Type[];
  readonly outer: Targets | null;
}

function isWellFormed({ sort, value }: Literal): boolean {
  if (sort === "string") return typeof value === "string" && !/[\u0100-\uffff]/.test(value);
  if (sort === "double") return typeof value === "number";
  if (sort === "float") return typeof value === "number" && Object.is(Math.fround(value), value);
  if (typeof value !== "bigint") return false;
  return sort === "integer" || value === (sort === "int" ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value));
}

export class TermChecker extends LintScope {
  /** Checks the arguments against the callee's type, and gives the type of the call. */
  call(calleeType: Type, values: readonly Argument[], callee: string): Type {
    let type = calleeType;
    const pending = new Map<Name, Type>();
    const settled = (open: Type): Type => (pending.size === 0 ? open : substituteType(open, pending));
    for (const [index, value] of values.entries()) {
      if (type.kind !== "forall" && type.kind !== "functionType") {
        type = settled(type);
        pending.clear();
      }
      const position = `Argument ${index + 1} of ${callee}`;
      if (value.kind === "type" && type.kind === "forall") {
        this.checkTypeArgument(type.variable, value.type);
        pending.set(type.variable.name, value.type);
        type = type.body;
      } else if (value.kind !== "type" && type.kind === "functionType") {
        const expected = settled(type.parameter);
        expectType(this.term(value), expected, position);
        if (!isLifted(expected) && !isSpeculatable(value)) {
          violate("speculation", `${position} is unlifted and may fail or not end: bind it with a case first.`);
        }
        type = type.result;
      } else {
        violate(
          "type",
          `${position} is a ${value.kind === "type" ? "type" : "value"}, but is passed to a ${printType(settled(type))}.`,
        );
      }
    }
    return settled(type);
  }

  #saturated(
    term: Term.Construct | Term.PrimopCall,
    variables: readonly TypeVariable[],
    parameters: readonly Type[],
  ): void {
    const { name, typeArguments, arguments: values } = term;
    if (typeArguments.length !== variables.length || values.length !== parameters.length) {
      const [takes, has] = [
        `${variables.length} types and ${parameters.length} values`,
        `${typeArguments.length} and ${values.length}`,
      ];
      violate("saturation", `${name} takes ${takes}, but has ${has}.`);
    }
    const types = typeArguments.map((type): Argument => ({ kind: "type", type }));
    this.call(forallType(variables, curriedType(parameters, anyType)), [...types, ...values], name);
  }

  #constructorInfo(name: Name): ConstructorInfo {
    return this.declarations.findConstructor(name) ?? violate("scope", `The constructor ${name} is not declared.`);
  }

  parameters(parameters: readonly Parameter[]): void {
    for (const parameter of parameters) {
      this.bind(parameter);
      if (parameter.kind === "binder" && representationOf(parameter.type) === "any") {
        violate("representation", `The parameter ${parameter.name} has no fixed representation.`);
      }
    }
  }

  binding({ binder, value }: Binding): void {
    this.checkType(binder.type);
    if (!isLifted(binder.type) && !(value.kind === "literal" && value.sort === "string")) {
      violate(
        "representation",
        `${binder.name} has the unlifted type ${printType(binder.type)}, so only a case can bind it.`,
      );
    }
    expectType(this.term(value), binder.type, `The right-hand side of ${binder.name}`);
    forEachInPragmas(binder, (unfolding) =>
      expectType(
        this.apart(() => this.term(unfolding)),
        binder.type,
        `The unfolding or template of ${binder.name}`,
      ),
    );
  }

  #join(term: Term.Join, outer: Targets | null): Type {
    if (!term.recursive && term.points.length !== 1)
      violate("join-point", "A join that is not recursive has one point.");
    const targets = { points: term.points, claimed: [], outer };
    for (const point of term.points) this.claim(point.name);
    const type = this.term(term.body, targets);
    for (const point of term.points) {
      this.scoped(() => {
        this.parameters(point.parameters);
        expectType(this.term(point.body, term.recursive ? targets : outer), type, `The join point ${point.name}`);
      });
    }
    for (const claimed of targets.claimed) expectType(claimed, type, `A jump to ${term.points[0].name}`);
    return type;
  }

  #jump(term: Term.Jump, innermost: Targets | null): Type {
    for (let targets = innermost; targets; targets = targets.outer) {
      const point = targets.points.find(({ name }) => name === term.target);
      if (!point) continue;
      if (point.parameters.length !== term.arguments.length) {
        violate(
          "saturation",
          `${point.name} takes ${point.parameters.length} arguments, but this jump has ${term.arguments.length}.`,
        );
      }
      this.call(lambdaType(point.parameters, anyType), term.arguments, point.name);
      targets.claimed.push(term.type);
      return term.type;
    }
    return violate("join-point", `The jump to ${term.target} is not in a tail position of its join.`);
  }

  /** Binds its variables, and gives a key that no other pattern of the case may have. */
  #pattern(alternative: Term.Alternative, { type }: Binder): Name | Literal["value"] {
    if (alternative.kind === "literalAlternative") {
      const { literal } = alternative;
      if (!["int", "word", "char"].includes(literal.sort))
        violate("case", `A case cannot match a ${literal.sort} literal.`);
      expectType(this.term(literal), type, "A literal pattern");
      return literal.value;
    }
    const { name, typeVariables, fields } = alternative;
    const info = this.#constructorInfo(name);
    if (type.kind !== "typeConstructor" || type.name !== info.type.name) {
      violate("case", `${name} is not a constructor of the scrutinee's type, ${printType(type)}.`);
    }
    if (
      typeVariables.length !== info.declaration.existentials.length ||
      fields.length !== info.declaration.fields.length
    ) {
      violate(
        "saturation",
        `The pattern ${name} must bind ${info.declaration.existentials.length} types and ${info.declaration.fields.length} fields.`,
      );
    }
    this.parameters([...typeVariables, ...fields]);
    const expected = fieldTypes(info, [...type.arguments, ...typeVariables]);
    for (const [index, field] of fields.entries()) expectType(field.type, expected[index], `The field ${field.name}`);
    return name;
  }

  #case(term: Term.Case, targets: Targets | null): Type {
    expectType(this.term(term.scrutinee), term.binder.type, `The scrutinee that ${term.binder.name} names`);
    this.checkType(term.type);
    this.bind(term.binder);
    const seen = new Set<Literal["value"]>();
    for (const alternative of term.alternatives) {
      this.scoped(() => {
        const key = this.#pattern(alternative, term.binder);
        if (seen.has(key)) violate("case", `A case has two alternatives for ${key}.`);
        seen.add(key);
        expectType(this.term(alternative.body, targets), term.type, `The branch for ${key}`);
      });
    }
    if (term.fallback) expectType(this.term(term.fallback, targets), term.type, "The last branch of a case");
    return term.type;
  }

  #cast({ expression, from, to, reason, evidence }: Term.Cast): Type {
    expectType(this.term(expression), from, "The expression under a cast");
    this.checkType(to);
    for (const name of evidence) if (!this.values.get(name)) violate("scope", `The evidence ${name} is not in scope.`);
    const representations = [representationOf(from), representationOf(to)];
    const describe = (): string => `${printType(from)} to ${printType(to)}`;
    if (representations[0] !== representations[1] && !representations.includes("any")) {
      violate("cast", `A cast from ${describe()} changes the representation.`);
    }
    if (reason !== "newtype" || evidence.length > 0) return to;
    const [source, target] = [from, to].map((type) => this.#rigidHead(unwrapNewtypes(type, this.declarations)));
    if (source && target && source !== target) violate("cast", `No newtypes lead from ${describe()}.`);
    return to;
  }

  #rigidHead(type: Type): Name | null {
    if (type.kind === "functionType") return "->";
    return type.kind === "typeConstructor" && this.declarations.lookupType(type.name)?.kind === "data"
      ? type.name
      : null;
  }

  term(term: Expression, targets: Targets | null = null): Type {
    try {
      return this.#check(term, targets);
    } catch (error) {
      if (error instanceof Violation) error.term ??= term;
      throw error;
    }
  }

  #check(term: Expression, targets: Targets | null): Type {
    switch (term?.kind) {
      case "variable":
        return this.values.get(term.name) ?? violate("scope", `The variable ${term.name} is not in scope.`);
      case "global":
        return this.declarations.globalType(term.name) ?? violate("scope", `${term.name} is not defined or imported.`);
      case "literal":
        return isWellFormed(term)
          ? literalType(term)
          : violate("literal", `${String(term.value)} is not a value of the sort ${term.sort}.`);
      case "lambda":
        if (term.parameters.length === 0) violate("shape", "A lambda has no parameter.");
        return this.scoped(() => {
          this.parameters(term.parameters);
          return lambdaType(term.parameters, this.term(term.body));
        });
      case "apply":
        return this.call(this.term(term.callee), term.arguments, "name" in term.callee ? term.callee.name : "a call");
      case "construct": {
        const { type, declaration } = this.#constructorInfo(term.name);
        const fields = declaration.fields.map((field) => field.type);
        this.#saturated(term, [...type.parameters, ...declaration.existentials], fields);
        return constructedType(term, this.declarations);
      }
      case "primop":
        if (!isPrimopName(term.name)) violate("scope", `There is no primop ${term.name}.`);
        this.#saturated(term, primopSignature(term.name).variables, primopSignature(term.name).parameters);
        return primopResultType(term);
      case "let":
        return this.scoped(() => {
          let rest: Expression = term;
          for (; rest.kind === "let"; rest = rest.body) {
            this.binding(rest.binding);
            this.bind(rest.binding.binder);
          }
          return this.term(rest, targets);
        });
      case "letrec":
        return this.scoped(() => {
          for (const { binder } of term.bindings) this.bind(binder);
          for (const binding of term.bindings) this.binding(binding);
          return this.term(term.body, targets);
        });
      case "join":
        return this.#join(term, targets);
      case "jump":
        return this.#jump(term, targets);
      case "case":
        return this.scoped(() => this.#case(term, targets));
      case "cast":
        return this.#cast(term);
      default:
        return violate("shape", "Something that is not an expression stands where one should.");
    }
  }
}
