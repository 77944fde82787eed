/**
 * Turns written types into the checker's, and infers their kinds on the way.
 *
 * `OpenKind` agrees with both `Type` and the kind of unlifted types. A kind that nothing determines becomes `Type`.
 */
import type { Name, Span } from "@whittle/core-ir";
import { boxedTupleName, boxedTupleSize, knownConstructors, knownTypes } from "../../known-names.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Checker, fail } from "../checker.ts";
import { obtain } from "../environment/instance-index.ts";
import {
  constraintKind,
  isConstructor,
  isOpenKind,
  listType,
  openKind,
  PROMOTION_MARK,
  tupleType,
  typeKind,
  UNLIFTED_KIND,
  unboxedSumType,
  unboxedTupleType,
  unliftedKind,
} from "../types/built-in.ts";
import type { SynonymEntity } from "../types/entities.ts";
import {
  freeVariables,
  hasFamily,
  hasForall,
  mentions,
  sameShape,
  splitForall,
  splitFunction,
} from "../types/inspect.ts";
import { quoteName, TypePrinter } from "../types/print.ts";
import {
  applyTypes,
  constructorType,
  familyType,
  forallType,
  functionType,
  type Kind,
  literalType,
  type MetaVariable,
  pairUp,
  resolve,
  substitute,
  synonymType,
  type Type,
  type TypeVariable,
} from "../types/type.ts";

interface Kinded {
  readonly type: Type;
  readonly ownKind: Kind;
}

const VALUE_KINDS: ReadonlySet<Name> = new Set([knownTypes.Type, knownTypes.OpenKind, UNLIFTED_KIND]);

function unifyKinds(first: Kind, second: Kind): boolean {
  const [left, right] = [resolve(first), resolve(second)];
  if (left === right) return true;
  if (left.kind === "meta") {
    if (mentions(right, left)) return false;
    left.solution = isOpenKind(right) ? typeKind : right;
    return true;
  }
  if (right.kind === "meta") return unifyKinds(right, left);
  if (left.kind === "constructor" && right.kind === "constructor" && (isOpenKind(left) || isOpenKind(right))) {
    return VALUE_KINDS.has(left.name) && VALUE_KINDS.has(right.name);
  }
  return sameShape(left, right, unifyKinds);
}

function applySynonym(synonym: SynonymEntity, values: readonly Type[]): Type {
  const { body, parameters } = synonym;
  const isPlain = !hasForall(body) && !hasFamily(body) && parameters.every((parameter) => mentions(body, parameter));
  return isPlain ? synonymType(synonym, values) : substitute(body, pairUp(parameters, values));
}

/** A tuple of constraints, also behind a synonym, stands for its components. */
function flatten(constraint: Type): readonly Type[] {
  const head = resolve(constraint);
  return head.kind === "constructor" && boxedTupleSize(head.name) !== null
    ? head.arguments.flatMap(flatten)
    : [constraint];
}

/** Serves one signature or one group of declarations. `finish` settles the kinds that are still open. */
export class TypeConverter {
  readonly #checker: Checker;
  readonly #metas: MetaVariable[] = [];
  /** The kinds of the pattern's variables and wildcards, which stand for meta variables. */
  readonly #kinds = new Map<Type, Kind>();
  /** `_` may stand for a type. */
  allowsWildcards = false;
  /** Is told each type's name before its declaration is looked at. */
  beforeUse: ((name: Name) => void) | null = null;

  constructor(checker: Checker) {
    this.#checker = checker;
  }

  freshKind(): Kind {
    const meta = this.#checker.supply.meta(0, "lifted", "k");
    this.#metas.push(meta);
    return meta;
  }

