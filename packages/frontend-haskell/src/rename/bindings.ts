/** Renames blocks of value bindings, and sorts them into groups by what they mention. */
import { type Name, stronglyConnected } from "@whittle/core-ir";
import type { Binding, BindingGroup, Bindings, FunctionBinding, Located, ValueBinder } from "../syntax/tree.ts";
import { Annotations } from "./annotations.ts";
import { renameClause, renameRightSide } from "./clauses.ts";
import { applyStrict, renamePattern, variablesOf } from "./patterns.ts";
import type { Scope } from "./scope.ts";
import { openSignature } from "./types.ts";

/** The bindings of a block as the parser left them. */
export function writtenBindings({ groups }: Bindings): readonly Binding[] {
  return groups[0].bindings;
}

export function definedBy(scope: Scope, binding: Binding): readonly Located[] {
  return binding.kind === "functionBinding" ? [binding.binder] : variablesOf(scope, binding.pattern);
}

/** Renames a `let` or `where`, and leaves its variables in scope. */
export function bindLocals(scope: Scope, block: Bindings): Bindings {
  const annotations = new Annotations(block.annotations, scope.problems);
  const names = new Map<string, Name>();
  const since = scope.nextSuffix;
  for (const binding of writtenBindings(block)) {
    for (const variable of definedBy(scope, binding)) {
      scope.refuseQualified(variable);
      names.set(variable.name, scope.bind(scope.values, variable, since, annotations.fixityOf(variable.name)));
    }
  }
  const renamed = renameBindings(scope, block, annotations, (name) => names.get(name) ?? name, true);
  annotations.refuseRemaining(scope.problems, () => names.keys());
  return renamed;
}

/** The block's variables are already in scope, under the names that `nameOf` gives. */
export function renameBindings(
  scope: Scope,
  block: Bindings,
  annotations: Annotations,
  nameOf: (written: string) => Name,
  isLocal: boolean,
): Bindings {
  const binderFor = (variable: Located) => annotations.binder(scope, variable, nameOf(variable.name));
  const bindings = writtenBindings(block).map((binding): Binding => {
    const { span } = binding;
    const isBanged = binding.kind === "functionBinding" ? binding.strict : binding.pattern.kind === "bangPattern";
    if (isBanged && !isLocal) scope.problems.add(span, "A top-level binding cannot have a bang.");
    if (binding.kind === "functionBinding") {
      const strict = isBanged || (isLocal && scope.has("Strict") && binding.clauses[0].patterns.length === 0);
      return renameFunction(scope, strict ? { ...binding, strict } : binding, binderFor(binding.binder));
    }
    const binders: ValueBinder[] = [];
    const bind = (variable: Located) => binders[binders.push(binderFor(variable)) - 1].name;
    const start = startMentions(scope);
    const mark = scope.enter();
    const pattern = scope.leave(mark, renamePattern(scope, binding.pattern, bind));
    const rightSide = renameRightSide(scope, binding.rightSide);
    const mentions = mentionsSince(scope, start);
    return {
      kind: "patternBinding",
      span,
      pattern: isLocal ? applyStrict(scope, pattern) : pattern,
      rightSide,
      binders,
      mentions,
    };
  });
  return { groups: sortIntoGroups(bindings), annotations: [] };
}

export function renameFunction(scope: Scope, binding: FunctionBinding, binder: ValueBinder): FunctionBinding {
  const start = startMentions(scope);
  const mark = scope.enter();
  openSignature(scope, binder.signature);
  const clauses = binding.clauses.map((clause) => renameClause(scope, clause));
  const { span, strict } = binding;
  return scope.leave(mark, {
    kind: "functionBinding",
    span,
    binder,
    clauses,
    strict,
    mentions: mentionsSince(scope, start),
  });
}

function startMentions(scope: Scope): { readonly position: number; readonly suffix: number } {
  return { position: scope.mentions.length, suffix: scope.nextSuffix };
}

/** The free variables of a binding. They stay in the log, once each, for the bindings around it. */
function mentionsSince(scope: Scope, start: ReturnType<typeof startMentions>): Name[] {
  const names: Name[] = [];
  for (const mention of new Set(scope.mentions.splice(start.position))) {
    if ("suffix" in mention && mention.suffix >= start.suffix) continue;
    scope.mentions.push(mention);
    names.push(mention.name);
  }
  return names;
}

function bindersOf(binding: Binding): readonly ValueBinder[] {
  return binding.kind === "functionBinding" ? [binding.binder] : binding.binders;
}

/** Strongly connected components, in which only mentions of the binders that `counts` accepts are edges. */
function components(bindings: readonly Binding[], counts: (binder: ValueBinder) => boolean): BindingGroup["parts"] {
  const owners = new Map<Name, Binding>();
  for (const binding of bindings) {
    for (const binder of bindersOf(binding)) if (counts(binder)) owners.set(binder.name, binding);
  }
  if (bindings.length === 1) return [{ recursive: bindings[0].mentions.some((name) => owners.has(name)), bindings }];
  const dependencies = (binding: Binding) => binding.mentions.flatMap((name) => owners.get(name) ?? []);
  return stronglyConnected(bindings, (binding) => binding, dependencies).map(({ recursive, members }) => ({
    recursive,
    bindings: members,
  }));
}

function sortIntoGroups(bindings: readonly Binding[]): BindingGroup[] {
  return components(bindings, () => true).map((group) => ({
    recursive: group.recursive,
    bindings: group.bindings,
    parts: group.recursive ? components(group.bindings, (binder) => binder.signature === null) : [group],
  }));
}
