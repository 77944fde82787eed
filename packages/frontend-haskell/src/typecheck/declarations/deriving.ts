/**
 * Derived instances: whether the methods are written out or taken over from the type that a newtype wraps, and, for a
 * `deriving` clause, the least context under which they can be checked.
 */
import { type Name, type Span, stemOf } from "@whittle/core-ir";
import { deriveMethods, isStockClass } from "../../derive/index.ts";
import { boxedTupleSize, knownClasses, knownTypes } from "../../known-names.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Checker, fail } from "../checker.ts";
import { instanceType } from "../environment/globals.ts";
import { TypeConverter } from "../kinds/convert.ts";
import { dataTypeOf, unwrapNewtype } from "../solve/coercible.ts";
import { arisingFrom, forEachLeaf, implication, predicate } from "../solve/constraints.ts";
import { withoutImplied } from "../solve/generalise.ts";
import { phraseSite } from "../terms/polymorphism.ts";
import { isUnlifted, typeKind } from "../types/built-in.ts";
import type { DataType } from "../types/entities.ts";
import {
  freeVariables,
  mentions,
  metasOf,
  sizeOf,
  somePart,
  splitApplication,
  splitForall,
  splitFunction,
  typeKey,
} from "../types/inspect.ts";
import { quoteName, quoteType } from "../types/print.ts";
import {
  applyTypes,
  constructorType,
  familyType,
  functionTypes,
  NONE,
  pairUp,
  resolve,
  substitute,
  type Type,
  type TypeVariable,
} from "../types/type.ts";
import { isVanilla } from "./data-types.ts";
import { addAssociatedEquation } from "./families.ts";
import type { PendingInstance } from "./instance-bodies.ts";
import { checkHead, classNamed, convertHead, declareInstance, type Head } from "./instance-heads.ts";

const { Eq, Ord, Ix, Bounded, Read, Show, Traversable, Typeable } = knownClasses;
/** Their derived methods on a newtype would do just what those of the wrapped type do. */
const ALWAYS_TAKEN_OVER: ReadonlySet<Name> = new Set([Eq, Ord, Ix, Bounded]);
const NEVER_TAKEN_OVER: ReadonlySet<Name> = new Set([Read, Show, Traversable]);

export interface Derived extends PendingInstance {
  /** What its context must entail. Null if the context is written. */
  readonly needs: readonly Type[] | null;
}

function wrappedType(
  checker: Checker,
  className: Name,
  dataType: DataType,
  values: readonly Type[],
  strategy: Syntax.DerivingStrategy,
  span: Span,
): Type | null {
  const wrapped = strategy === "stock" ? null : unwrapNewtype(dataType, values);
  const isEnabled = checker.has("GeneralizedNewtypeDeriving");
  if (
    wrapped &&
    (strategy === "newtype" || ALWAYS_TAKEN_OVER.has(className) || (isEnabled && !NEVER_TAKEN_OVER.has(className)))
  )
    return wrapped;
  if (strategy !== "newtype" && isStockClass(className)) return null;
  const reason = !dataType.isNewtype
    ? "it is not one of the classes that can be derived"
    : isEnabled
      ? "the wrapped type does not end in the newtype's last parameters"
      : "that needs the extension GeneralizedNewtypeDeriving";
  return fail(span, `Cannot derive ${quoteName(className)} for ${quoteType(dataType.head)}: ${reason}.`);
}

const EXTENSIONS = new Map<Name, "DeriveFunctor" | "DeriveFoldable" | "DeriveTraversable">([
  [knownClasses.Functor, "DeriveFunctor"],
  [knownClasses.Foldable, "DeriveFoldable"],
  [Traversable, "DeriveTraversable"],
]);

/** The types that a `Functor` or its kin is mapped through, on the way to the parameter. */
function containersOf(given: Type, parameter: TypeVariable, found: Type[]): boolean {
  const type = resolve(given);
  if (!mentions(type, parameter)) return false;
  const isStructure = type.kind === "function" || (type.kind === "constructor" && boxedTupleSize(type.name) !== null);
  const parts = isStructure ? null : splitApplication(type);
  if (!parts) return somePart(type, (part) => containersOf(part, parameter, found));
  found.push(parts[0]);
  return containersOf(parts[1], parameter, found);
}

