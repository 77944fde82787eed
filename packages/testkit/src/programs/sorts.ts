/** The types that random programs use, each with its Core text and what the generator must know to use it. */
import type { Choices } from "./choices.ts";

export type Sort = { readonly text: string; readonly lifted: boolean } & (
  | { readonly kind: "word" | "double" | "integer" | "packed" | "witnessed" }
  /** A type variable, with a value of it and its `Measure` dictionary. */
  | { readonly kind: "variable"; readonly example: string; readonly dictionary: string }
  | { readonly kind: "data"; readonly element?: Sort; readonly variants: () => readonly Variant[] }
  | { readonly kind: "newtype"; readonly inner: Sort }
  | { readonly kind: "function"; readonly parameter: Sort; readonly result: Sort }
  | { readonly kind: "action"; readonly result: Sort }
);

export interface Variant {
  readonly fields: readonly Sort[];
  /** The positions of the strict ones. */
  readonly strict: readonly number[];
  build(fields: readonly string[]): string;
  pattern(fields: readonly string[]): string;
}

export const WORLD = "State# RealWorld";

function variant(
  name: string,
  typeArguments: readonly Sort[],
  fields: readonly Sort[],
  strict: number[] = [],
): Variant {
  return {
    fields,
    strict,
    build: (values) => [name, ...typeArguments.map(({ text }) => `@${text}`), ...values].join(" "),
    pattern: (names) => [name, ...names].join(" "),
  };
}

const data = (text: string, variants: () => Variant[]): Sort => ({ kind: "data", text, lifted: true, variants });

export const WORD: Sort = { kind: "word", text: "Int#", lifted: false };
export const DOUBLE: Sort = { kind: "double", text: "Double#", lifted: false };
export const INTEGER: Sort = { kind: "integer", text: "Integer", lifted: true };
export const INT = data("Int", () => [variant("I#", [], [WORD])]);
export const BOOL = data("Bool", () => [variant("False", [], []), variant("True", [], [])]);
/** An existential type, and a constructor with an equality. */
export const PACKED: Sort = { kind: "packed", text: "Packed", lifted: true };
export const WITNESSED: Sort = { kind: "witnessed", text: "Witnessed", lifted: true };

export function listOf(element: Sort): Sort {
  const variants = () => [variant("Nil", [element], []), variant("Cons", [element], [element, list])];
  const list: Sort = { kind: "data", text: `(List ${element.text})`, lifted: true, element, variants };
  return list;
}

const pairOf = (first: Sort, second: Sort): Sort =>
  data(`(Pair ${first.text} ${second.text})`, () => [variant("Pair", [first, second], [first, second])]);

const RECORD = data("Record", () => [variant("Record", [], [INT, listOf(INT), DOUBLE, BOOL], [0, 1])]);

/** Has more constructors than a pointer has tags. */
const SHAPE = data("Shape", () =>
  [[], [INT], [WORD, INT], [], [BOOL], [DOUBLE], [INTEGER, INT], [INT, INT], [WORD]].map((fields, index) =>
    variant(`Shape${index}`, [], fields, index === 4 || index === 6 ? [0] : []),
  ),
);

export function functionOf(parameters: readonly Sort[], last: Sort): Sort {
  return parameters.reduceRight<Sort>(
    (result, parameter) => ({
      kind: "function",
      text: `(${parameter.text} -> ${result.text})`,
      lifted: true,
      parameter,
      result,
    }),
    last,
  );
}

export function actionOf(result: Sort): Sort {
  return { kind: "action", text: `(${WORLD} -> (# ${WORLD}, ${result.text} #))`, lifted: true, result };
}

const AGE: Sort = { kind: "newtype", text: "Age", lifted: true, inner: INT };
const STEP: Sort = { kind: "newtype", text: "Step", lifted: true, inner: functionOf([INT], pairOf(INT, BOOL)) };

function tupleOf(fields: readonly Sort[]): Sort {
  const write = (parts: readonly string[]) => `(# ${parts.join(", ")} #)`;
  const variants = () => [{ fields, strict: [], build: write, pattern: write }];
  return { kind: "data", text: write(fields.map(({ text }) => text)), lifted: false, variants };
}

function sumOf(parts: readonly Sort[]): Sort {
  const variants = () => parts.map((part, index) => variant(`Sum#${parts.length}_${index}`, parts, [part]));
  return { kind: "data", text: `(# ${parts.map(({ text }) => text).join(" | ")} #)`, lifted: false, variants };
}

/** `variables` are the type variables in scope. */
export function liftedSort(choices: Choices, variables: readonly Sort[], depth = 2): Sort {
  if (variables.length > 0 && choices.oneIn(4)) return choices.pick(variables);
  if (choices.style.fewTypes && !choices.oneIn(6))
    return choices.pick(depth === 0 ? [INT] : [INT, INT, pairOf(INT, INT)]);
  if (depth === 0 || choices.oneIn(2)) {
    return choices.pick([INT, INT, INT, INT, BOOL, BOOL, INTEGER, AGE, STEP, RECORD, SHAPE, PACKED, WITNESSED]);
  }
  const lifted = () => liftedSort(choices, variables, depth - 1);
  const any = () => anySort(choices, variables, depth - 1);
  return choices.weighted<() => Sort>([
    [4, () => listOf(lifted())],
    [4, () => pairOf(lifted(), lifted())],
    [4, () => functionOf(choices.several(1, 2, any), any())],
    [choices.style.effects ? 8 : 1, () => actionOf(lifted())],
  ])();
}

export function anySort(choices: Choices, variables: readonly Sort[], depth = 2): Sort {
  if (!choices.oneIn(3)) return liftedSort(choices, variables, depth);
  if (depth === 0 || !choices.oneIn(3)) return choices.oneIn(4) ? DOUBLE : WORD;
  const any = () => anySort(choices, variables, depth - 1);
  return choices.oneIn(2) ? tupleOf(choices.several(0, 4, any)) : sumOf(choices.several(2, 3, any));
}

/**
 * Whether a program may evaluate such a value without using it. That would tell a function from an undefined one, and
 * an optimiser is allowed to move a lambda out of a `case`, which makes an undefined function defined.
 */
export function mayBeForced(sort: Sort): boolean {
  return sort.kind === "newtype" ? mayBeForced(sort.inner) : sort.kind !== "function" && sort.kind !== "action";
}

/** Types that have a `Measure` dictionary. */
export function measurableSort(choices: Choices, variables: readonly Sort[]): Sort {
  return choices.oneIn(3) ? listOf(measurableSort(choices, variables)) : choices.pick([INT, BOOL, ...variables]);
}

export function dictionaryOf(sort: Sort): string | null {
  if (sort.kind === "variable") return sort.dictionary;
  if (sort.kind !== "data" || !sort.element) return sort === INT || sort === BOOL ? `measure${sort.text}` : null;
  const inner = dictionaryOf(sort.element);
  return inner && `(measureList @${sort.element.text} ${inner})`;
}
