/** A whole random program: some top-level functions and values, and a `main` that prints what several terms give. */
import { type Module, mentionedGlobals, parseCore } from "@whittle/core-ir";
import type { Choices } from "./choices.ts";
import { PRELUDE } from "./prelude.ts";
import { bindText, EMPTY_SCOPE, type Known, parameterList, type Scope, withValues } from "./scope.ts";
import { actionOf, anySort, functionOf, INT, liftedSort, listOf, type Sort, WORLD } from "./sorts.ts";
import { applications, applyTo, declare, inlinePragma, recursiveGroup, term } from "./terms.ts";
import { digest, introduce } from "./values.ts";

export function programText(choices: Choices): string {
  const lines = [PRELUDE];
  let scope = EMPTY_SCOPE;
  for (let count = 2 + choices.below(5); count > 0; count--) {
    const define = choices.pick([plainFunction, plainFunction, constant, recursiveFunctions, overloadedFunction]);
    scope = define(choices.part("definition", 1), scope, lines);
  }
  const observations = choices.several(3, 5, () => observation(choices.part("observation", 1), scope));
  const main = observations.reduceRight<string>(
    (rest, each) => (each ? bindText("s", `observe ${each} s`, rest) : rest),
    "s",
  );
  // Core text starts each declaration, and nothing else, at the margin.
  return [...lines, `main :: ${WORLD} -> ${WORLD} = \\s -> ${main}`].join("\n");
}

/** The program without the bindings that nothing reaches. */
export function parseProgram(text: string): Module {
  const module = parseCore(text);
  const values = new Map(module.bindings.map(({ binder, value }) => [binder.name, value]));
  const live = new Set([module.entry as string]);
  for (const name of live) {
    const value = values.get(name);
    if (value) for (const other of mentionedGlobals(value)) live.add(other);
  }
  return { ...module, bindings: module.bindings.filter(({ binder }) => live.has(binder.name)) };
}

type Define = (choices: Choices, scope: Scope, lines: string[]) => Scope;

const plainFunction: Define = (choices, scope, lines) => {
  const parameters = declare(
    choices,
    choices.several(1, choices.oneIn(6) ? 11 : 4, () => anySort(choices, [], 1)),
  );
  const result =
    choices.below(4) < (choices.style.effects ? 3 : 1) ? actionOf(liftedSort(choices, [], 1)) : anySort(choices, []);
  const known = {
    text: choices.name("g"),
    sort: functionOf(
      parameters.map(({ sort }) => sort),
      result,
    ),
  };
  const inner = withValues(scope, parameters);
  const isPlainAction = result.kind === "action" && !choices.oneIn(3);
  const body = isPlainAction ? introduce(choices, result, inner) : term(choices, result, inner, 0.9);
  lines.push(
    `${known.text} :: ${known.sort.text} ${inlinePragma(choices)} = \\${parameterList(parameters)} -> ${body}`,
  );
  return withValues(scope, [known]);
};

const constant: Define = (choices, scope, lines) => {
  const known = { text: choices.name("c"), sort: liftedSort(choices, []) };
  lines.push(`${known.text} :: ${known.sort.text} ${inlinePragma(choices)} = ${term(choices, known.sort, scope, 0.4)}`);
  return withValues(scope, [known]);
};

const recursiveFunctions: Define = (choices, scope, lines) => {
  const { bindings, known } = recursiveGroup(choices, scope);
  lines.push(...bindings);
  return withValues(scope, known);
};

const overloadedFunction: Define = (choices, scope, lines) => {
  const [name, example, dictionary] = ["g", "x", "d"].map((stem) => choices.name(stem));
  const variable: Sort = { kind: "variable", text: "a", lifted: true, example, dictionary };
  const around = choices.several(2, 2, () => choices.pick([(sort: Sort) => sort, listOf, () => INT]));
  const resultAt = (sort: Sort) => functionOf([around[0](sort)], around[1](sort));
  const at = (sort: Sort) => functionOf([sort], resultAt(sort));
  const parameters = [{ text: example, sort: variable }, ...declare(choices, [around[0](variable)])];
  const body = term(choices, around[1](variable), { ...withValues(scope, parameters), typeVariables: [variable] }, 0.9);
  const head = `${name} :: forall a. Measure a -> ${at(variable).text} ${inlinePragma(choices)}`;
  lines.push(`${head} = \\@a ${dictionary} ${parameterList(parameters)} -> ${body}`);
  return { ...scope, overloaded: [...scope.overloaded, { name, at }] };
};

function anyTerm(choices: Choices, scope: Scope): Known {
  const result = liftedSort(choices, []);
  const sort = choices.oneIn(2) ? actionOf(result) : result;
  return { text: term(choices, sort, scope, 1), sort };
}

/** Calls one of the definitions with all its arguments, so that its body is sure to run, and often on unknown values. */
function fullCall(choices: Choices, scope: Scope): Known | null {
  const calls = scope.values.flatMap((known) => applications(known).slice(-1)).filter(({ result }) => result.lifted);
  if (calls.length === 0) return null;
  const { callee, parameters, result } = choices.pick(calls);
  const hidden = choices.oneIn(2) ? `(noinline# @${callee.sort.text} ${callee.text})` : callee.text;
  return { text: `(${applyTo(choices, hidden, parameters, scope)})`, sort: result };
}

/** An action that gives the digest of some value. Null once shrinking has cut it off. */
function observation(choices: Choices, scope: Scope): string | null {
  if (choices.size <= 0) return null;
  const { text, sort } = (choices.oneIn(2) ? fullCall(choices, scope) : null) ?? anyTerm(choices, scope);
  const boxed = bindText("n", digest(choices, "seen", sort.kind === "action" ? sort.result : sort), "I# n");
  const start = sort.kind === "action" ? `${text} s` : `(# s, ${text} #)`;
  return `(\\(s :: ${WORLD}) -> case ${start} of { (# s, seen #) -> (# s, ${boxed} #) })`;
}
