/**
 * Matches the left-hand side of a rule against simplified arguments.
 *
 * It sees through what the simplifier may have put in the way: a `let` around an argument (which then floats out of
 * the call), a variable bound to a constructor or a CONLIKE call, casts, and eta expansion on either side. Under a lambda
 * of the pattern, a parameter that is applied to the lambda's variables matches any term in them:
 *
 *   \x -> f x    against    \y -> y + 1    gives    f = \y -> y + 1
 */
import {
  type Apply,
  type Argument,
  anyType,
  type Cast,
  countValues,
  type Expression,
  equalExpressions,
  equalLiterals,
  freeTypeVariablesIn,
  freeVariables,
  isSpeculatable,
  type Lambda,
  type Let,
  make,
  matchType,
  type Name,
  type Parameter,
  type Rule,
  stripCasts,
  stripErased,
  substituteType,
  type Type,
  type TypeArgument,
  transform,
  walk,
} from "@whittle/core-ir";
import { passesOn } from "../arity/eta.ts";
import { mayInline } from "../binding/lets.ts";
import { isExpandable } from "../binding/values.ts";
import { areAtoms, isAtom } from "../engine/atoms.ts";
import { caseFloat, type Float } from "../engine/floats.ts";
import { definitionOf } from "../engine/known.ts";
import { type Operand, operand } from "../engine/scope.ts";
import type { Simplifier } from "../engine/simplifier.ts";
import { typeOfOutput } from "../engine/types.ts";
import { bestUnfolding } from "../inline/decide.ts";

export interface Match {
  /** One for each parameter of the rule. */
  readonly values: readonly (Operand | TypeArgument)[];
  readonly floats: readonly Float[];
}

/** The most nodes of an imported function that may turn out to be the identity. */
const IDENTITY_SIZE = 3;
/** A name for a string is seen through up to this length: unpacking it again costs about as much as reading it. */
const LONGEST_COPIED_TEXT = 64;

/** The value arguments at the `inspected` positions are simplified. The others meet a parameter of the rule. */
export function matchRule(
  simplifier: Simplifier,
  rule: Rule,
  given: readonly (Operand | TypeArgument)[],
  inspected: readonly number[],
): Match | null {
  const matcher = new Matcher(simplifier, rule);
  for (let index = 0, position = 0; index < rule.arguments.length; index++) {
    const [pattern, value] = [rule.arguments[index], given[index]];
    if (value.kind === "type") {
      if (!matcher.argument(pattern, value)) return null;
    } else if (!inspected.includes(position++) && pattern.kind === "variable") matcher.unseen.set(pattern.name, value);
    else if (!matcher.argument(pattern, value.expression)) return null;
  }
  return matcher.result();
}

class Matcher {
  /** The parameters that stand for a whole argument. */
  readonly unseen = new Map<Name, Operand>();
  readonly #simplifier: Simplifier;
  readonly #rule: Rule;
  #types = new Map<Name, Type>();
  #values = new Map<Name, Expression>();
  /** The variables of the pattern's lambdas, and those of the target that they stand for. */
  readonly #bound = new Map<Name, Parameter>();
  readonly #floats: Float[] = [];

  constructor(simplifier: Simplifier, rule: Rule) {
    this.#simplifier = simplifier;
    this.#rule = rule;
  }

  /** Whether this type variable of the pattern stands for something of the target. */
  has(name: Name): boolean {
    return this.#types.has(name) || this.#rule.parameters.some((parameter) => parameter.name === name);
  }

