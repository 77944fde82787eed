/**
 * Checks a pattern against the type of the value that it matches. A constructor with existential types or a context
 * opens an implication, which stays open for all that follows: the caller leaves it at the end of the clause.
 */
import { type Name, type Span, tupleName } from "@whittle/core-ir";
import { boxedTupleName, knownClasses, knownConstructors, knownTypes, knownValues } from "../../known-names.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Checker, fail } from "../checker.ts";
import { TypeConverter } from "../kinds/convert.ts";
import { checkRank } from "../kinds/validity.ts";
import * as build from "../output/build.ts";
import type { Coercion, Expression, Pattern, Variable } from "../output/tree.ts";
import { arisingFrom } from "../solve/constraints.ts";
import { boolType, openKind } from "../types/built-in.ts";
import type { DataConstructor } from "../types/entities.ts";
import { equalTypes } from "../types/inspect.ts";
import { quoteName } from "../types/print.ts";
import { constructorType, functionType, NONE, pairUp, resolve, substitute, type Type } from "../types/type.ts";
import { checkExpression, settle } from "./expressions.ts";
import { checkLiteral, checkNumber, isOverloadedString, methodAt, PLAIN_TYPES, wantClass } from "./literals.ts";
import { instantiate, phraseSite, subsume } from "./polymorphism.ts";
import { expectShape } from "./shapes.ts";

/** In a pattern binding, the variables that were made for its binders beforehand. */
export type Prepared = ReadonlyMap<Name, Variable> | null;

/** The coercion leads from the pattern's own type to that of the value. */
function under(coercion: Coercion | null, pattern: Pattern): Pattern {
  return coercion ? { kind: "cast", coercion: build.reverse(coercion), pattern } : pattern;
}

/** Matches the pattern against a function of the value. */
function through(
  checker: Checker,
  type: Type,
  span: Span,
  view: (value: Expression) => { expression: Expression; type: Type },
  match: (type: Type) => Pattern,
): Pattern {
  const name = checker.supply.name("x");
  const seen = view(build.local(name));
  return {
    kind: "view",
    view: build.lambda(name, type, seen.expression, seen.type, span),
    pattern: match(seen.type),
    type: seen.type,
  };
}

function bindVariable(checker: Checker, name: Name, type: Type, span: Span, prepared: Prepared): Pattern {
  if (checker.lazyPatterns > 0) checker.thunks.push({ name, span, type, because: "in a lazy pattern" });
  const variable = prepared?.get(name);
  if (!variable) return { kind: "variable", variable: checker.bindLocal(name, settle(type), span) };
  const coercion = checker.unify(variable.type, type, span);
  settle(variable.type);
  return under(coercion, { kind: "variable", variable });
}

function checkConstructor(
  checker: Checker,
  member: DataConstructor,
  written: readonly (Syntax.Pattern | null)[],
  type: Type,
  span: Span,
  prepared: Prepared,
): Pattern {
  const { owner, existentials, equalities, context } = member;
  let types: readonly Type[];
  let coercion: Coercion | null;
  if (owner.isFamilyInstance) {
    types = owner.parameters.map((parameter) => checker.metaFor(parameter));
    const proof = checker.unify(substitute(owner.head, pairUp(owner.parameters, types)), type, span)?.proof;
    coercion = build.coercion(constructorType(owner.name, types), type, "equality", proof);
  } else ({ types, coercion } = expectShape(checker, owner.name, owner.parameters.length, type, span));
  const substitution = pairUp(owner.parameters, types);
  let abstraction = null;
  if (existentials.length + equalities.length + context.length > 0) {
    if (
      equalities.length > 0 &&
      !checker.has("TypeFamilies") &&
      !member.name.startsWith(`${checker.renamed.module.name}.`)
    ) {
      checker.require("GADTs", span, `A match on ${quoteName(member.name)}, which refines a type,`);
    }
    const skolems = checker.skolems(existentials);
    for (const [index, variable] of existentials.entries()) substitution.set(variable, skolems[index]);
    const givens = [...equalities, ...context].map((given) => substitute(given, substitution));
    abstraction = checker.enter(skolems, givens, { span, describe: () => `the match on ${quoteName(member.name)}` });
  }
  const fieldTypes = member.fields.map((field) => substitute(field.type, substitution));
  const fields = written.map((field, index) =>
    field ? checkPattern(checker, field, fieldTypes[index], prepared) : build.WILDCARD,
  );
  return under(coercion, { kind: "constructor", constructor: member, types, abstraction, fields, fieldTypes });
}

