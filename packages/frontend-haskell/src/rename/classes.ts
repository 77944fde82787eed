/** Renames classes and instances. */
import { type Name, unqualified } from "@whittle/core-ir";
import { didYouMean } from "../syntax/suggestions.ts";
import type * as Syntax from "../syntax/tree.ts";
import { Annotations } from "./annotations.ts";
import { renameFunction } from "./bindings.ts";
import { renameFamily, renameFamilyInstance, renameTypeInstance, resolveClass } from "./data.ts";
import type { Namespace } from "./entities.ts";
import type { Mark, Scope } from "./scope.ts";
import { bindTypeVariables, quantify, renameSignature, renameTypes, resolveTypeVariable } from "./types.ts";

/** A method or associated type. It must be in scope, under whatever qualifier. `owner` is null after an error. */
export function resolveMember(scope: Scope, namespace: Namespace, owner: Name | null, written: Syntax.Located): Name {
  if (owner === null) return written.name;
  const member = scope.globals.child(namespace, owner, namespace === "type" ? unqualified(written.name) : written.name);
  if (member) return member.name;
  const noun = namespace === "type" ? "an associated type" : "a method";
  const suggestion = didYouMean(
    written.name,
    scope.globals.childrenOf(owner).map(({ name }) => unqualified(name)),
  );
  scope.problems.add(
    written.span,
    `\`${written.name}\` is not ${noun} of the class \`${unqualified(owner)}\`, or is not imported.${suggestion}`,
  );
  return written.name;
}

/** The variables of the head scope over signatures and pragmas, but over the bodies only with ScopedTypeVariables. */
function renameMethods(
  scope: Scope,
  owner: Name | null,
  methods: readonly Syntax.FunctionBinding[],
  annotations: Annotations,
  outside: Mark,
): Syntax.FunctionBinding[] {
  const lines = new Map<string, number>();
  const binders = methods.map(({ binder }) => {
    const earlier = lines.get(binder.name);
    if (earlier) scope.problems.add(binder.span, `\`${binder.name}\` is defined twice: here, and at line ${earlier}.`);
    lines.set(binder.name, binder.span.line);
    return annotations.binder(scope, binder, resolveMember(scope, "value", owner, binder));
  });
  annotations.refuseRemaining(scope.problems, () => lines.keys());
  if (!scope.has("ScopedTypeVariables")) scope.types.unwind(outside.types);
  const mentioned = scope.typeMentions.length;
  const renamed = methods.map((method, index) => renameFunction(scope, method, binders[index]));
  scope.typeMentions.length = mentioned;
  return renamed;
}

function renameMinimal(scope: Scope, owner: Name, formula: Syntax.MinimalFormula): Syntax.MinimalFormula {
  if (formula.kind === "method") return { ...formula, name: resolveMember(scope, "value", owner, formula) };
  return { kind: formula.kind, parts: formula.parts.map((part) => renameMinimal(scope, owner, part)) };
}

export function renameClass(scope: Scope, declaration: Syntax.ClassDeclaration): Syntax.ClassDeclaration {
  const name = scope.qualify(declaration.name);
  const familyDefaults = declaration.familyDefaults.map((equation) =>
    renameTypeInstance(
      scope,
      equation,
      resolveMember(scope, "type", name, { name: equation.family, span: equation.span }),
    ),
  );
  const outside = scope.enter();
  const parameters = bindTypeVariables(scope, declaration.parameters);
  const superclasses = renameTypes(scope, declaration.superclasses);
  const variables = (written: readonly Syntax.Located[]) =>
    written.map((variable) => resolveTypeVariable(scope, variable));
  const dependencies = declaration.dependencies.map(({ from, to }) => ({ from: variables(from), to: variables(to) }));
  const families = declaration.families.map((family) => renameFamily(scope, family));
  const annotations = new Annotations(
    declaration.annotations.filter(({ kind }) => kind !== "fixity" && kind !== "signature"),
    scope.problems,
  );
  const methods = declaration.annotations.flatMap((signature): Syntax.Method[] => {
    if (signature.kind !== "signature") return [];
    const { target } = signature;
    const [written] = annotations.take(target.name, "defaultSignature");
    const defaultSignature = written ? renameSignature(scope, written.type) : null;
    return [
      {
        span: target.span,
        name: scope.qualify(target.name),
        type: renameSignature(scope, signature.type),
        defaultSignature,
      },
    ];
  });
  const defaults = renameMethods(scope, name, declaration.defaults, annotations, outside);
  const minimal = declaration.minimal && renameMinimal(scope, name, declaration.minimal);
  const { kind, span } = declaration;
  return scope.leave(outside, {
    kind,
    span,
    name,
    parameters,
    superclasses,
    dependencies,
    methods,
    defaults,
    families,
    familyDefaults,
    minimal,
    annotations: [],
  });
}

/** Leaves the head's variables in scope. The class's name is null after an error. */
function bindHead(scope: Scope, written: Syntax.InstanceHead): { head: Syntax.InstanceHead; owner: Name | null } {
  const { span } = written;
  const variables = quantify(scope, written.variables, [...written.context, ...written.arguments]);
  const owner = resolveClass(scope, { name: written.className, span });
  const context = renameTypes(scope, written.context);
  return {
    head: {
      span,
      variables,
      context,
      className: owner ?? written.className,
      arguments: renameTypes(scope, written.arguments),
    },
    owner,
  };
}

export function renameInstanceHead(scope: Scope, head: Syntax.InstanceHead): Syntax.InstanceHead {
  const mark = scope.enter();
  return scope.leave(mark, bindHead(scope, head).head);
}

export function renameInstance(scope: Scope, instance: Syntax.InstanceDeclaration): Syntax.InstanceDeclaration {
  const specialisations = instance.specialisations.map((head) => renameInstanceHead(scope, head));
  const outside = scope.enter();
  const { head, owner } = bindHead(scope, instance.head);
  const familyInstances = instance.familyInstances.map((member) =>
    renameFamilyInstance(
      scope,
      member,
      resolveMember(scope, "type", owner, { name: member.family, span: member.span }),
    ),
  );
  for (const { kind, target } of instance.annotations) {
    if (kind === "signature") scope.require("InstanceSigs", "A type signature in an instance", target.span);
  }
  const methods = renameMethods(
    scope,
    owner,
    instance.methods,
    new Annotations(instance.annotations, scope.problems),
    outside,
  );
  return scope.leave(outside, { ...instance, head, methods, familyInstances, specialisations, annotations: [] });
}
