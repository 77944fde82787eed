/**
 * Declares data types and classes as a programmer writes them, and gives their Core: the laid-out declaration, the
 * wrappers that evaluate and unpack strict fields, and the selectors.
 *
 *   data P = P !Int Bool   ==>   data P = P Int# Bool
 *                                $makeP = \n b -> case n of { I# n# -> P n# b }
 */
import { isLifted } from "../language/built-in-types.ts";
import type { ConstructorDeclaration, DataDeclaration, Field, TypeDeclaration } from "../language/module.ts";
import { moduleOf, type Name, stemOf, unqualified } from "../language/names.ts";
import type { Pragmas, Role } from "../language/pragmas.ts";
import type { Alternative, Binder, Binding, Expression, Parameter } from "../language/terms.ts";
import { type Type, type TypeVariable, typeConstructor } from "../language/types.ts";
import type { NameSupply } from "../pass/pass.ts";
import { substitute } from "../traverse/substitute.ts";
import { lambdaType, type Product, productOf, type TypeLookup } from "../typing/structure.ts";
import { castTo, evaluate } from "./combine.ts";
import * as make from "./terms.ts";

/** A type for which `lookupType` gives nothing is not unpacked: that is how unpacking a recursive type stops. */
export type DeclareContext = TypeLookup & NameSupply;

export interface FieldDescription {
  readonly type: Type;
  readonly strict?: boolean;
  /** Whether a strict field is flattened into its constructor. Left out, it is if that takes at most one word. */
  readonly unpack?: boolean;
  /** The top-level name of a selector to define. Its field's type may not mention an existential type. */
  readonly selector?: Name;
}

export interface ConstructorDescription {
  readonly name: Name;
  readonly existentials?: readonly TypeVariable[];
  /** Evidence and dictionaries first. */
  readonly fields: readonly FieldDescription[];
}

export interface DataDescription {
  readonly name: Name;
  readonly parameters: readonly TypeVariable[];
  readonly constructors: readonly ConstructorDescription[];
  /** What a selector gives for a constructor without its field. Left out, that cannot happen. */
  readonly missingField?: (selector: Name, type: Type) => Expression;
}

/** Plain data, so a front end can keep it in its tables. */
export interface ConstructorLayout {
  readonly name: Name;
  /** Takes the type's parameters, the existentials and the fields as described. Null if `construct` does that. */
  readonly wrapper: Name | null;
  /** For each field as described. */
  readonly unpacked: readonly boolean[];
}

export interface Declared {
  readonly declaration: TypeDeclaration;
  readonly bindings: readonly Binding[];
}

export interface DeclaredData extends Declared {
  readonly declaration: DataDeclaration;
  readonly layouts: readonly ConstructorLayout[];
}

const freshBinder = (supply: NameSupply, stem: string, type: Type): Binder => make.binder(supply.freshName(stem), type);

function define(name: Name, parameters: readonly Parameter[], body: Expression, type: Type, pragmas: Pragmas): Binding {
  return make.binding(make.binder(name, lambdaType(parameters, type), null, pragmas), make.lambda(parameters, body));
}

function unpackedProduct(field: FieldDescription, context: TypeLookup): Product | null {
  if (!field.strict || field.unpack === false || !isLifted(field.type)) return null;
  const product = productOf(field.type, context);
  return product && (field.unpack || product.fields.length <= 1) ? product : null;
}

/** The name of a constructor's wrapper, if it has one. */
export function wrapperName(constructorName: Name): Name {
  return `${moduleOf(constructorName)}.$make${unqualified(constructorName)}`;
}

function wrapperFor(
  data: DataDescription,
  described: ConstructorDescription,
  products: readonly (Product | null)[],
  context: DeclareContext,
): Binding {
  const type = typeConstructor(data.name, data.parameters);
  const typeParameters = [...data.parameters, ...(described.existentials ?? [])];
  const parameters = described.fields.map((field) => freshBinder(context, "field", field.type));
  const stored: Binder[] = [];
  const steps = parameters.map((parameter, index): ((body: Expression) => Expression) => {
    const product = products[index];
    const given = make.variable(parameter.name);
    const value = freshBinder(context, "value", product?.type ?? parameter.type);
    if (!product) {
      const evaluated = described.fields[index].strict && isLifted(parameter.type);
      stored.push(evaluated ? value : parameter);
      return (body) => (evaluated ? evaluate(value, given, body, type) : body);
    }
    const parts = product.fields.map((field) => freshBinder(context, "part", field.type));
    stored.push(...parts);
    return (body) => {
      const alternative = make.constructorAlternative(product.constructorName, [], parts, body);
      return make.caseOf(castTo(given, parameter.type, product.type), value, [alternative], null, type);
    };
  });
  const values = stored.map((binder) => make.variable(binder.name));
  const built: Expression = make.construct(described.name, typeParameters, values);
  const body = steps.reduceRight<Expression>((inner, step) => step(inner), built);
  const all = [...typeParameters, ...parameters];
  return define(wrapperName(described.name), all, body, type, {
    role: "constructor",
    inline: { mode: "inline", activation: { kind: "always" } },
    unfolding: { value: make.lambda(all, body), arity: parameters.length },
  });
}