function checkLiteralPattern(checker: Checker, { literal, span }: Syntax.LiteralPattern, type: Type): Pattern {
  const origin = arisingFrom(span, "this literal pattern");
  if (literal.sort === "integer" || literal.sort === "rational") {
    const number = checkNumber(
      checker,
      literal.sort === "integer" ? literal.value : (literal as Syntax.Literal & { sort: "rational" }),
      type,
      span,
    );
    return {
      kind: "number",
      literal: number,
      equality: number.dictionary && wantClass(checker, knownClasses.Eq, type, origin),
    };
  }
  if (!isOverloadedString(checker, literal, type))
    return under(checker.unify(PLAIN_TYPES[literal.sort], type, span), { kind: "literal", literal });
  const equal = methodAt(checker, knownValues.equal, knownClasses.Eq, type, origin);
  const test = (value: Expression): Expression =>
    build.apply(equal, [value, checkLiteral(checker, literal, type, span)], [type, type], boolType);
  return through(
    checker,
    type,
    span,
    (value) => ({ expression: test(value), type: boolType }),
    () => truePattern(checker),
  );
}

function truePattern(checker: Checker): Pattern {
  const member = checker.globals.dataConstructor(knownConstructors.True);
  return { kind: "constructor", constructor: member, types: NONE, abstraction: null, fields: NONE, fieldTypes: NONE };
}

/** `n + k` is `(\x -> (x >= k, x - k)) -> (True, n)`. */
function checkSuccessor(
  checker: Checker,
  { name, offset, span }: Syntax.SuccessorPattern,
  type: Type,
  prepared: Prepared,
): Pattern {
  const origin = arisingFrom(span, "this `n + k` pattern");
  wantClass(checker, knownClasses.Integral, type, origin);
  const pair = checker.globals.dataConstructor(boxedTupleName(2));
  const types = [boolType, type];
  const pairType = constructorType(pair.owner.name, types);
  const view = (value: Expression): { expression: Expression; type: Type } => {
    const operate = (method: Name, className: Name, result: Type): Expression =>
      build.apply(
        methodAt(checker, method, className, type, origin),
        [value, checkNumber(checker, offset, type, span)],
        [type, type],
        result,
      );
    const parts = [
      operate(knownValues.atLeast, knownClasses.Ord, boolType),
      operate(knownValues.subtract, knownClasses.Num, type),
    ];
    return { expression: build.apply(build.constructorAt(pair, types), parts, types, pairType), type: pairType };
  };
  return through(checker, type, span, view, () => {
    const fields = [truePattern(checker), bindVariable(checker, name, type, span, prepared)];
    return { kind: "constructor", constructor: pair, types, abstraction: null, fields, fieldTypes: types };
  });
}

function checkAnnotated(checker: Checker, written: Syntax.AnnotatedPattern, type: Type, prepared: Prepared): Pattern {
  const { span } = written;
  for (const { name } of written.binds)
    checker.typeVariables.set(name, checker.supply.meta(checker.level, "lifted", name));
  const converter = new TypeConverter(checker);
  converter.allowsWildcards = true;
  const stated = converter.check(written.type, openKind);
  converter.finish();
  checkRank(checker, stated, span, false);
  const match = (): Pattern => checkPattern(checker, written.pattern, stated, prepared);
  if (resolve(type).kind !== "forall" || equalTypes(stated, type))
    return under(checker.unify(stated, type, span), match());
  const [origin, site] = [arisingFrom(span, "this pattern's signature"), phraseSite(span, "the pattern's signature")];
  return through(
    checker,
    type,
    span,
    (expression) => ({ expression: subsume(checker, { expression, type }, stated, origin, site), type: stated }),
    match,
  );
}