function fieldNeeds(className: Name, dataType: DataType): Type[] {
  const fields = dataType.constructors.flatMap((member) => member.fields.map(({ type }) => type));
  const last = dataType.parameters.at(-1);
  const types: Type[] = EXTENSIONS.has(className) ? [] : fields.filter((type) => !isUnlifted(type));
  if (EXTENSIONS.has(className) && last) for (const field of fields) containersOf(field, last, types);
  const own = new Set(dataType.parameters);
  const distinct = new Map(types.map((type) => [typeKey(type), type]));
  return [...distinct.values()]
    .filter((type) => [...freeVariables([type])].every((variable) => own.has(variable)))
    .map((type) => constructorType(className, [type]));
}

/** The type may lack its last arguments, as `Trie Int` does for `Functor`, without which no data instance matches. */
function partialDataTypeOf(checker: Checker, target: Type): ReturnType<typeof dataTypeOf> {
  const head = resolve(target);
  if (head.kind !== "constructor") return null;
  const arity = splitFunction(splitForall(checker.globals.entity(head.name).ownKind).body).parameters.length;
  const missing = Array.from({ length: arity - head.arguments.length }, () => checker.supply.variable("p"));
  const found = dataTypeOf(checker.globals, applyTypes(head, missing));
  return found && { dataType: found.dataType, values: found.values.slice(0, found.values.length - missing.length) };
}

function derive(
  checker: Checker,
  head: Head,
  overlap: Syntax.Overlap,
  strategy: Syntax.DerivingStrategy,
  isStandalone: boolean,
  span: Span,
): Derived {
  const { owner } = head;
  const target = head.arguments.at(-1);
  const found = target && partialDataTypeOf(checker, target);
  if (!found)
    return fail(span, `Cannot derive ${quoteName(owner.name)}: its last argument must be a data type or a newtype.`);
  const { dataType, values } = found;
  const isSpecialSyntax = dataType.name === knownTypes.List || boxedTupleSize(dataType.name) !== null;
  const hidden =
    isStandalone &&
    !isSpecialSyntax &&
    dataType.constructors.find(({ name }) => !checker.renamed.isConstructorInScope(name));
  if (hidden)
    fail(span, `Cannot derive ${quoteName(owner.name)}: the constructor ${quoteName(hidden.name)} is not in scope.`);
  const wrapped = wrappedType(checker, owner.name, dataType, values, strategy, span);
  let methods: readonly Syntax.FunctionBinding[] = NONE;
  if (!wrapped) {
    const extension = EXTENSIONS.get(owner.name);
    if (extension) checker.require(extension, span, `Deriving ${quoteName(owner.name)}`);
    const odd = !isStandalone && !extension && dataType.constructors.find((member) => !isVanilla(member));
    if (odd) {
      const reason = `the constructor ${quoteName(odd.name)} has an existential type, a context or a refined result`;
      fail(
        span,
        `Cannot derive ${quoteName(owner.name)} for ${quoteName(dataType.name)} in a clause: ${reason}.\nA standalone \`deriving instance\` may work.`,
      );
    }
    const precedence = (name: Name): number => checker.renamed.fixityOf(name).precedence;
    const written = deriveMethods({
      className: owner.name,
      dataType,
      span,
      precedence,
      fresh: (stem) => checker.supply.name(stem),
    });
    methods = typeof written === "string" ? fail(span, written) : written;
  }
  const instance = declareInstance(checker, head, overlap, span);
  for (const name of wrapped ? owner.families : NONE) {
    const family = checker.globals.family(name);
    if (family.isData)
      fail(span, `Cannot derive ${quoteName(owner.name)}, which has the associated data family ${quoteName(name)}.`);
    addAssociatedEquation(checker, family, head, span, (given) =>
      familyType(
        name,
        given.map((value) => (value === target && wrapped) || value),
      ),
    );
  }
  if (isStandalone) return { instance, span, methods, isDerived: true, wrapped, needs: null };
  const inHead = pairUp(owner.parameters, head.arguments);
  const inType = pairUp(dataType.parameters.slice(0, values.length), values);
  const own = wrapped
    ? [constructorType(owner.name, [...head.arguments.slice(0, -1), wrapped])]
    : fieldNeeds(owner.name, dataType).map((need) => substitute(need, inType));
  return {
    instance,
    span,
    methods,
    isDerived: true,
    wrapped,
    needs: [...own, ...owner.superclasses.map((superclass) => substitute(superclass, inHead))],
  };
}

