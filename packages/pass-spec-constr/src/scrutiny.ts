/** Finds how deeply a recursive function takes its parameters apart: a copy for any deeper shape would gain nothing. */
import { type Expression, type Name, type Parameter, walk } from "@whittle/core-ir";

export interface Scrutiny {
  /** For each constructor that it is matched against, what happens to the fields. */
  readonly fields: Map<Name, Scrutiny[]>;
  /** It is also stored, returned or passed to another function, so its cell is needed. */
  escapes: boolean;
}

const unseen = (): Scrutiny => ({ fields: new Map(), escapes: false });

export interface Scrutinised {
  readonly name: Name;
  readonly parameters: readonly Parameter[];
  readonly body: Expression;
}

/** The name that a call or jump goes to. */
export function targetOf(term: Expression): Name | null {
  if (term.kind === "jump") return term.target;
  return term.kind === "apply" && (term.callee.kind === "variable" || term.callee.kind === "global")
    ? term.callee.name
    : null;
}

/** One for each parameter of each member. */
export function findScrutiny(group: readonly Scrutinised[]): Map<Name, Scrutiny[]> {
  const result = new Map(group.map(({ name, parameters }) => [name, parameters.map(unseen)]));
  const passed: { readonly from: Scrutiny; readonly to: Scrutiny }[] = [];
  for (const { name, parameters, body } of group) {
    const variables = new Map(
      parameters.flatMap((bound, index) => (bound.kind === "binder" ? [[bound.name, result.get(name)?.[index]]] : [])),
    );
    // A mention escapes unless it has been counted as a scrutinee or as an argument of the group.
    const excused = new Map<Name, number>();
    const excuse = (term: { readonly kind: string; readonly name?: Name }): Scrutiny | undefined => {
      if (term.kind !== "variable" || term.name === undefined) return undefined;
      excused.set(term.name, (excused.get(term.name) ?? 0) + 1);
      return variables.get(term.name);
    };
    walk(body, (term) => {
      if (term.kind === "variable") {
        const [count, scrutiny] = [excused.get(term.name) ?? 0, variables.get(term.name)];
        if (count > 0) excused.set(term.name, count - 1);
        else if (scrutiny) scrutiny.escapes = true;
      } else if (term.kind === "case") {
        const scrutiny = excuse(term.scrutinee);
        if (!scrutiny) return;
        variables.set(term.binder.name, scrutiny);
        for (const alternative of term.alternatives) {
          if (alternative.kind === "literalAlternative" || alternative.typeVariables.length > 0) continue;
          const fields = scrutiny.fields.get(alternative.name) ?? alternative.fields.map(unseen);
          scrutiny.fields.set(alternative.name, fields);
          for (const [index, field] of alternative.fields.entries()) variables.set(field.name, fields[index]);
        }
      } else if (term.kind === "apply" || term.kind === "jump") {
        for (const [index, to] of (result.get(targetOf(term) ?? "") ?? []).entries()) {
          const from = index < term.arguments.length ? excuse(term.arguments[index]) : undefined;
          if (from && from !== to) passed.push({ from, to });
        }
      }
    });
  }
  // What is only handed on within the group is taken apart as it is where it arrives.
  for (const { from, to } of passed) {
    if (from.fields.size === 0) for (const [name, fields] of to.fields) from.fields.set(name, fields);
    from.escapes ||= to.escapes || to.fields.size === 0;
  }
  return result;
}