/** The patterns that look at the value, whose type has no outermost `forall` by now. */
function checkStructure(checker: Checker, written: Syntax.Pattern, type: Type, prepared: Prepared): Pattern {
  const { span } = written;
  switch (written.kind) {
    case "literalPattern":
      return checkLiteralPattern(checker, written, type);
    case "constructorPattern": {
      const member = checker.globals.dataConstructor(written.name);
      const count = member.fields.length;
      if (written.arguments.length !== count) {
        const has = `has ${count} ${count === 1 ? "field" : "fields"}`;
        fail(
          span,
          `The constructor ${quoteName(member.name)} ${has}, but this pattern gives it ${written.arguments.length}.`,
        );
      }
      return checkConstructor(checker, member, written.arguments, type, span, prepared);
    }
    case "recordPattern": {
      const member = checker.globals.dataConstructor(written.name);
      const given = new Map<Name | null, Syntax.Pattern>(written.fields.map(({ label, value }) => [label.name, value]));
      return checkConstructor(
        checker,
        member,
        member.fields.map(({ label }) => given.get(label) ?? null),
        type,
        span,
        prepared,
      );
    }
    case "tuplePattern":
      return checkConstructor(
        checker,
        checker.globals.dataConstructor(boxedTupleName(written.components.length)),
        written.components,
        type,
        span,
        prepared,
      );
    case "unboxedTuplePattern": {
      const size = written.components.length;
      const { types, coercion } = expectShape(checker, tupleName(size), size, type, span);
      const components = written.components.map((component, index) =>
        checkPattern(checker, component, types[index], prepared),
      );
      return under(coercion, { kind: "unboxedTuple", components, types });
    }
    case "listPattern": {
      const { types, coercion } = expectShape(checker, knownTypes.List, 1, type, span);
      const elements = written.components.map((element) => checkPattern(checker, element, types[0], prepared));
      return under(coercion, { kind: "list", elements, elementType: types[0] });
    }
    case "sumPattern": {
      const { types, coercion } = expectShape(checker, `Sum#${written.size}`, written.size, type, span);
      const pattern = checkPattern(checker, written.pattern, types[written.index], prepared);
      return under(coercion, { kind: "unboxedSum", index: written.index, pattern, types });
    }
    case "successorPattern":
      return checkSuccessor(checker, written, type, prepared);
    default:
      throw new Error(`The renamer has left a pattern of the kind ${written.kind}.`);
  }
}

export function checkPattern(checker: Checker, written: Syntax.Pattern, type: Type, prepared: Prepared): Pattern {
  const { span } = written;
  switch (written.kind) {
    case "wildcardPattern":
      settle(type);
      return build.WILDCARD;
    case "variablePattern":
      return bindVariable(checker, written.name, type, span, prepared);
    case "asPattern": {
      const variable = prepared?.get(written.name) ?? checker.bindLocal(written.name, type, span);
      const coercion = checker.unify(variable.type, type, span);
      return under(coercion, {
        kind: "as",
        variable,
        pattern: checkPattern(checker, written.pattern, variable.type, prepared),
      });
    }
    case "bangPattern":
      return { kind: "bang", pattern: checkPattern(checker, written.pattern, type, prepared) };
    case "lazyPattern": {
      const { level } = checker;
      checker.lazyPatterns++;
      const pattern = checkPattern(checker, written.pattern, type, prepared);
      checker.lazyPatterns--;
      if (checker.level !== level)
        fail(span, "A lazy pattern cannot match a constructor with an existential type or a context.");
      return { kind: "lazy", pattern };
    }
    case "viewPattern": {
      const result = checker.meta("poly");
      const view = checkExpression(checker, written.view, functionType(settle(type), result));
      return {
        kind: "view",
        view,
        pattern: checkPattern(checker, written.pattern, settle(result), prepared),
        type: result,
      };
    }
    case "annotatedPattern":
      return checkAnnotated(checker, written, type, prepared);
    default: {
      if (resolve(type).kind !== "forall") return checkStructure(checker, written, type, prepared);
      const open = (value: Expression) => instantiate(checker, value, type, arisingFrom(span, "this pattern"));
      return through(checker, type, span, open, (opened) => checkStructure(checker, written, opened, prepared));
    }
  }
}

/** Whether a `do` block needs `fail` for it. */
export function canFail(checker: Checker, pattern: Syntax.Pattern): boolean {
  const any = (parts: readonly Syntax.Pattern[]): boolean => parts.some((part) => canFail(checker, part));
  const hasRivals = (name: Name): boolean => checker.globals.dataConstructor(name).owner.constructors.length > 1;
  switch (pattern.kind) {
    case "variablePattern":
    case "wildcardPattern":
    case "lazyPattern":
      return false;
    case "asPattern":
    case "bangPattern":
    case "viewPattern":
    case "annotatedPattern":
      return canFail(checker, pattern.pattern);
    case "tuplePattern":
    case "unboxedTuplePattern":
      return any(pattern.components);
    case "constructorPattern":
      return hasRivals(pattern.name) || any(pattern.arguments);
    case "recordPattern":
      return hasRivals(pattern.name) || any(pattern.fields.map(({ value }) => value));
    default:
      return true;
  }
}