export function deriveStandalone(
  checker: Checker,
  { head: written, overlap, strategy, span }: Syntax.StandaloneDeriving,
): Derived | null {
  if (written.className === Typeable) return null;
  const head = convertHead(checker, written);
  checkHead(checker, head, span);
  return derive(checker, head, overlap, strategy, true, span);
}

export function deriveFromClause(checker: Checker, dataType: DataType, clause: Syntax.DerivedClass): Derived | null {
  const { span, className } = clause;
  if (className === Typeable) return null;
  const owner = classNamed(checker, className, span);
  const converter = new TypeConverter(checker);
  for (const parameter of dataType.parameters) checker.typeVariables.set(parameter.name, parameter);
  converter.bind(clause.variables);
  const { values, ownKind } = converter.arguments(
    constructorType(className),
    converter.instantiate(owner.ownKind),
    clause.arguments,
  );
  const { parameters: remaining } = splitFunction(ownKind);
  const whole = resolve(dataType.head);
  const dropped = remaining.length === 1 ? splitFunction(remaining[0]).parameters.length : Number.POSITIVE_INFINITY;
  if (whole.kind !== "constructor" || dropped > whole.arguments.length) {
    return fail(
      span,
      `Cannot derive ${quoteType(constructorType(className, values))} for ${quoteType(whole)}: their kinds do not fit.`,
    );
  }
  const target = constructorType(whole.name, whole.arguments.slice(0, whole.arguments.length - dropped));
  const rest = dataType.parameters.slice(dataType.parameters.length - dropped).map((parameter) => parameter.ownKind);
  converter.expect({ type: target, ownKind: converter.instantiate(functionTypes(rest, typeKind)) }, remaining[0], span);
  converter.finish();
  // Two instances must not share variables, or comparing their heads would tie them together.
  const written = [...freeVariables([target, ...values])];
  const variables = written.map((variable) => checker.supply.variable(stemOf(variable.name), variable.ownKind));
  const all = [...values, target].map((type) => substitute(type, pairUp(written, variables)));
  return derive(checker, { owner, variables, context: NONE, arguments: all }, null, clause.strategy, false, span);
}

/** The contexts grow from nothing until they hold still. What they may not hold fails when the methods are checked. */
export function inferContexts(checker: Checker, derived: readonly Derived[]): void {
  const open = derived.filter(({ instance, needs }) => needs && instance.variables.length > 0);
  const isAllowed = (constraint: Type): boolean => {
    const head = resolve(constraint);
    const last = head.kind === "constructor" ? head.arguments.at(-1) : undefined;
    // Distinct variables and nothing else, as in `Show (f a)`: such a context cannot grow without end.
    return last !== undefined && sizeOf([last]) === freeVariables([last]).size;
  };
  const refine = ({ instance, needs, span }: Derived): boolean => {
    const trial = implication(1, NONE, NONE, phraseSite(span, "the derived instance"));
    trial.wanted = (needs ?? NONE).map((need) => predicate(need, arisingFrom(span, "the derived instance")));
    checker.solver.solve(trial);
    const left: Type[] = [...instance.context];
    forEachLeaf(trial.wanted, (leaf) => {
      if (leaf.kind === "predicate" && isAllowed(leaf.type) && metasOf([leaf.type]).size === 0) left.push(leaf.type);
    });
    const before = new Set(instance.context.map(typeKey));
    instance.context = withoutImplied(checker, left);
    return instance.context.some((constraint) => !before.has(typeKey(constraint)));
  };
  while (open.filter(refine).length > 0);
  for (const { instance } of open) checker.globals.defineValue(instance.name, instanceType(instance), false);
}