/** The alternative that binds a constructor's fields as they were described, boxing the unpacked ones again. */
export function matchConstructor(
  layout: Pick<ConstructorLayout, "name" | "unpacked">,
  typeVariables: readonly TypeVariable[],
  fields: readonly Binder[],
  body: Expression,
  context: DeclareContext,
): Alternative {
  let inner = body;
  const stored = fields.flatMap((field, index) => {
    const product = layout.unpacked[index] ? productOf(field.type, context) : null;
    if (!product) return [field];
    const parts = product.fields.map((part) => freshBinder(context, stemOf(field.name), part.type));
    const values = parts.map((part) => make.variable(part.name));
    const boxed = make.construct(product.constructorName, product.typeArguments, values);
    inner = make.letIn(make.binding(field, castTo(boxed, product.type, field.type)), inner);
    return parts;
  });
  return make.constructorAlternative(layout.name, typeVariables, stored, inner);
}

function selectorsFor(
  data: DataDescription,
  layouts: readonly ConstructorLayout[],
  role: Role,
  context: DeclareContext,
): Binding[] {
  const selectors = new Map<Name, { type: Type; alternatives: Alternative[] }>();
  for (const [tag, { fields, existentials = [] }] of data.constructors.entries()) {
    if (!fields.some((field) => field.selector)) continue;
    // Every selector is a top-level binding of its own, so they can all use the same names.
    const binders = fields.map((field) => freshBinder(context, "field", field.type));
    for (const [index, { selector, type }] of fields.entries()) {
      if (selector === undefined) continue;
      const entry = selectors.get(selector) ?? { type, alternatives: [] };
      selectors.set(selector, entry);
      entry.alternatives.push(
        matchConstructor(layouts[tag], existentials, binders, make.variable(binders[index].name), context),
      );
    }
  }
  const dataType = typeConstructor(data.name, data.parameters);
  const [record, evaluated] = [freshBinder(context, "record", dataType), freshBinder(context, "value", dataType)];
  return [...selectors].map(([name, { type, alternatives }]) => {
    const fallback = alternatives.length < layouts.length ? (data.missingField?.(name, type) ?? null) : null;
    const body = make.caseOf(make.variable(record.name), evaluated, alternatives, fallback, type);
    const selector = define(name, [...data.parameters, record], body, type, { role });
    // Two constructors may call their existential types the same.
    const shared = alternatives.length > 1 && data.constructors.some((described) => described.existentials?.length);
    return shared ? make.binding(selector.binder, substitute(selector.value, {}, context)) : selector;
  });
}

function declare(data: DataDescription, isClass: boolean, context: DeclareContext): DeclaredData {
  const bindings: Binding[] = [];
  const layouts: ConstructorLayout[] = [];
  const constructors = data.constructors.map((described): ConstructorDeclaration => {
    const products = described.fields.map((field) => unpackedProduct(field, context));
    const needsWrapper = described.fields.some((field) => field.strict && isLifted(field.type));
    const wrapper = needsWrapper ? wrapperFor(data, described, products, context) : null;
    if (wrapper) bindings.push(wrapper);
    layouts.push({ name: described.name, wrapper: wrapper?.binder.name ?? null, unpacked: products.map(Boolean) });
    const fields = described.fields.flatMap(
      ({ type, strict }, index): readonly Field[] =>
        products[index]?.fields ?? [{ type, strict: !!strict && isLifted(type) }],
    );
    return { name: described.name, existentials: described.existentials ?? [], fields };
  });
  return {
    declaration: { kind: "data", name: data.name, parameters: data.parameters, constructors, isClass },
    bindings: [...bindings, ...selectorsFor(data, layouts, isClass ? "method" : "selector", context)],
    layouts,
  };
}

export function declareData(data: DataDescription, context: DeclareContext): DeclaredData {
  return declare(data, false, context);
}

export interface ClassDescription {
  readonly name: Name;
  readonly parameters: readonly TypeVariable[];
  /** Superclasses and methods, each with the top-level name of its selector. */
  readonly members: readonly { readonly selector: Name; readonly type: Type }[];
}

/**
 * A class with exactly one lifted member is a newtype of it. Any other is a data type whose constructor has the name
 * of the class. Each selector has the type `forall parameters. Class parameters -> member`.
 */
export function declareClass({ name, parameters, members }: ClassDescription, context: DeclareContext): Declared {
  if (members.length !== 1 || !isLifted(members[0].type)) {
    return declare({ name, parameters, constructors: [{ name, fields: members }] }, true, context);
  }
  const [{ selector, type }] = members;
  const dictionary = freshBinder(context, "dictionary", typeConstructor(name, parameters));
  const body = make.cast(make.variable(dictionary.name), dictionary.type, type, "newtype");
  return {
    declaration: { kind: "newtype", name, parameters, representation: type, isClass: true },
    bindings: [define(selector, [...parameters, dictionary], body, type, { role: "method" })],
  };
}
