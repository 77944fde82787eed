/** Copies a term with new names for all that is bound in it, replacing free variables on the way. */
import * as make from "../build/terms.ts";
import { type Name, stemOf } from "../language/names.ts";
import type { Alternative, Argument, Binder, Expression, JoinPoint, Parameter } from "../language/terms.ts";
import { type Type, type TypeVariable, typeVariable } from "../language/types.ts";
import type { NameSupply } from "../pass/pass.ts";
import { substituteType, substituteTypes, type TypeSubstitution } from "../typing/substitute.ts";
import { mapPragmas } from "./transform.ts";

export interface Substitution {
  /** A replacement that is not a variable, global or literal is itself copied at each use. */
  readonly values?: { get(name: Name): Expression | undefined };
  readonly types?: TypeSubstitution;
}

export function substitute(expression: Expression, substitution: Substitution, supply: NameSupply): Expression {
  return new Copier(substitution, supply).copy(expression);
}

/** No name is bound twice in a term, so one flat table of renamings serves every scope. */
class Copier implements TypeSubstitution {
  readonly #given: Substitution;
  readonly #supply: NameSupply;
  readonly #values = new Map<Name, Name>();
  readonly #types = new Map<Name, Type>();

  constructor(given: Substitution, supply: NameSupply) {
    this.#given = given;
    this.#supply = supply;
  }

  get(name: Name): Type | undefined {
    return this.#types.get(name) ?? this.#given.types?.get(name);
  }

  #type(type: Type): Type {
    return this.#types.size === 0 && !this.#given.types ? type : substituteType(type, this);
  }

  #rename(name: Name): Name {
    const fresh = this.#supply.freshName(stemOf(name));
    this.#values.set(name, fresh);
    return fresh;
  }

  #binder = (old: Binder): Binder => make.binder(this.#rename(old.name), this.#type(old.type), old.span, old.pragmas);

  #typeVariable = (old: TypeVariable): TypeVariable => {
    const fresh = typeVariable(this.#supply.freshName(stemOf(old.name)), old.representation);
    this.#types.set(old.name, fresh);
    return fresh;
  };

  #parameter = (old: Parameter): Parameter => (old.kind === "binder" ? this.#binder(old) : this.#typeVariable(old));

  #argument = (old: Argument): Argument =>
    old.kind === "type" ? make.typeArgument(this.#type(old.type)) : this.copy(old);

  #alternative = (old: Alternative): Alternative => {
    if (old.kind === "literalAlternative") return make.withBody(old, this.copy(old.body));
    const variables = old.typeVariables.map(this.#typeVariable);
    return make.constructorAlternative(old.name, variables, old.fields.map(this.#binder), this.copy(old.body));
  };

  #point(old: JoinPoint, name: Name): JoinPoint {
    return make.joinPoint(name, old.parameters.map(this.#parameter), this.copy(old.body), old.span, old.pragmas);
  }

  #variable(old: Expression, name: Name): Expression {
    const renamed = this.#values.get(name);
    if (renamed !== undefined) return make.variable(renamed);
    const given = this.#given.values?.get(name);
    if (!given) return old;
    const isAtom = given.kind === "variable" || given.kind === "global" || given.kind === "literal";
    return isAtom ? given : substitute(given, {}, this.#supply);
  }

  /** Evidence that is replaced by a proof needs no mention any more. */
  #evidence(names: readonly Name[]): readonly Name[] {
    if (names.length === 0) return names;
    return names.flatMap((name) => {
      let replacement = this.#variable(make.variable(name), name);
      while (replacement.kind === "cast") replacement = replacement.expression;
      return replacement.kind === "variable" ? [replacement.name] : [];
    });
  }

  copy = (term: Expression): Expression => {
    switch (term.kind) {
      case "variable":
        return this.#variable(term, term.name);
      case "global":
      case "literal":
        return term;
      case "lambda":
        return make.lambda(term.parameters.map(this.#parameter), this.copy(term.body));
      case "apply":
        return make.apply(this.copy(term.callee), term.arguments.map(this.#argument), term.span);
      case "construct":
        return make.construct(term.name, substituteTypes(term.typeArguments, this), term.arguments.map(this.copy));
      case "primop":
        return make.primop(term.name, substituteTypes(term.typeArguments, this), term.arguments.map(this.copy));
      case "let": {
        const value = this.copy(term.binding.value);
        const binder = this.#binder(mapPragmas(term.binding.binder, this.copy));
        return make.letIn(make.binding(binder, value), this.copy(term.body));
      }
      case "letrec": {
        const binders = term.bindings.map(({ binder }) => this.#binder(binder));
        const bindings = term.bindings.map(({ value }, index) =>
          make.binding(mapPragmas(binders[index], this.copy), this.copy(value)),
        );
        return make.letrec(bindings, this.copy(term.body));
      }
      case "join": {
        const names = term.points.map((point) => this.#rename(point.name));
        const points = term.points.map((point, index) => this.#point(point, names[index]));
        return make.join(term.recursive, points, this.copy(term.body));
      }
      case "jump": {
        const target = this.#values.get(term.target) ?? term.target;
        return make.jump(target, term.arguments.map(this.#argument), this.#type(term.type));
      }
      case "case": {
        const scrutinee = this.copy(term.scrutinee);
        const binder = this.#binder(term.binder);
        const alternatives = term.alternatives.map(this.#alternative);
        const fallback = term.fallback && this.copy(term.fallback);
        return make.caseOf(scrutinee, binder, alternatives, fallback, this.#type(term.type));
      }
      case "cast": {
        const [from, to] = [this.#type(term.from), this.#type(term.to)];
        return make.cast(this.copy(term.expression), from, to, term.reason, this.#evidence(term.evidence));
      }
    }
  };
}
