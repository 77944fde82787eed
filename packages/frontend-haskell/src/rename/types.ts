/** Renames types, and quantifies the variables that a signature leaves free. */
import { type Span, stemOf, suffixOf } from "@whittle/core-ir";
import { applyTypes } from "../syntax/parser/types.ts";
import { joinSpans } from "../syntax/problems.ts";
import { didYouMean } from "../syntax/suggestions.ts";
import type { Fixity, Located, Type, TypeBinder, TypeName } from "../syntax/tree.ts";
import { DEFAULT_FIXITY } from "./entities.ts";
import { associate } from "./fixity.ts";
import type { Scope } from "./scope.ts";

/** What `_` means: an error, a type to be inferred, or a new variable, which is added to this list. */
export type Wildcards = "refused" | "inferred" | TypeBinder[];

export function renameTypes(scope: Scope, types: readonly Type[], wildcards: Wildcards = "refused"): Type[] {
  return types.map((type) => renameType(scope, type, wildcards));
}

export function renameType(scope: Scope, type: Type, wildcards: Wildcards = "refused"): Type {
  const { span } = type;
  switch (type.kind) {
    case "typeVariable":
    case "typeConstructor":
    case "promotedConstructor":
      return resolveTypeName(scope, type).type;
    case "typeApplication":
      return applyTypes(renameType(scope, type.head, wildcards), renameTypes(scope, type.arguments, wildcards), span);
    case "functionType": {
      const parameter = renameType(scope, type.parameter, wildcards);
      return { kind: "functionType", span, parameter, result: renameType(scope, type.result, wildcards) };
    }
    case "forallType": {
      const mark = scope.enter();
      const variables = bindTypeVariables(scope, type.variables);
      return scope.leave(mark, { ...type, variables, body: renameType(scope, type.body, wildcards) });
    }
    case "qualifiedType": {
      const context = renameTypes(scope, type.context, wildcards);
      return { kind: "qualifiedType", span, context, body: renameType(scope, type.body, wildcards) };
    }
    case "tupleType":
    case "promotedTuple":
    case "unboxedTupleType":
    case "unboxedSumType":
    case "promotedList":
      if (type.kind === "tupleType") scope.checkTupleSize(type.components.length, span);
      return { kind: type.kind, span, components: renameTypes(scope, type.components, wildcards) };
    case "listType":
      return { kind: "listType", span, element: renameType(scope, type.element, wildcards) };
    case "typeLiteral":
      return type;
    case "kindedType":
      return {
        kind: "kindedType",
        span,
        type: renameType(scope, type.type, wildcards),
        annotation: renameKind(scope, type.annotation),
      };
    case "wildcardType":
      return renameWildcard(scope, span, wildcards);
    case "typeOperators": {
      const operators = type.operators.map((operator) => {
        const { type: head, fixity } = resolveTypeName(scope, operator);
        const build = (left: Type, right: Type) => applyTypes(head, [left, right], joinSpans(left.span, right.span));
        return { name: operator.name, span: operator.span, fixity, build };
      });
      return associate(renameTypes(scope, type.operands, wildcards), operators, null, scope.problems).tree;
    }
  }
}

function renameWildcard(scope: Scope, span: Span, wildcards: Wildcards): Type {
  if (wildcards === "refused") {
    scope.problems.add(
      span,
      "`_` in a type needs the extension PartialTypeSignatures, which Whittle does not support.",
    );
  }
  if (typeof wildcards === "string") return { kind: "wildcardType", span };
  const { name } = scope.fresh("_");
  wildcards.push({ name, span, annotation: null });
  return { kind: "typeVariable", span, name };
}