  result(): Match | null {
    const { parameters } = this.#rule;
    const hasOpenType = parameters.some(({ kind, name }) => kind === "typeVariable" && !this.#types.has(name));
    for (const parameter of parameters) {
      if (parameter.kind !== "binder" || this.unseen.has(parameter.name)) continue;
      const value = this.#values.get(parameter.name);
      if (!value || (hasOpenType && !this.#type(parameter.type, typeOfOutput(this.#simplifier, value)))) return null;
    }
    const values = parameters.map(({ kind, name }) =>
      kind === "binder"
        ? (this.unseen.get(name) ?? operand(this.#values.get(name) as Expression, null))
        : make.typeArgument(this.#types.get(name) ?? anyType),
    );
    return { values, floats: this.#floats };
  }

  argument(pattern: Argument, target: Argument): boolean {
    if (pattern.kind === "type") return target.kind === "type" && this.#type(pattern.type, target.type);
    return target.kind !== "type" && this.#term(pattern, target);
  }

  #type(pattern: Type, target: Type): boolean {
    return matchType(pattern, target, this, this.#types);
  }

  #term(pattern: Expression, target: Expression): boolean {
    if (pattern.kind === "variable") return this.#variable(pattern.name, target);
    const polymorphic = pattern.kind === "lambda" && onlyInstantiated(pattern);
    if (polymorphic) return this.#term(polymorphic, target);
    if (pattern.kind === "global" && target.kind === "global") return pattern.name === target.name;
    if (isIdentity(pattern) && this.#isIdentity(target)) return true;
    const inner = this.#underBinding(target) ?? this.#definition(target, pattern);
    if (!inner && pattern.kind === "apply" && this.#isAbstraction(pattern)) return this.#abstraction(pattern, target);
    if (inner) return this.#term(pattern, inner);
    if (pattern.kind === "lambda") return this.#lambda(pattern, target);
    if (target.kind === "lambda") {
      const reduced = withoutLastParameter(target);
      return reduced !== null && this.#term(pattern, reduced);
    }
    switch (pattern.kind) {
      case "literal":
        return target.kind === "literal" && equalLiterals(pattern, target);
      case "apply":
        return target.kind === "apply" && this.#call(pattern, target);
      case "construct":
      case "primop":
        if ((target.kind !== "construct" && target.kind !== "primop") || target.name !== pattern.name) return false;
        if (!pattern.typeArguments.every((type, index) => this.#type(type, target.typeArguments[index]))) return false;
        return pattern.arguments.every((value, index) => this.#term(value, target.arguments[index]));
      case "cast":
        return this.#cast(pattern, target);
      default:
        return false;
    }
  }

  #cast(pattern: Cast, target: Expression): boolean {
    // The result would cast without the target's evidence, and could then leave the branch that makes it true.
    if (target.kind === "cast" && target.evidence.length > 0) return false;
    const from = target.kind === "cast" ? target.from : typeOfOutput(this.#simplifier, target);
    const to = target.kind === "cast" ? target.to : from;
    return (
      this.#type(pattern.from, from) && this.#type(pattern.to, to) && this.#term(pattern.expression, stripCasts(target))
    );
  }

  /** The body of a binding that can float out of the call. */
  #underBinding(target: Expression): Expression | null {
    if (target.kind === "let" && this.#bound.size > 0) return this.#outOfLambda(target);
    if (this.#bound.size > 0) return null;
    if (target.kind === "let" || target.kind === "letrec") {
      this.#floats.push(target);
      return target.body;
    }
    if (target.kind !== "case" || target.alternatives.length > 0 || target.scrutinee.kind !== "primop") return null;
    if (!isSpeculatable(target.scrutinee)) return null;
    this.#floats.push(caseFloat(target.scrutinee, target.binder));
    return target.fallback;
  }

  #outOfLambda(target: Let): Expression | null {
    if (this.#mentionsBound(make.letIn(target.binding, make.int(0)))) return null;
    this.#floats.push(target);
    return target.body;
  }

  #mentionsBound(term: Expression): boolean {
    if (this.#bound.size === 0) return false;
    const [values, types] = [freeVariables(term), freeTypeVariablesIn(term)];
    return [...this.#bound.values()].some(({ kind, name }) => (kind === "binder" ? values : types).has(name));
  }

  /** A parameter of the rule, applied to what the pattern's own lambdas bind. */
  #isAbstraction({ callee, arguments: values }: Apply): boolean {
    if (this.#bound.size === 0 || callee.kind !== "variable" || this.#bound.has(callee.name)) return false;
    const isBound = (name: Name) => this.#bound.has(name);
    return values.every((value) =>
      value.kind === "type" ? this.#boundBy(value) : [...freeVariables(value)].some(isBound),
    );
  }

  #boundBy(pattern: Argument): Parameter | undefined {
    const inner = pattern.kind === "type" ? pattern.type : pattern;
    return inner.kind === "variable" || inner.kind === "typeVariable" ? this.#bound.get(inner.name) : undefined;
  }

  /** The parameter becomes a function of its arguments. One that is no variable is looked for inside the target. */
  #abstraction({ callee, arguments: patterns }: Apply, target: Expression): boolean {
    const parameters: Parameter[] = [];
    let body = target;
    for (const pattern of patterns) {
      let parameter = this.#boundBy(pattern);
      if (!parameter && pattern.kind !== "type") {
        const part = this.#find(pattern, body);
        if (!part) return false;
        const hole = this.#simplifier.context.fresh("part", typeOfOutput(this.#simplifier, part));
        body = transform(body, (term) => (term === part ? make.variable(hole.name) : term));
        parameter = hole;
      }
      if (!parameter || parameters.includes(parameter)) return false;
      parameters.push(parameter);
    }
    return this.#term(callee, this.#simplifier.context.clone(make.lambda(parameters, body)));
  }

  /** The first part of the target that matches, and mentions nothing that the target binds. */
  #find(pattern: Expression, target: Expression): Expression | null {
    const [values, types] = [freeVariables(target), freeTypeVariablesIn(target)];
    const standsAlone = (part: Expression) =>
      [...freeVariables(part)].every((name) => values.has(name)) &&
      [...freeTypeVariablesIn(part).keys()].every((name) => types.has(name));
    let found: Expression | null = null;
    walk(target, (part) => {
      if (found || part.kind !== pattern.kind) return !found;
      const before = [new Map(this.#types), new Map(this.#values), this.#floats.length] as const;
      if (this.#term(pattern, part) && this.#floats.length === before[2] && standsAlone(part)) found = part;
      else [this.#types, this.#values, this.#floats.length] = before;
      return !found;
    });
    return found;
  }

  #variable(name: Name, target: Expression): boolean {
    const bound = this.#bound.get(name);
    if (bound) return target.kind === "variable" && target.name === bound.name;
    if (this.#mentionsBound(target)) return false;
    const earlier = this.#values.get(name);
    if (earlier) return equalExpressions(earlier, target);
    this.#values.set(name, target);
    return true;
  }

  #definition(target: Expression, pattern: Expression): Expression | null {
    if (target.kind !== "variable" && target.kind !== "global") return null;
    const known = target.kind === "global" ? this.#simplifier.known(target) : this.#simplifier.locals.get(target.name);
    if (!known || known.loopBreaker || known.binder.pragmas?.role || !mayInline(this.#simplifier, known.binder))
      return null;
    const value = definitionOf(known);
    // A constructor that is passed as a function is a lambda, which gets a name if it is used twice.
    if (value?.kind === "lambda") return pattern.kind === "lambda" && value.body.kind === "construct" ? value : null;
    if (value?.kind !== "construct" && value?.kind !== "apply") return value?.kind === "literal" ? value : null;
    const [text] = value.arguments;
    const isText = value.arguments.length === 1 && text.kind === "literal" && text.sort === "string";
    if (isText) return text.value.length <= LONGEST_COPIED_TEXT ? value : null;
    return areAtoms(value.arguments) && isExpandable(this.#simplifier, value) ? value : null;
  }

  #call(pattern: Apply, target: Apply): boolean {
    const extra = target.arguments.length - pattern.arguments.length;
    if (extra < 0 || (extra > 0 && pattern.callee.kind !== "variable")) return false;
    if (!this.#term(pattern.callee, make.apply(target.callee, target.arguments.slice(0, extra)))) return false;
    return pattern.arguments.every((value, index) => this.argument(value, target.arguments[extra + index]));
  }

  #lambda(pattern: Lambda, target: Expression): boolean {
    const [parameter, ...more] = pattern.parameters;
    const isLambda = target.kind === "lambda";
    if (!isLambda && !isAtom(target) && !isExpandable(this.#simplifier, target)) return false;
    const own = isLambda ? target.parameters[0] : this.#newParameter(parameter);
    const body = isLambda
      ? make.lambda(target.parameters.slice(1), target.body)
      : make.apply(target, [make.argumentFor(own)]);
    if (own.kind === "typeVariable") this.#types.set(parameter.name, own);
    else if (parameter.kind !== "binder" || (isLambda && !this.#type(parameter.type, own.type))) return false;
    this.#bound.set(parameter.name, own);
    const matches = own.kind === parameter.kind && this.#term(make.lambda(more, pattern.body), body);
    this.#bound.delete(parameter.name);
    return matches;
  }

  #newParameter(like: Parameter): Parameter {
    const { context } = this.#simplifier;
    if (like.kind !== "binder") return context.freshTypeVariable(like);
    return this.#simplifier.declare(context.fresh("eta", substituteType(like.type, this.#types))).binder;
  }

  #isIdentity(target: Expression): boolean {
    const term = stripErased(target);
    // The result would cast without the evidence.
    if (term.kind === "lambda" && term.body.kind === "cast" && term.body.evidence.length > 0) return false;
    if (term.kind !== "global" && term.kind !== "variable") return isIdentity(term);
    const known = this.#simplifier.known(term);
    if (known.arity !== 1 || (known.imported?.facts?.size ?? 0) > IDENTITY_SIZE) return false;
    const unfolding = mayInline(this.#simplifier, known.binder) && bestUnfolding(this.#simplifier, known);
    return !!unfolding && isIdentity(unfolding.value);
  }
}

/** `\x -> x` with any casts: what `coerce` and the constructor of a newtype come to. */
function isIdentity(term: Expression): boolean {
  const lambda = stripErased(term);
  if (lambda.kind !== "lambda" || countValues(lambda.parameters) !== 1) return false;
  const body = stripCasts(lambda.body);
  return body.kind === "variable" && body.name === lambda.parameters[lambda.parameters.length - 1].name;
}

/** `\x y -> f x y` gives `\x -> f x`. */
function withoutLastParameter({ parameters, body }: Lambda): Expression | null {
  const last = parameters[parameters.length - 1];
  const passed = body.kind === "apply" ? body.arguments[body.arguments.length - 1] : null;
  if (body.kind !== "apply" || passed?.kind !== "variable" || passed.name !== last.name) return null;
  const rest = make.apply(body.callee, body.arguments.slice(0, -1));
  return freeVariables(rest).has(last.name) ? null : make.lambda(parameters.slice(0, -1), rest);
}

/** `\@b -> g @b` gives `g`: that is how a front end writes a polymorphic argument. */
function onlyInstantiated({ parameters, body }: Lambda): Expression | null {
  if (body.kind !== "apply" || body.callee.kind !== "variable" || countValues(parameters) > 0) return null;
  const passed = body.arguments;
  const same =
    passed.length === parameters.length && parameters.every((bound, index) => passesOn(passed[index], bound));
  return same ? body.callee : null;
}
