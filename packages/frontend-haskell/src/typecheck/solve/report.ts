/** Explains the constraints that could not be solved. */
import type { Span } from "@whittle/core-ir";
import { knownClasses, knownTypes } from "../../known-names.ts";
import { type Globals, instanceType } from "../environment/globals.ts";
import { contains, equalTypes, freeVariables, metasOf, typeKey } from "../types/inspect.ts";
import { isUnsolved } from "../types/match.ts";
import { displayName, quoteName, TypePrinter } from "../types/print.ts";
import { type MetaVariable, type Resolved, resolve, type Type, type TypeVariable } from "../types/type.ts";
import {
  type Constraint,
  type Equality,
  forEachLeaf,
  type Implication,
  type Origin,
  type Predicate,
} from "./constraints.ts";
import { chooseInstance } from "./instances.ts";
import { obstacleTo } from "./unify.ts";

export interface Problem {
  readonly span: Span;
  readonly message: string;
}

interface Finding extends Problem {
  /** Lower is more likely to be the cause of the others. */
  readonly rank: number;
}

const MISMATCH = 0;
const MISSING = 1;
const AMBIGUITY = 2;

function describeOrigin({ cause, subject }: Origin): string {
  return cause === "use" ? `this use of ${quoteName(subject)}` : subject;
}

function binderOf(variable: TypeVariable, enclosing: readonly Implication[]): string | null {
  const site = enclosing.findLast(({ typeVariables }) => typeVariables.includes(variable))?.site;
  return site ? `${site.describe()}, at line ${site.span.line}` : null;
}

function explainMeta(
  meta: MetaVariable,
  other: Resolved,
  printer: TypePrinter,
  enclosing: readonly Implication[],
): string {
  const [name, type] = [printer.quote(meta), printer.quote(other)];
  switch (obstacleTo(meta, other)) {
    case "occurs":
      return `${name} would have to be ${type}, which contains it: that is an infinite type.`;
    case "polymorphic":
      return `The type variable ${name} cannot stand for ${type}, which has a \`forall\` or a context in it.`;
    case "unlifted":
      return `The type variable ${name} cannot stand for ${type}, which is unlifted.`;
    case "escape": {
      const variable = [...freeVariables([other])].find(({ level }) => level > meta.level);
      const binder = variable && binderOf(variable, enclosing);
      return `The type variable ${variable ? printer.quote(variable) : type} would escape its scope.${binder ? `\nIt is bound by ${binder}.` : ""}`;
    }
    default:
      return `${name} cannot be found out under a match that refines types. Give the enclosing function a signature.`;
  }
}

/** The text of the first `TypeError` in these types, which a program raises to give a message of its own. */
function customMessage(types: readonly Type[]): string | null {
  const printer = new TypePrinter();
  const render = (given: Type): string => {
    const part = resolve(given);
    if (part.kind !== "constructor") return printer.print(part);
    const [first, second] = part.arguments;
    const form = displayName(part.name);
    if (form === "':<>:" || form === "':$$:") return render(first) + (form === "':$$:" ? "\n" : "") + render(second);
    const text = form === "'Text" ? resolve(first) : null;
    return text?.kind === "literal" ? String(text.value) : printer.print(first ?? part);
  };
  let message: string | null = null;
  const isRaised = (part: Type): boolean => {
    if (part.kind === "family" && part.name === knownTypes.TypeError) message = render(part.arguments[0]);
    return message !== null;
  };
  types.some((type) => contains(type, isRaised));
  return message;
}

function explainEquality(goal: Equality, enclosing: readonly Implication[]): Finding {
  const printer = new TypePrinter();
  const { span, actual, expected, origin } = goal.mismatch;
  const sides = [resolve(goal.left), resolve(goal.right)];
  const custom = customMessage(sides);
  if (custom !== null) return { span, message: custom, rank: MISMATCH };
  const lines: string[] = [];
  if (goal.representational) lines.push(`Cannot coerce ${printer.quote(actual)} to ${printer.quote(expected)}.`);
  else if (origin) lines.push(`${printer.quote(actual)} and ${printer.quote(expected)} must be the same type.`);
  else lines.push(`Expected the type ${printer.quote(expected)}, but this has the type ${printer.quote(actual)}.`);
  if (origin) lines.push(`That is needed by ${describeOrigin(origin)}.`);
  const [left, right] = [goal.left, goal.right].map((side) => printer.quote(side));
  const at = sides.findIndex((side) => side.kind === "meta");
  const meta = sides[at];
  if (goal.failure) lines.push(goal.failure);
  else if (goal.representational) {
    lines.push(
      `${left} and ${right} are not known to have the same representation. A newtype is only seen through where its constructor is in scope.`,
    );
  } else if (meta?.kind === "meta") lines.push(explainMeta(meta, sides[1 - at], printer, enclosing));
  else {
    const isWhole = (side: Type): boolean => equalTypes(side, actual) || equalTypes(side, expected);
    if (!sides.every(isWhole)) lines.push(`${left} does not match ${right}.`);
    for (const side of sides) {
      const binder = side.kind === "variable" && binderOf(side, enclosing);
      if (binder) lines.push(`${printer.quote(side)} must work for any type: it is bound by ${binder}.`);
      if (side.kind === "family")
        lines.push(`No equation of the family ${quoteName(side.name)} applies to ${printer.quote(side)}.`);
    }
    const [found, wanted] = [resolve(actual).kind, resolve(expected).kind];
    if (!origin && found === "function" && wanted === "constructor") lines.push("Is an argument missing?");
    if (!origin && found === "constructor" && wanted === "function") lines.push("Is it given too many arguments?");
  }
  const isVague = sides.some((side) => (goal.representational || side.kind === "family") && contains(side, isUnsolved));
  return { span, message: lines.join("\n"), rank: isVague ? AMBIGUITY : MISMATCH };
}

