/** Renames the declarations of a module. */
import { type Name, stronglyConnected, unqualified } from "@whittle/core-ir";
import type * as Syntax from "../syntax/tree.ts";
import type { Annotations } from "./annotations.ts";
import { renameBindings } from "./bindings.ts";
import { renameClass, renameInstance, renameInstanceHead } from "./classes.ts";
import { renameData, renameFamily, renameFamilyInstance, renameSynonym } from "./data.ts";
import { keyIn, nameInKey } from "./entities.ts";
import { renameRule } from "./rules.ts";
import type { Scope } from "./scope.ts";
import { renameSignature, renameTypes } from "./types.ts";

export function renameModule(scope: Scope, annotations: Annotations): Syntax.Module {
  const { module } = scope;
  const typeGroups = renameTypeDeclarations(scope, module.typeGroups.flat());
  const bindings = renameBindings(scope, module.bindings, annotations, (name) => scope.qualify(name), false);
  const specialisations = importedSpecialisations(scope, annotations);
  annotations.refuseRemaining(scope.problems, () => scope.globals.own.keys().map(nameInKey));
  return {
    ...module,
    typeGroups,
    familyInstances: module.familyInstances.map((instance) => {
      const family = scope.global("type", { name: instance.family, span: instance.span });
      if (family?.parent) {
        const owner = unqualified(family.parent);
        scope.problems.add(
          instance.span,
          `\`${instance.family}\` is associated with the class \`${owner}\`, so this must stand inside an instance of it.`,
        );
      }
      return renameFamilyInstance(scope, instance, family?.name ?? instance.family);
    }),
    instances: module.instances.map((instance) => renameInstance(scope, instance)),
    derivings: module.derivings.map((deriving) => ({ ...deriving, head: renameInstanceHead(scope, deriving.head) })),
    roles: module.roles.map((annotation) => renameRoles(scope, annotation)),
    defaults: module.defaults && { span: module.defaults.span, types: renameTypes(scope, module.defaults.types) },
    foreignImports: module.foreignImports.map((foreign) => ({
      ...foreign,
      name: scope.qualify(foreign.name),
      type: renameSignature(scope, foreign.type),
    })),
    bindings,
    rules: module.rules.map((rule) => renameRule(scope, rule)),
    specialisations,
  };
}

function renameTypeDeclaration(scope: Scope, declaration: Syntax.TypeDeclaration): Syntax.TypeDeclaration {
  switch (declaration.kind) {
    case "data":
      return renameData(scope, declaration);
    case "synonym":
      return renameSynonym(scope, declaration);
    case "family":
      return renameFamily(scope, declaration);
    case "class":
      return renameClass(scope, declaration);
  }
}

/** An associated family counts as its class. */
function renameTypeDeclarations(scope: Scope, written: readonly Syntax.TypeDeclaration[]): Syntax.TypeDeclaration[][] {
  const classOf = new Map<Name, Name>();
  const nodes = written.map((original) => {
    const declaration = renameTypeDeclaration(scope, original);
    if (declaration.kind === "class") for (const { name } of declaration.families) classOf.set(name, declaration.name);
    return { declaration, mentions: scope.typeMentions.splice(0) };
  });
  const groups = stronglyConnected(
    nodes,
    (node) => node.declaration.name,
    (node) => node.mentions.map((name) => classOf.get(name) ?? name),
  );
  return groups.map(({ members }) => members.map((node) => node.declaration));
}

function importedSpecialisations(scope: Scope, annotations: Annotations): Syntax.ImportedSpecialisation[] {
  return annotations.remaining().flatMap(({ kind, target }) => {
    if (kind !== "specialise" || scope.globals.meanings("value", target.name).length === 0) return [];
    const name = scope.global("value", target)?.name ?? target.name;
    return annotations
      .take(target.name, kind)
      .map(({ type }) => ({ name, span: target.span, type: renameSignature(scope, type) }));
  });
}

function renameRoles(scope: Scope, annotation: Syntax.RoleAnnotation): Syntax.RoleAnnotation {
  if (!scope.globals.own.get(keyIn("type", annotation.name))) {
    scope.problems.add(
      annotation.span,
      `A role annotation must stand in the module that defines \`${annotation.name}\`.`,
    );
  }
  return { ...annotation, name: scope.qualify(annotation.name) };
}
