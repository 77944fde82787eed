/** What can happen on one path through a term with join points. */
import { type Expression, type Name, walk } from "@whittle/core-ir";

/** Whether some path mentions one of the names and then jumps to `target`. */
export function jumpsAfterMention(root: Expression, names: ReadonlySet<Name>, target: Name): boolean {
  const reachedAfter = new Set<Name>();
  const mentions = (term: Expression): boolean => {
    let found = false;
    walk(term, (part) => {
      found ||= part.kind === "variable" && names.has(part.name);
      return !found;
    });
    return found;
  };
  const follow = (term: Expression, isAfter: boolean): void => {
    switch (term.kind) {
      case "jump":
        if (isAfter || mentions(term)) reachedAfter.add(term.target);
        return;
      case "let":
      case "letrec": {
        const bindings = term.kind === "let" ? [term.binding] : term.bindings;
        follow(term.body, isAfter || bindings.some(({ value }) => mentions(value)));
        return;
      }
      case "case": {
        const after = isAfter || mentions(term.scrutinee);
        for (const { body } of term.alternatives) follow(body, after);
        if (term.fallback) follow(term.fallback, after);
        return;
      }
      case "join": {
        follow(term.body, isAfter);
        const isLoopAfter =
          term.recursive && term.points.some(({ name, body }) => reachedAfter.has(name) || mentions(body));
        for (const { name, body } of term.points) follow(body, isLoopAfter || reachedAfter.has(name));
      }
    }
  };
  follow(root, false);
  return reachedAfter.has(target);
}