function explainPredicate(goal: Predicate, enclosing: readonly Implication[], globals: Globals): Finding {
  const printer = new TypePrinter();
  const type = resolve(goal.type);
  let root = goal;
  while (root.parent) root = root.parent;
  const derived = goal.origin.cause === "use" ? enclosing.find(({ site }) => site.isDerived)?.site : undefined;
  const need = `${derived?.describe() ?? describeOrigin(goal.origin)} needs${root === goal ? "" : ` for ${printer.quote(root.type)}`}`;
  const finding = (rank: number, ...lines: string[]): Finding => ({
    span: goal.origin.span,
    message: lines.join("\n"),
    rank,
  });
  if (goal.failure)
    return finding(
      MISSING,
      `Cannot solve ${printer.quote(root.type)}, which ${describeOrigin(goal.origin)} needs.`,
      goal.failure,
    );
  const custom = customMessage([type]);
  if (custom !== null) return finding(MISSING, custom);
  const shown = printer.quote(type);
  const owner = type.kind === "constructor" ? globals.entity(type.name) : null;
  const values: readonly Type[] = type.kind === "constructor" ? type.arguments : [type];
  const choice = owner?.sort === "class" ? chooseInstance(globals, owner, values) : null;
  if (choice?.kind === "overlap") {
    const heads = choice.instances.map((instance) => `  instance ${new TypePrinter().print(instanceType(instance))}`);
    const advice =
      "An OVERLAPPING pragma lets the more specific one win, once the types are known well enough to choose.";
    return finding(MISSING, `Several instances overlap for ${shown}, which ${need}:`, ...heads, advice);
  }
  const heads = values.map(resolve);
  const [meta] = metasOf(heads.filter((head) => head.kind !== "constructor" && head.kind !== "function"));
  if (meta) {
    const first = `The type ${printer.quote(meta)} is ambiguous in ${shown}, which ${need}.`;
    return finding(AMBIGUITY, first, "A type annotation can say which type is meant.");
  }
  const lines = [`No instance for ${shown}, which ${need}.`];
  const variable =
    heads.some((head) => head.kind !== "constructor" && head.kind !== "function") && [...freeVariables(heads)][0];
  const binder = variable && binderOf(variable, enclosing);
  if (binder && derived) lines.push("A standalone `deriving instance` can have that in its context.");
  else if (binder) lines.push(`Add ${shown} to the context of ${binder}.`);
  else if (heads.at(-1)?.kind === "function" && !derived) {
    lines.push(
      owner?.name === knownClasses.Num
        ? "Is a number applied to an argument, or an argument missing?"
        : "Is an argument missing?",
    );
  }
  return finding(MISSING, ...lines);
}

/** Each of the constraints is of one top-level declaration. Within one, what may only follow from another fault is left out. */
export function explain(constraints: readonly Constraint[], globals: Globals, hasOtherErrors: boolean): Problem[] {
  const findings = constraints.flatMap((constraint) => {
    const found = new Map<unknown, Finding>();
    forEachLeaf([constraint], (leaf, enclosing) => {
      const key = leaf.kind === "equality" ? leaf.mismatch : ([...metasOf([leaf.type])][0] ?? typeKey(leaf.type));
      const known = found.get(key);
      if (known && known.rank < AMBIGUITY) return;
      const next =
        leaf.kind === "equality" ? explainEquality(leaf, enclosing) : explainPredicate(leaf, enclosing, globals);
      if (!known || next.rank < known.rank) found.set(key, next);
    });
    const all = [...found.values()];
    const mismatches = all.filter(({ rank }) => rank === MISMATCH);
    const firstOnLine = new Map(mismatches.reverse().map((finding) => [finding.span.line, finding]));
    return all.filter((finding) => (firstOnLine.get(finding.span.line) ?? finding) === finding);
  });
  const definite = findings.filter(({ rank }) => rank < AMBIGUITY);
  return definite.length > 0 || hasOtherErrors ? definite : findings;
}