function resolveTypeName(scope: Scope, written: TypeName): { readonly type: TypeName; readonly fixity: Fixity } {
  const { span } = written;
  if (written.kind === "typeVariable") {
    return {
      type: { kind: "typeVariable", span, name: resolveTypeVariable(scope, written).name },
      fixity: DEFAULT_FIXITY,
    };
  }
  const { globals } = scope;
  const promoted =
    written.kind === "promotedConstructor" ||
    (scope.has("DataKinds") &&
      globals.meanings("type", written.name).length === 0 &&
      globals.meanings("value", written.name)[0]?.sort === "constructor");
  const entity = scope.global(promoted ? "value" : "type", written);
  if (entity) scope.typeMentions.push(promoted ? (entity.parent ?? entity.name) : entity.name);
  const kind = promoted ? "promotedConstructor" : "typeConstructor";
  return { type: { kind, span, name: entity?.name ?? written.name }, fixity: entity?.fixity ?? DEFAULT_FIXITY };
}

export function resolveTypeVariable(scope: Scope, { name, span }: Located): Located {
  const local = scope.types.get(name);
  if (!local)
    scope.problems.add(span, `The type variable \`${name}\` is not in scope.${didYouMean(name, scope.types.names())}`);
  return { name: local?.name ?? name, span };
}

/** A variable of a kind is in scope from where it is first named, and is listed by no `forall`. */
export function renameKind(scope: Scope, kind: Type): Type {
  for (const variable of freeVariables(scope, [kind])) {
    scope.require("PolyKinds", `The kind variable \`${variable.name}\``, variable.span);
    scope.bind(scope.types, variable, scope.nextSuffix);
  }
  return renameType(scope, kind);
}

export function bindTypeVariables(scope: Scope, binders: readonly TypeBinder[]): TypeBinder[] {
  const since = scope.nextSuffix;
  return binders.map((binder) => {
    const annotation = binder.annotation && renameKind(scope, binder.annotation);
    return { name: scope.bind(scope.types, binder, since), span: binder.span, annotation };
  });
}

/** The variables that are not yet in scope, from left to right, without those of kinds. */
export function freeVariables(scope: Scope, types: readonly Type[]): TypeBinder[] {
  const found = new Map<string, TypeBinder>();
  const bound: string[] = [];
  const visit = (type: Type): void => {
    if (type.kind === "typeVariable") {
      const { name, span } = type;
      if (!found.has(name) && !scope.types.get(name) && !bound.includes(name))
        found.set(name, { name, span, annotation: null });
      return;
    }
    const height = bound.length;
    if (type.kind === "forallType") for (const { name } of type.variables) bound.push(name);
    partsOf(type).forEach(visit);
    bound.length = height;
  };
  types.forEach(visit);
  return [...found.values()];
}

function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "typeApplication":
      return [type.head, ...type.arguments];
    case "functionType":
      return [type.parameter, type.result];
    case "forallType":
      return [type.body];
    case "qualifiedType":
      return [...type.context, type.body];
    case "listType":
      return [type.element];
    case "kindedType":
      return [type.type];
    case "typeOperators":
      return type.operands.flatMap((operand, index) =>
        index === 0 ? [operand] : [type.operators[index - 1], operand],
      );
    default:
      return "components" in type ? type.components : [];
  }
}

/** Binds the variables that are written after `forall`; if there are none, all that are free in the types. */
export function quantify(scope: Scope, written: readonly TypeBinder[], types: readonly Type[]): TypeBinder[] {
  return bindTypeVariables(scope, written.length > 0 ? written : freeVariables(scope, types));
}

/** A closed signature: one that starts with `forall` must list all its variables, and any other gets one that does. */
export function renameSignature(scope: Scope, type: Type): Type {
  const mark = scope.enter();
  const variables = type.kind === "forallType" ? [] : quantify(scope, [], [type]);
  const body = renameType(scope, type);
  return scope.leave(
    mark,
    variables.length === 0 ? body : { kind: "forallType", span: type.span, variables, body, implicit: true },
  );
}

/** Under ScopedTypeVariables, brings the variables of a renamed signature's explicit `forall` into scope again. */
export function openSignature(scope: Scope, signature: Type | null): void {
  if (signature?.kind !== "forallType" || signature.implicit || !scope.has("ScopedTypeVariables")) return;
  for (const { name } of signature.variables)
    scope.types.set(stemOf(name), { name, fixity: DEFAULT_FIXITY, suffix: suffixOf(name) });
}
