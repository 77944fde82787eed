/** Random terms that make a value of one particular type: constructors, lambdas, casts and primops. */
import { action } from "./actions.ts";
import type { Choices } from "./choices.ts";
import { bindText, offTail, parameterList, type Scope, withValues } from "./scope.ts";
import { BOOL, DOUBLE, dictionaryOf, INT, INTEGER, measurableSort, type Sort, WORD, WORLD } from "./sorts.ts";
import { declare, operand, term, withArguments } from "./terms.ts";

/** Around the limits of immediates, of JavaScript's exact numbers, and of words. */
const LARGE = [2n ** 31n, 2n ** 53n - 1n, 2n ** 53n, 2n ** 60n - 1n, 2n ** 60n, 2n ** 63n - 1n];

function wholeNumber(choices: Choices): bigint {
  if (!choices.oneIn(6)) return BigInt(choices.below(9) - 2);
  return choices.oneIn(2) ? choices.pick(LARGE) : -choices.pick(LARGE) - 1n;
}

/** A value that mentions nothing in scope, and is safe to use as an argument. */
export function simplest(choices: Choices, sort: Sort): string {
  switch (sort.kind) {
    case "word":
      return `${wholeNumber(choices)}#`;
    case "double":
      return choices.pick(["0.0##", "-0.0##", "1.0##", "2.5##", "-3.75##", "1.0e300##"]);
    case "integer":
      return String(wholeNumber(choices) * (choices.oneIn(8) ? 2n ** 64n + 1n : 1n));
    case "variable":
      return sort.example;
    case "data": {
      const { fields, build } = choices.pick(sort.variants().filter(({ fields }) => !fields.includes(sort)));
      return `(${build(fields.map((field) => simplest(choices, field)))})`;
    }
    case "newtype":
      return `(${simplest(choices, sort.inner)} |> ${sort.text})`;
    case "function":
      return `(\\(_ :: ${sort.parameter.text}) -> ${simplest(choices, sort.result)})`;
    case "action":
      return `(\\(s :: ${WORLD}) -> (# s, ${simplest(choices, sort.result)} #))`;
    case "packed":
      return `(Packed @Int measureInt ${simplest(choices, INT)})`;
    case "witnessed":
      return `(${witnessed(BOOL, simplest(choices, BOOL))})`;
  }
}

function witnessed({ text }: Sort, value: string): string {
  return `Witnessed @${text} (Is${text} @${text} (evidence# @${text} @${text})) ${value}`;
}

/** Primops by their result. `%` stands for each operand in turn. */
const OPERATIONS: Readonly<Record<string, readonly (readonly [string, ...Sort[]])[]>> = {
  word: [
    ...["+#", "+#", "-#", "*#", "andI#", "orI#", "xorI#", "==#", "/=#", "<#", "<=#", ">#", ">=#"].map(
      (name) => [`${name} % %`, WORD, WORD] as const,
    ),
    ...["uncheckedIShiftL#", "uncheckedIShiftRA#", "uncheckedIShiftRL#"].map(
      (name) => [`${name} % (andI# % 63#)`, WORD, WORD] as const,
    ),
    ...[
      "+# % 1#",
      "-# 3# %",
      "*# % 8#",
      "negateInt# %",
      "narrow8Int# %",
      "quotInt# % 7#",
      "remInt# % 4#",
      "quotInt# % -8#",
    ].map((text) => [text, WORD] as const),
    ["case % as d of { 0# -> 0#; -1# -> 1#; _ -> quotInt# % d }", WORD, WORD],
    ["case % as d of { 0# -> 0#; -1# -> 1#; _ -> case quotRemInt# % d of { (# q, r #) -> -# r q } }", WORD, WORD],
    ["case addIntC# % % of { (# sum, overflow #) -> xorI# sum overflow }", WORD, WORD],
    ["ltWord# (int2Word# %) (int2Word# %)", WORD, WORD],
    ["<## % %", DOUBLE, DOUBLE],
    ["==## % %", DOUBLE, DOUBLE],
    ["integerToInt# %", INTEGER],
    ["leInteger# % %", INTEGER, INTEGER],
    ["dataToTag# @Bool %", BOOL],
  ],
  double: [
    ...["+##", "-##", "*##", "/##"].map((name) => [`${name} % %`, DOUBLE, DOUBLE] as const),
    ["negateDouble# %", DOUBLE],
    ["int2Double# %", WORD],
  ],
  integer: [
    ...["add", "subtract", "multiply", "xor"].map((name) => [`${name}Integer# % %`, INTEGER, INTEGER] as const),
    ["intToInteger# %", WORD],
    ["divInteger# % -7", INTEGER],
  ],
  Bool: [["tagToEnum# @Bool (<# % %)", WORD, WORD]],
};

