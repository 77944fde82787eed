/**
 * Random terms of a given type, as Core text: the forms that can have any type.
 *
 * Every program ends, because all recursion counts down a parameter. Every imprecise exception is the same value, so
 * an optimiser's freedom to choose between them cannot be seen.
 */
import type { Choices } from "./choices.ts";
import { caseOn } from "./patterns.ts";
import { bindText, type Known, offTail, parameterList, type Scope, withValues } from "./scope.ts";
import {
  anySort,
  dictionaryOf,
  functionOf,
  INT,
  liftedSort,
  listOf,
  mayBeForced,
  measurableSort,
  type Sort,
  WORD,
  WORLD,
} from "./sorts.ts";
import { arithmetic, digest, introduce, simplest } from "./values.ts";

/** Null if it does not apply here. */
type Form = (choices: Choices, sort: Sort, scope: Scope) => string | null;

/** A subterm in tail position. */
export function term(parent: Choices, sort: Sort, scope: Scope, share = 0.7): string {
  const choices = parent.part(sort.text, share);
  const form = choices.size <= 0 ? leaf : choices.weighted(FORMS);
  const text = form(choices, sort, scope) ?? introduce(choices, sort, scope);
  return /^[\w#.-]+$/.test(text) ? text : `(${text} :: ${sort.text})`;
}

/** A subterm anywhere else. */
export function operand(parent: Choices, sort: Sort, scope: Scope, share = 0.35): string {
  return term(parent, sort, offTail(scope), share);
}

/** A subterm that is only evaluated if it is needed, and so may be undefined without harm. */
export function lazyOperand(choices: Choices, sort: Sort, scope: Scope, share?: number): string {
  if (!choices.style.bottoms || !mayBeForced(sort) || !choices.oneIn(5)) return operand(choices, sort, scope, share);
  const bottom = `(${raising(sort)})`;
  return choices.oneIn(3) ? bottom : `(noinline# @${sort.text} ${bottom})`;
}

/** The latest variables of each type, in a random order. Null if the scope has too few. */
function shuffledVariables(choices: Choices, sorts: readonly Sort[], scope: Scope): string[] | null {
  const unused = scope.values.toReversed();
  const chosen: string[] = [];
  for (const [position, sort] of sorts.entries()) {
    const needed = sorts.slice(position).filter(({ text }) => text === sort.text).length;
    const fitting = unused.filter((known) => known.sort.text === sort.text).slice(0, needed);
    if (fitting.length === 0) return null;
    chosen.push(unused.splice(unused.indexOf(choices.pick(fitting)), 1)[0].text);
  }
  return chosen;
}

/** Makes arguments for `use`. Those that are not lifted, or are at a `strict` position, are evaluated first. */
export function withArguments(
  choices: Choices,
  sorts: readonly Sort[],
  scope: Scope,
  use: (values: readonly string[]) => string,
  strict: readonly number[] = [],
): string {
  const steps: [name: string, value: string][] = [];
  const variables = choices.oneIn(3) ? shuffledVariables(choices, sorts, scope) : null;
  const values = sorts.map((sort, position) => {
    const isLazy = sort.lifted && !strict.includes(position);
    const value =
      variables?.[position] ?? (isLazy ? lazyOperand : operand)(choices, sort, scope, sorts.length > 2 ? 0.25 : 0.4);
    if (isLazy || !(sort.lifted || value.startsWith("("))) return value;
    steps.push([choices.name("a"), value]);
    return steps[steps.length - 1][0];
  });
  return steps.reduceRight((rest, [name, value]) => bindText(name, value, rest), use(values));
}

export function declare(choices: Choices, sorts: readonly Sort[]): Known[] {
  return sorts.map((sort) => ({ text: choices.name("x"), sort }));
}

export function inlinePragma(choices: Choices): string {
  return choices.pick(["", "", "", "", "[inline]", "[noinline never]", "[noinline from 1]", "[inlinable]"]);
}

const leaf: Form = (choices, sort, scope) => {
  if (scope.labels.length > 0 && choices.size >= 0 && choices.oneIn(2)) return jump(choices, sort, scope);
  const matching = scope.values.filter((known) => known.sort.text === sort.text);
  if (matching.length > 0 && !choices.oneIn(6)) return choices.recent(matching).text;
  return (choices.size >= 0 && !choices.oneIn(4) ? computed(choices, sort, scope) : null) ?? simplest(choices, sort);
};

/** A number made from something in scope. With constants for leaves, most of a program would not affect its output. */
const computed: Form = (choices, sort, scope) => {
  const sources = scope.values.filter((known) => known.sort.kind === "data" && known.sort.variants().length <= 2);
  if ((sort !== WORD && sort !== INT) || sources.length === 0) return null;
  const [source, name] = [choices.recent(sources), choices.name("n")];
  const number = arithmetic(choices, [name], choices.below(3));
  return bindText(name, digest(choices, source.text, source.sort), sort === INT ? `I# ${number}` : number);
};

const jump: Form = (choices, _sort, scope) => {
  if (scope.labels.length === 0) return null;
  const { text, parameters } = choices.recent(scope.labels);
  return withArguments(choices, parameters, scope, (values) => [text, ...values].join(" "));
};

/** The functions in scope, overloaded ones included. */
function callable(choices: Choices, scope: Scope): Known[] {
  const instances = scope.overloaded.map(({ name, at }) => {
    const sort = measurableSort(choices, scope.typeVariables);
    return { text: `(${name} @${sort.text} ${dictionaryOf(sort)})`, sort: at(sort) };
  });
  return [...instances, ...scope.values.filter(({ sort }) => sort.kind === "function")];
}

/** Each way to apply it: the arguments, and what that gives. */
export function applications(callee: Known) {
  const ways: { callee: Known; parameters: Sort[]; result: Sort }[] = [];
  for (let sort = callee.sort; sort.kind === "function"; sort = sort.result) {
    ways.push({ callee, parameters: [...(ways.at(-1)?.parameters ?? []), sort.parameter], result: sort.result });
  }
  return ways;
}

export function applyTo(choices: Choices, callee: string, parameters: readonly Sort[], scope: Scope): string {
  return withArguments(choices, parameters, scope, (values) => [callee, ...values].join(" "));
}

const call: Form = (choices, sort, scope) => {
  const ways = callable(choices, scope).flatMap(applications);
  const fitting = ways.filter(({ result }) => result.text === sort.text);
  if (fitting.length === 0) return useCall(choices, sort, scope);
  const { callee, parameters } = choices.recent(fitting);
  return applyTo(choices, callee.text, parameters, scope);
};

/** Calls whatever is in scope, and goes on with its result. */
const useCall: Form = (choices, sort, scope) => {
  const callees = callable(choices, scope);
  if (callees.length === 0) return null;
  const { callee, parameters, result } = choices.recent(applications(choices.recent(callees)));
  const value = `(${applyTo(choices, callee.text, parameters, offTail(scope))})`;
  if (!result.lifted || !choices.oneIn(3)) return caseOn(choices, { text: value, sort: result }, sort, scope);
  const [known] = declare(choices, [result]);
  return `let ${known.text} = ${value} in ${term(choices, sort, withValues(scope, [known]))}`;
};

const applyAny: Form = (choices, sort, scope) => {
  const parameters = choices.several(1, 3, () => anySort(choices, scope.typeVariables, 1));
  return applyTo(choices, operand(choices, functionOf(parameters, sort), scope, 0.6), parameters, scope);
};

const letIn: Form = (choices, sort, scope) => {
  const [known] = declare(choices, [choices.oneIn(3) && sort.lifted ? sort : liftedSort(choices, scope.typeVariables)]);
  const head = `let ${known.text} :: ${known.sort.text} ${inlinePragma(choices)}`;
  return `${head} = ${lazyOperand(choices, known.sort, scope, 0.45)} in ${term(choices, sort, withValues(scope, [known]))}`;
};

const caseAny: Form = (choices, sort, scope) => {
  if (scope.values.length > 0 && !choices.oneIn(3)) return caseOn(choices, choices.recent(scope.values), sort, scope);
  const scrutinee = anySort(choices, scope.typeVariables);
  return caseOn(choices, { text: operand(choices, scrutinee, scope, 0.45), sort: scrutinee }, sort, scope);
};

/** Takes a value apart and builds the same constructor again, often from the same parts. */
const rebuild: Form = (choices, sort, scope) => {
  if (sort.kind !== "data" || sort.variants().length > 2) return null;
  const branches = sort.variants().map(({ fields, pattern, build, strict }) => {
    const parts = declare(choices, fields);
    const inner = withValues(offTail(scope), parts);
    const same = strict.length === 0 && choices.oneIn(2) ? shuffledVariables(choices, fields, inner) : null;
    const body = same ? build(same) : withArguments(choices, fields, inner, build, strict);
    return `${pattern(parts.map(({ text }) => text))} -> ${body}`;
  });
  const value = operand(choices, sort, scope, 0.3);
  return `case ${sort.lifted && choices.oneIn(2) ? `noinline# @${sort.text} ${value}` : value} of { ${branches.join("; ")} }`;
};

/** The parameters and body of something recursive. `inner` is the scope of its step, given the smaller count. */
function countingDown(
  choices: Choices,
  parameters: readonly Known[],
  sort: Sort,
  scope: Scope,
  inner: (scope: Scope, count: string) => Scope,
) {
  const count = { text: choices.name("n"), sort: WORD };
  const base = withValues(scope, [count, ...parameters]);
  const step = term(choices, sort, inner(base, `(-# ${count.text} 1#)`), 0.55);
  const body = `case <=# ${count.text} 0# of { 1# -> ${term(choices, sort, base, 0.2)}; _ -> ${step} }`;
  return { head: parameterList([count, ...parameters]), body };
}

/** One or two functions that call each other. Gives their bindings, and how others call them. */
export function recursiveGroup(choices: Choices, scope: Scope): { bindings: string[]; known: Known[] } {
  const any = () => anySort(choices, scope.typeVariables, 1);
  const members = choices.several(1, 2, () => ({
    name: choices.name("f"),
    parameters: choices.several(1, 4, any),
    result: any(),
  }));
  const withCount = (count: string): Known[] =>
    members.map(({ name, parameters, result }) => ({
      text: `(${name} ${count})`,
      sort: functionOf(parameters, result),
    }));
  const bindings = members.map(({ name, parameters, result }) => {
    const inner = (base: Scope, count: string) => withValues(base, withCount(count));
    const { head, body } = countingDown(choices, declare(choices, parameters), result, offTail(scope), inner);
    return `${name} :: ${functionOf([WORD, ...parameters], result).text} = \\${head} -> ${body}`;
  });
  return { bindings, known: withCount(`${1 + choices.below(4)}#`) };
}

const letrec: Form = (choices, sort, scope) => {
  const { bindings, known } = recursiveGroup(choices, scope);
  return `letrec { ${bindings.join("; ")} } in ${useCall(choices, sort, withValues(scope, known))}`;
};

const cyclicList: Form = (choices, sort, scope) => {
  const element = liftedSort(choices, scope.typeVariables, 0);
  const knot = declare(choices, [listOf(element), listOf(element)]);
  const bindings = knot.map(({ text, sort: list }, index) => {
    return `${text} :: ${list.text} = Cons @${element.text} ${operand(choices, element, scope)} ${knot[1 - index].text}`;
  });
  return `letrec { ${bindings.join("; ")} } in ${term(choices, sort, withValues(scope, knot))}`;
};

const join: Form = (choices, sort, scope) => {
  const name = choices.name("j");
  const repeated = choices.oneIn(3) ? anySort(choices, scope.typeVariables, 0) : null;
  const parameters = choices.several(0, 4, () => repeated ?? anySort(choices, scope.typeVariables, 1));
  const variables = declare(choices, parameters);
  const labelled = (base: Scope, count = ""): Scope => ({
    ...base,
    labels: [...base.labels, { text: `jump ${name} ${count}`, parameters }],
  });
  if (choices.oneIn(2)) {
    const body = term(choices, sort, withValues(scope, variables), 0.4);
    return `join ${name} ${parameterList(variables)} = ${body} in ${caseAny(choices, sort, labelled(scope))}`;
  }
  const { head, body } = countingDown(choices, variables, sort, scope, labelled);
  return `joinrec { ${name} ${head} = ${body} } in ${jump(choices, sort, labelled(offTail(scope), `${1 + choices.below(5)}#`))}`;
};

const raising = (sort: Sort): string => `raise# @Int @${sort.text} (I# 0#)`;

const raise: Form = (_choices, sort) => raising(sort);

/** A check that seldom fails, and then works on what is in scope before it raises, as building a message does. */
const guarded: Form = (choices, sort, scope) => {
  const report = choices.part("report", 0.2);
  const work = choices.pick([useCall, caseAny])(report, WORD, offTail(scope));
  if (work === null) return null;
  const tested = choices.name("n");
  const failure = bindText(choices.name("n"), `(${work} :: Int#)`, raising(sort));
  const branches = `{ 13# -> ${failure}; _ -> ${term(choices, sort, scope)} }`;
  return bindText(tested, operand(choices, WORD, scope, 0.1), `case ${tested} of ${branches}`);
};

const hint: Form = (choices, sort, scope) =>
  sort.lifted
    ? `${choices.pick(["lazy#", "noinline#", "inline#"])} @${sort.text} ${operand(choices, sort, scope, 0.8)}`
    : null;

const method: Form = (choices, sort, scope) => {
  const dictionary = dictionaryOf(sort);
  return dictionary && `next @${sort.text} ${dictionary} ${operand(choices, sort, scope, 0.7)}`;
};

/** A state thread of its own, which writes a variable or an array between two reads. */
const stateThread: Form = (choices, sort, scope) => {
  const [first, second] = declare(choices, [INT, INT]);
  const [state, place] = [choices.name("s"), choices.name("place")];
  const [made, at, kind] = choices.oneIn(2) ? ["", "", "MutVar#"] : ["3#", "1#", "Array#"];
  const read = `read${kind} @RealWorld @Int ${place} ${at} ${state}`;
  const write = `write${kind} @RealWorld @Int ${place} ${at} ${operand(choices, INT, withValues(scope, [first]))} ${state}`;
  const last = operand(choices, sort, withValues(scope, [first, second]), 0.5);
  return `runRW# @${sort.text} (\\(${state} :: ${WORLD}) ->
    case new${kind} @Int @RealWorld ${made} ${operand(choices, INT, scope, 0.2)} ${state} of { (# ${state}, ${place} #) ->
    case ${read} of { (# ${state}, ${first.text} #) ->
    ${bindText(state, write, `case ${read} of { (# _, ${second.text} #) -> ${last} }`)} } })`;
};

const FORMS: readonly (readonly [number, Form])[] = [
  [40, () => null],
  [50, caseAny],
  [24, letIn],
  [30, call],
  [16, useCall],
  [16, jump],
  [12, join],
  [12, rebuild],
  [12, guarded],
  [8, letrec],
  [8, applyAny],
  [6, leaf],
  [5, method],
  [3, stateThread],
  [2, cyclicList],
  [2, hint],
  [2, raise],
];
