/** Random cases: they take a value apart and bring its parts into scope. */
import type { Choices } from "./choices.ts";
import { bindText, type Known, type Scope, withValues } from "./scope.ts";
import { BOOL, INT, mayBeForced, type Sort } from "./sorts.ts";
import { declare, term } from "./terms.ts";

/** Makes a branch that has this share of the size. */
export type Branch = (scope: Scope, share: number) => string;

export function caseOn(choices: Choices, scrutinee: Known, sort: Sort, scope: Scope): string {
  return caseWith(choices, scrutinee, scope, (inner, share) => term(choices, sort, inner, share));
}

export function caseWith(choices: Choices, { text, sort }: Known, outer: Scope, branch: Branch): string {
  if (sort.kind === "newtype")
    return caseWith(choices, { text: `(${text} |> ${sort.inner.text})`, sort: sort.inner }, outer, branch);
  const [binder] = declare(choices, [sort]);
  const scope = choices.oneIn(2) ? withValues(outer, [binder]) : outer;
  const withBranches = (branches: readonly string[]) => `case ${text} as ${binder.text} of { ${branches.join("; ")} }`;
  if (sort.kind === "word") {
    const count = choices.pick([0, 1, 1, 1, 2, 7]);
    const [first, stride] = [choices.below(3) - 1, choices.pick([1, 1, 3])];
    const share = 0.9 / (count + 1) ** 0.8;
    const matches = Array.from(
      { length: count },
      (_, index) => `${first + index * stride}# -> ${branch(scope, share)}`,
    );
    return withBranches([...matches, `_ -> ${branch(withValues(outer, [binder]), share)}`]);
  }
  if (sort.kind === "data" && !choices.oneIn(8)) {
    const all = sort.variants();
    const chosen = all.length === 1 || choices.oneIn(2) ? all : all.filter(() => choices.oneIn(2));
    const share = 0.9 / Math.min(all.length, chosen.length + 1) ** 0.8;
    const matches = chosen.map(({ fields, pattern }) => {
      const parts = declare(choices, fields);
      return `${pattern(parts.map((part) => part.text))} -> ${branch(withValues(scope, parts), share)}`;
    });
    return withBranches(chosen.length < all.length ? [...matches, `_ -> ${branch(scope, share)}`] : matches);
  }
  const [hidden, example, proof] = ["t", "x", "w"].map((stem) => choices.name(stem));
  if (sort.kind === "packed") {
    const variable: Sort = { kind: "variable", text: hidden, lifted: true, example, dictionary: proof };
    const inner = {
      ...withValues(scope, [{ text: example, sort: variable }]),
      typeVariables: [...scope.typeVariables, variable],
    };
    return withBranches([`Packed @${hidden} ${proof} ${example} -> ${branch(inner, 0.9)}`]);
  }
  if (sort.kind === "witnessed") {
    const matches = [INT, BOOL].map((known) => {
      const cast = { text: `(${example} |> equality [${proof}] ${known.text})`, sort: known };
      return `Is${known.text} ${proof} -> ${branch(withValues(scope, [cast]), 0.5)}`;
    });
    return withBranches([`Witnessed @${hidden} witness ${example} -> case witness of { ${matches.join("; ")} }`]);
  }
  const rest = branch(withValues(outer, [binder]), 0.9);
  return mayBeForced(sort) ? bindText(binder.text, text, rest) : `let ${binder.text} = ${text} in ${rest}`;
}