function operation(choices: Choices, key: string, scope: Scope): string {
  const [template, ...sorts] = choices.pick(OPERATIONS[key]);
  return withArguments(choices, sorts, scope, (values) => {
    let position = 0;
    return template.replaceAll("%", () => values[position++]);
  });
}

/** Nested primops on variables and constants, as algebraic identities look for them. */
export function arithmetic(choices: Choices, words: readonly string[], depth: number): string {
  if (depth === 0) return choices.pick(words);
  const name = choices.pick(["+#", "+#", "+#", "-#", "-#", "-#", "*#", "andI#", "orI#", "xorI#", "==#", "<#", ">=#"]);
  const inner = arithmetic(choices, words, depth - 1);
  const other = choices.oneIn(4) ? choices.pick(words) : simplest(choices, WORD);
  return choices.oneIn(4) ? `(${name} ${other} ${inner})` : `(${name} ${inner} ${other})`;
}

export function introduce(choices: Choices, sort: Sort, scope: Scope): string {
  switch (sort.kind) {
    case "word":
      return choices.oneIn(3)
        ? withArguments(choices, [WORD, WORD], scope, (words) => arithmetic(choices, words, 2 + choices.below(2)))
        : operation(choices, "word", scope);
    case "double":
    case "integer":
      return operation(choices, sort.kind, scope);
    case "variable":
      return `next @${sort.text} ${sort.dictionary} ${operand(choices, sort, scope)}`;
    case "data": {
      if (sort === BOOL && choices.oneIn(2)) return operation(choices, "Bool", scope);
      const { fields, build, strict } = choices.recent(sort.variants());
      return withArguments(choices, fields, scope, build, strict);
    }
    case "newtype":
      return `${operand(choices, sort.inner, scope, 0.9)} |> ${sort.text}`;
    case "function": {
      const parameters = declare(choices, [sort.parameter]);
      const inner = withValues(offTail(scope), parameters);
      const isCurried = sort.result.kind === "function" && !choices.oneIn(4);
      const body = isCurried ? introduce(choices, sort.result, inner) : term(choices, sort.result, inner, 0.9);
      return `\\${parameterList(parameters)} -> ${body}`;
    }
    case "action":
      return action(choices, sort.result, offTail(scope));
    case "packed": {
      const hidden = measurableSort(choices, scope.typeVariables);
      return `Packed @${hidden.text} ${dictionaryOf(hidden)} ${operand(choices, hidden, scope)}`;
    }
    case "witnessed": {
      const hidden = choices.pick([INT, BOOL]);
      return witnessed(hidden, operand(choices, hidden, scope));
    }
  }
}

/** An `Int#` that depends on as much of a value as can be seen without running an action. */
export function digest(choices: Choices, value: string, sort: Sort): string {
  const name = choices.name("d");
  switch (sort.kind) {
    case "word":
      return value;
    case "double":
      // The sign of a NaN is not defined, but that of a zero is.
      return bindText(name, value, `case ==## ${name} ${name} of { 0# -> 3#; _ -> word2Int# (doubleToBits# ${name}) }`);
    case "integer":
      return `(integerToInt# (modInteger# ${value} 1000000007))`;
    case "variable":
      return `(size @${sort.text} ${sort.dictionary} ${value})`;
    case "newtype":
      return digest(choices, `(${value} |> ${sort.inner.text})`, sort.inner);
    case "function":
      return digest(choices, `(${value} ${simplest(choices, sort.parameter)})`, sort.result);
    case "action":
      return "5#";
    case "packed":
      return `(case ${value} of { Packed @t d x -> size @t d x })`;
    case "witnessed":
      return `(case ${value} of { Witnessed @t w x -> case w of {
        IsInt proof -> sizeInt (x |> equality [proof] Int); IsBool proof -> sizeBool (x |> equality [proof] Bool) } })`;
    case "data":
      return digestData(choices, value, sort);
  }
}

function digestData(choices: Choices, value: string, sort: Sort & { kind: "data" }): string {
  if (sort.element) {
    const [element] = declare(choices, [sort.element]);
    const each = `\\${parameterList([element])} -> ${digest(choices, element.text, element.sort)}`;
    return `(digestList @${sort.element.text} 4# (${each}) ${value})`;
  }
  const branches = sort.variants().map(({ fields, pattern }, tag) => {
    const parts = declare(choices, fields).map((field) => ({ ...field, name: choices.name("d") }));
    const total = parts.reduce((sum, { name }) => `(+# (*# ${sum} 33#) ${name})`, `${tag}#`);
    const body = parts.reduceRight(
      (rest, part) => bindText(part.name, digest(choices, part.text, part.sort), rest),
      total,
    );
    return `${pattern(parts.map(({ text }) => text))} -> ${body}`;
  });
  return `(case ${value} of { ${branches.join("; ")} })`;
}
