/** Builds and matches constructors as they were written, whatever became of their strict fields in Core. */
import * as core from "@whittle/core-ir";
import { type Binder, type Expression, make } from "@whittle/core-ir";
import { isUnlifted } from "../../typecheck/types/built-in.ts";
import type { DataConstructor } from "../../typecheck/types/entities.ts";
import { pairUp, substitute, type Type } from "../../typecheck/types/type.ts";
import type { Intrinsic } from "../expressions/intrinsics.ts";
import type { Scope } from "../scope.ts";
import { callGlobal } from "../terms.ts";

const hasWrapper = ({ fields }: DataConstructor): boolean =>
  fields.some(({ strict, type }) => strict && !isUnlifted(type));

/** `types` are for the parameters of its owner, and then its existentials. */
export function constructorIntrinsic(scope: Scope, built: DataConstructor, types: readonly Type[]): Intrinsic {
  const { name, owner, existentials, equalities, context, fields } = built;
  const typeArguments = types.map(scope.type);
  const parameters = () => {
    const substitution = pairUp([...owner.parameters, ...existentials], types);
    return [...equalities, ...context, ...fields.map(({ type }) => type)].map((type) =>
      scope.type(substitute(type, substitution)),
    );
  };
  const build = (values: readonly Expression[]): Expression => {
    if (owner.isNewtype)
      return core.castTo(values[0], parameters()[0], core.typeConstructor(owner.name, typeArguments));
    return hasWrapper(built)
      ? callGlobal(core.wrapperName(name), typeArguments, values)
      : make.construct(name, typeArguments, values);
  };
  return { arity: equalities.length + context.length + fields.length, parameters, build };
}

/** Which fields are unpacked, read off the declaration in Core: those that are not stored at their own type. */
function unpackedFields(scope: Scope, matched: DataConstructor): boolean[] {
  const { owner, tag, existentials, equalities, context, fields } = matched;
  const type = scope.lookupType(owner.name);
  if (type?.kind !== "data") throw new Error(`The type ${owner.name} is not declared.`);
  const declaration = type.constructors[tag];
  const stored = core.fieldTypes({ declaration, type, tag }, [...owner.parameters, ...existentials].map(scope.type));
  let position = equalities.length + context.length;
  return fields.map((field) => {
    const written = scope.type(field.type);
    const isKept =
      !field.strict || (declaration.fields[position]?.strict && core.equalTypes(stored[position], written));
    const product = isKept || !core.isLifted(written) ? null : core.productOf(written, scope);
    position += product ? product.fields.length : 1;
    return product !== null;
  });
}

export interface MatchedParts {
  readonly existentials: readonly core.TypeVariable[];
  readonly givens: readonly Binder[];
  readonly fields: readonly Binder[];
  isUsed(field: number): boolean;
}

export function constructorAlternative(
  scope: Scope,
  matched: DataConstructor,
  parts: MatchedParts,
  body: Expression,
): core.Alternative {
  const { existentials, givens, fields } = parts;
  if (!hasWrapper(matched))
    return make.constructorAlternative(matched.name, existentials, [...givens, ...fields], body);
  const isUnpacked = unpackedFields(scope, matched);
  const binders = [...givens];
  const unpacked = givens.map(() => false);
  for (const [index, field] of fields.entries()) {
    // A field that nothing uses need not be boxed again.
    const product = isUnpacked[index] && !parts.isUsed(index) ? core.productOf(field.type, scope) : null;
    for (const binder of product ? product.fields.map(({ type }) => scope.fresh("field", type)) : [field]) {
      binders.push(binder);
      unpacked.push(isUnpacked[index] && !product);
    }
  }
  return core.matchConstructor({ name: matched.name, unpacked }, existentials, binders, body, scope);
}
