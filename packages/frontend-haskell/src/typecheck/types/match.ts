/** Compares types with the heads of instances and equations, without solving any meta variable. */
import { contains, equalTypes, sameShape } from "./inspect.ts";
import { mapParts, type Resolved, resolve, type Type, type TypeVariable } from "./type.ts";

/** Values for the variables of the patterns that make them the targets. Extra targets are ignored. */
export function matchTypes(
  patterns: readonly Type[],
  targets: readonly Type[],
  found = new Map<TypeVariable, Type>(),
): Map<TypeVariable, Type> | null {
  const match = (pattern: Type, target: Type): boolean => {
    const head = resolve(pattern);
    if (head.kind !== "variable") return sameShape(head, resolve(target), match);
    const known = found.get(head);
    if (known) return equalTypes(known, target);
    found.set(head, target);
    return true;
  };
  return patterns.length <= targets.length && patterns.every((part, index) => match(part, targets[index]))
    ? found
    : null;
}

/**
 * Null if the types can never become equal, whatever their variables (with `onlyMetas`, their meta variables) and
 * their families turn out to be. Otherwise a function that applies the unifier.
 */
export function unifierOf(
  lefts: readonly Type[],
  rights: readonly Type[],
  onlyMetas = false,
): ((type: Type) => Type) | null {
  const bound = new Map<Type, Type>();
  const walk = (type: Type): Resolved => {
    const head = resolve(type);
    const next = bound.get(head);
    return next ? walk(next) : head;
  };
  const apply = (type: Type): Type => mapParts(walk(type), apply);
  const isOpen = (type: Type): boolean => type.kind === "meta" || (type.kind === "variable" && !onlyMetas);
  const bind = (variable: Type, type: Type): boolean => {
    if (!contains(apply(type), (part) => part === variable)) bound.set(variable, type);
    else if (onlyMetas) return false;
    return true;
  };
  const unify = (first: Type, second: Type): boolean => {
    const [left, right] = [walk(first), walk(second)];
    if (left === right) return true;
    if (isOpen(left)) return bind(left, right);
    if (isOpen(right)) return bind(right, left);
    if (left.kind === "family" || right.kind === "family") {
      return !onlyMetas || contains(left.kind === "family" ? left : right, isUnsolved) || equalTypes(left, right);
    }
    return sameShape(left, right, unify);
  };
  return lefts.every((left, index) => index >= rights.length || unify(left, rights[index])) ? apply : null;
}

export function isUnsolved(type: Type): boolean {
  return type.kind === "meta" && type.solution === null;
}
