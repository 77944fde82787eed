/** Enters all that a module defines at the top level into its scope, before any of it is renamed. */
import type { Name } from "@whittle/core-ir";
import type { ClassDeclaration, DataDefinition, FamilyInstance, Located } from "../syntax/tree.ts";
import { Annotations } from "./annotations.ts";
import { definedBy, writtenBindings } from "./bindings.ts";
import { specialSyntax } from "./built-in.ts";
import { resolveMember } from "./classes.ts";
import { keyIn, type Sort } from "./entities.ts";
import type { Scope } from "./scope.ts";

/** Gives the top-level annotations, whose fixities (those inside classes too) it has used. */
export function defineTopLevel(scope: Scope): Annotations {
  const { module, problems } = scope;
  const { own } = scope.globals;
  const declarations = module.typeGroups.flat();
  const classes = declarations.filter((declaration): declaration is ClassDeclaration => declaration.kind === "class");
  const classFixities = classes.flatMap(({ annotations }) => annotations.filter(({ kind }) => kind === "fixity"));
  const annotations = new Annotations([...module.bindings.annotations, ...classFixities], problems);

  function define(written: Located, sort: Sort, parent: Name | null = null, fields: readonly Name[] = []): void {
    const namespace = sort === "type" || sort === "class" ? "type" : "value";
    const key = keyIn(namespace, written.name);
    const other = own.spans.get(key);
    scope.refuseQualified(written);
    if (other) {
      const [first, second] = other.line <= written.span.line ? [other, written.span] : [written.span, other];
      problems.add(second, `\`${written.name}\` is defined twice: here, and at line ${first.line}.`);
    } else if (specialSyntax(namespace, written.name, scope.has("StarIsType"))) {
      problems.add(written.span, `\`${written.name}\` is built-in syntax, and cannot be defined.`);
    } else {
      own.add(
        key,
        { name: scope.qualify(written.name), sort, parent, fixity: annotations.fixityOf(written.name), fields },
        written.span,
      );
    }
  }

  function defineConstructors({ constructors }: DataDefinition, parent: Name): void {
    const defined = new Set<string>();
    for (const dataConstructor of constructors) {
      const labels = dataConstructor.fields.flatMap(({ label }) => label ?? []);
      define(
        dataConstructor,
        "constructor",
        parent,
        labels.map(({ name }) => scope.qualify(name)),
      );
      const seen = new Set<string>();
      for (const label of labels) {
        if (seen.has(label.name) || !defined.has(label.name)) define(label, "field", parent);
        seen.add(label.name);
        defined.add(label.name);
      }
    }
  }

  function defineInstance(instance: FamilyInstance, owner: Name | null): void {
    if (instance.kind !== "dataInstance") return;
    const written = { name: instance.family, span: instance.span };
    const family = owner === null ? scope.global("type", written)?.name : resolveMember(scope, "type", owner, written);
    defineConstructors(instance, family ?? instance.family);
  }

  for (const declaration of declarations) {
    const parent = scope.qualify(declaration.name);
    define(declaration, declaration.kind === "class" ? "class" : "type");
    if (declaration.kind === "data") defineConstructors(declaration, parent);
    if (declaration.kind !== "class") continue;
    for (const family of declaration.families) define(family, "type", parent);
    const signatures = declaration.annotations.filter(({ kind }) => kind === "signature");
    for (const { target } of signatures) define(target, "method", parent);
  }
  for (const instance of module.familyInstances) defineInstance(instance, null);
  for (const { head, familyInstances } of module.instances) {
    const owner = familyInstances.length > 0 ? scope.global("type", { name: head.className, span: head.span }) : null;
    if (owner) for (const instance of familyInstances) defineInstance(instance, owner.name);
  }
  for (const foreign of module.foreignImports) define(foreign, "value");
  for (const variable of writtenBindings(module.bindings).flatMap((binding) => definedBy(scope, binding))) {
    define(variable, "value");
    own.variables.add(scope.qualify(variable.name));
  }
  return annotations;
}