  finish(): void {
    const isPolymorphic = this.#checker.has("PolyKinds");
    for (const meta of this.#metas) meta.solution ??= isPolymorphic ? this.#checker.supply.variable("k") : typeKind;
  }

  /** The kind with a fresh meta variable for each of its variables. */
  instantiate(kind: Kind): Kind {
    const { body } = splitForall(kind);
    const variables = [...freeVariables([body])];
    return substitute(
      body,
      pairUp(
        variables,
        variables.map(() => this.freshKind()),
      ),
    );
  }

  kind(written: Syntax.Type): Kind {
    return this.check(written, typeKind);
  }

  /** Brings the variables into scope. `unstated` gives the kind of one that has no annotation. */
  bind(binders: readonly Syntax.TypeBinder[], unstated = (): Kind => this.freshKind()): TypeVariable[] {
    return binders.map(({ name, annotation }) => {
      const variable = this.#checker.supply.variable(name, annotation ? this.kind(annotation) : unstated());
      this.#checker.typeVariables.set(name, variable);
      return variable;
    });
  }

  context(constraints: readonly Syntax.Type[]): Type[] {
    return constraints.flatMap((constraint) => flatten(this.check(constraint, constraintKind)));
  }

  expect({ type, ownKind }: Kinded, expected: Kind, span: Span): Type {
    if (unifyKinds(ownKind, expected)) return type;
    const printer = new TypePrinter();
    const wanted = isOpenKind(expected) ? "Type" : printer.print(expected);
    const lines = [
      `Expected a type of kind \`${wanted}\`, but ${printer.quote(type)} has the kind ${printer.quote(ownKind)}.`,
    ];
    const isClass = isConstructor(splitFunction(ownKind).result, knownTypes.Constraint);
    if (isClass && !isConstructor(splitFunction(expected).result, knownTypes.Constraint))
      lines.push("A class is not a type: a constraint belongs before a `=>`.");
    else if (resolve(ownKind).kind === "function" && resolve(expected).kind !== "function")
      lines.push("It needs more arguments.");
    return fail(span, lines.join("\n"));
  }

  check(written: Syntax.Type, expected: Kind): Type {
    return this.expect(this.#infer(written, expected), expected, written.span);
  }

  /** Applies a head to written arguments. */
  arguments(head: Type, headKind: Kind, written: readonly Syntax.Type[]): { values: Type[]; ownKind: Kind } {
    const values: Type[] = [];
    let ownKind = headKind;
    for (const argument of written) {
      if (resolve(ownKind).kind === "meta") unifyKinds(ownKind, functionType(this.freshKind(), this.freshKind()));
      const arrow = resolve(ownKind);
      if (arrow.kind !== "function") {
        const printer = new TypePrinter();
        const counts = `takes ${values.length} ${values.length === 1 ? "argument" : "arguments"}, but is given ${written.length}`;
        return fail(argument.span, `${printer.quote(head)} ${counts}. Its kind is ${printer.quote(headKind)}.`);
      }
      values.push(this.check(argument, arrow.parameter));
      ownKind = arrow.result;
    }
    return { values, ownKind };
  }

  /** `hint` tells a tuple of constraints from a tuple of types. */
  #infer(written: Syntax.Type, hint: Kind): Kinded {
    switch (written.kind) {
      case "typeVariable": {
        // A kind variable of a declaration has no binder.
        const type = obtain(this.#checker.typeVariables, written.name, () =>
          this.#checker.supply.variable(written.name),
        );
        const head = resolve(type);
        return {
          type,
          ownKind: head.kind === "variable" ? this.#settled(head) : obtain(this.#kinds, type, () => this.freshKind()),
        };
      }
      case "wildcardType":
        if (!this.allowsWildcards)
          fail(written.span, "`_` cannot stand for a type here: PartialTypeSignatures is not supported.");
        return { type: this.#checker.meta(), ownKind: this.freshKind() };
      case "typeConstructor":
      case "promotedConstructor":
        return this.#call(written, [], written.span);
      case "typeApplication":
        return this.#call(written.head, written.arguments, written.span);
      case "functionType": {
        const parameter = this.check(written.parameter, openKind);
        return { type: functionType(parameter, this.check(written.result, openKind)), ownKind: typeKind };
      }
      case "forallType":
      case "qualifiedType":
        return this.#quantified(written, hint);
      case "listType":
        return { type: listType(this.check(written.element, typeKind)), ownKind: typeKind };
      case "tupleType": {
        const parts = written.components.map((component) => this.#infer(component, hint));
        const isConstraint = [hint, ...parts.map(({ ownKind }) => ownKind)].some((kind) =>
          isConstructor(kind, knownTypes.Constraint),
        );
        const ownKind = isConstraint ? constraintKind : typeKind;
        return {
          type: tupleType(parts.map((part, index) => this.expect(part, ownKind, written.components[index].span))),
          ownKind,
        };
      }
      case "unboxedTupleType":
      case "unboxedSumType": {
        const parts = written.components.map((component) => this.check(component, openKind));
        return {
          type: (written.kind === "unboxedSumType" ? unboxedSumType : unboxedTupleType)(parts),
          ownKind: unliftedKind,
        };
      }
      case "promotedTuple": {
        const kinds = written.components.map(() => this.freshKind());
        const parts = written.components.map((component, index) => this.check(component, kinds[index]));
        return {
          type: constructorType(PROMOTION_MARK + boxedTupleName(parts.length), parts),
          ownKind: tupleType(kinds),
        };
      }
      case "promotedList": {
        const element = this.freshKind();
        const type = written.components
          .map((component) => this.check(component, element))
          .reduceRight<Type>(
            (rest, part) => constructorType(PROMOTION_MARK + knownConstructors.Cons, [part, rest]),
            constructorType(PROMOTION_MARK + knownConstructors.Nil),
          );
        return { type, ownKind: listType(element) };
      }
      case "typeLiteral": {
        const ownKind = constructorType(typeof written.value === "string" ? knownTypes.Symbol : knownTypes.Nat);
        return { type: literalType(written.value), ownKind };
      }
      case "kindedType": {
        const ownKind = this.kind(written.annotation);
        return { type: this.check(written.type, ownKind), ownKind };
      }
      case "typeOperators":
        throw new Error("The renamer has left type operators unresolved.");
    }
  }

  /** A variable that is rigid by now may have a kind whose variables were replaced along with it. */
  #settled(variable: TypeVariable): Kind {
    return variable.level === 0
      ? variable.ownKind
      : obtain(this.#kinds, variable, () => this.instantiate(variable.ownKind));
  }

  #quantified(written: Syntax.ForallType | Syntax.QualifiedType, hint: Kind): Kinded {
    const variables = written.kind === "forallType" ? this.bind(written.variables) : [];
    const inner = written.kind === "forallType" ? written.body : written;
    const context = inner.kind === "qualifiedType" ? this.context(inner.context) : [];
    const rest = inner.kind === "qualifiedType" ? inner.body : inner;
    const body = this.#infer(rest, hint);
    if (isConstructor(body.ownKind, knownTypes.Constraint) && isConstructor(hint, knownTypes.Constraint)) {
      fail(
        written.span,
        "A constraint with a `forall` or a context needs QuantifiedConstraints, which is not supported.",
      );
    }
    this.expect(body, openKind, rest.span);
    return { type: forallType(variables, context, body.type), ownKind: context.length > 0 ? typeKind : body.ownKind };
  }

  #call(head: Syntax.Type, written: readonly Syntax.Type[], span: Span): Kinded {
    if (head.kind !== "typeConstructor" && head.kind !== "promotedConstructor") {
      const callee = this.#infer(head, typeKind);
      const { values, ownKind } = this.arguments(callee.type, callee.ownKind, written);
      return { type: applyTypes(callee.type, values), ownKind };
    }
    const name = head.kind === "promotedConstructor" ? PROMOTION_MARK + head.name : head.name;
    this.beforeUse?.(name);
    const entity = this.#checker.globals.entity(name);
    const headKind = entity.ownKind.kind === "forall" ? this.instantiate(entity.ownKind) : entity.ownKind;
    const { values, ownKind } = this.arguments(constructorType(name), headKind, written);
    if (entity.sort !== "synonym" && (entity.sort !== "family" || entity.isData))
      return { type: constructorType(name, values), ownKind };
    const arity = entity.parameters.length;
    if (values.length < arity) {
      const needs = `needs ${arity} ${arity === 1 ? "argument" : "arguments"}, but is given ${values.length}`;
      fail(span, `The type ${entity.sort} ${quoteName(name)} ${needs}.`);
    }
    const own = values.slice(0, arity);
    const type = entity.sort === "synonym" ? applySynonym(entity, own) : familyType(name, own);
    return { type: applyTypes(type, values.slice(arity)), ownKind };
  }
}
