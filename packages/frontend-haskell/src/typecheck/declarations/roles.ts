/** Infers the role of each parameter of a data type: the least that its uses in the constructors demand. */
import { type Checker, fail } from "../checker.ts";
import { roleOf } from "../solve/coercible.ts";
import type { DataType, Role, TypeEntity } from "../types/entities.ts";
import { somePart } from "../types/inspect.ts";
import { quoteName } from "../types/print.ts";
import { resolve, type Type } from "../types/type.ts";

const STRENGTH: Readonly<Record<Role, number>> = { phantom: 0, representational: 1, nominal: 2 };

/** Gives whether a role has grown. */
function strengthen(checker: Checker, entity: DataType): boolean {
  const roles = [...entity.roles];
  const visit = (given: Type, role: Role): boolean => {
    const type = resolve(given);
    if (type.kind === "variable") {
      const index = entity.parameters.indexOf(type);
      if (index >= 0 && STRENGTH[role] > STRENGTH[roles[index]]) roles[index] = role;
    } else if (role === "nominal" || type.kind === "family") somePart(type, (part) => visit(part, "nominal"));
    else if (type.kind === "application") {
      visit(type.head, role);
      visit(type.argument, "nominal");
    } else if (type.kind === "constructor") {
      for (const [index, part] of type.arguments.entries()) {
        const inner = roleOf(checker.globals, type.name, index);
        if (inner !== "phantom") visit(part, inner);
      }
    } else somePart(type, (part) => visit(part, role));
    return false;
  };
  for (const { equalities, context, fields } of entity.constructors) {
    for (const type of [...equalities, ...context, ...fields.map((field) => field.type)])
      visit(type, "representational");
  }
  const hasGrown = roles.some((role, index) => role !== entity.roles[index]);
  entity.roles = roles;
  return hasGrown;
}

export function inferRoles(checker: Checker, entities: readonly TypeEntity[]): void {
  const dataTypes = entities
    .filter((entity) => entity.sort === "data")
    .filter(({ parameters }) => parameters.length > 0);
  const annotated = dataTypes.flatMap((entity) => {
    const annotation = checker.renamed.module.roles.find(({ name }) => name === entity.name);
    if (!annotation) return [];
    entity.roles = entity.roles.map((role, index) => annotation.roles[index] ?? role);
    return [{ entity, annotation }];
  });
  while (dataTypes.filter((entity) => strengthen(checker, entity)).length > 0);
  for (const { entity, annotation } of annotated) {
    checker.attempt(annotation.span, () => {
      const { roles, span } = annotation;
      if (
        roles.length !== entity.roles.length ||
        roles.some((role, index) => role !== null && role !== entity.roles[index])
      ) {
        fail(span, `The roles of ${quoteName(entity.name)} must be at least: ${entity.roles.join(", ")}.`);
      }
    });
  }
}
