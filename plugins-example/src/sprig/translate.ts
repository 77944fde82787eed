/**
 * Sprig to Core. Sprig is a lazy Lisp with integers and pairs. A program is definitions, and expressions to print.
 *
 *   (define (from n) (pair n (from (+ n 1))))
 *   (first (rest (from 7)))
 */
import { type Expression, type Module, type PrimopName, UntypedBuilder } from "@whittle/core-ir";
import { type Form, SprigError } from "./read.ts";

type Scope = ReadonlyMap<string, Expression>;

const OPERATORS = new Map<string, PrimopName>([
  ["+", "addInteger#"],
  ["-", "subtractInteger#"],
  ["*", "multiplyInteger#"],
  ["=", "eqInteger#"],
  ["<", "ltInteger#"],
]);
const STANDARD_OUTPUT = 1;

function wordOf(form: Form): string {
  if ("word" in form) return form.word;
  throw new SprigError("A name must stand here.", form.span);
}

function definitionIn(form: Form): { readonly head: Form; readonly body: Form } | null {
  if (!("items" in form) || !form.items[0] || !("word" in form.items[0]) || form.items[0].word !== "define")
    return null;
  const [, head, body] = form.items;
  if (form.items.length === 3 && ("word" in head || head.items.length > 1)) return { head, body };
  throw new SprigError("Write (define name value) or (define (name parameters…) value).", form.span);
}

/** Defines the action `$print`, which writes an integer and a new line. */
function definePrint(core: UntypedBuilder): void {
  const byte = (code: Expression): Expression => core.effect("writeByte#", [core.integer(STANDARD_OUTPUT), code]);
  const character = (text: string): Expression => core.integer(text.charCodeAt(0));
  const digits = (value: Expression): Expression => core.call(core.global("$digits"), [value]);
  const tens = (value: Expression): Expression => core.primop("quotInteger#", [value, core.integer(10)]);
  const lastDigit = (value: Expression): Expression =>
    byte(core.primop("addInteger#", [character("0"), core.primop("remInteger#", [value, core.integer(10)])]));
  core.define(
    "$digits",
    core.lambda(["value"], (value) =>
      core.bind(core.ifZero(tens(value), core.done(value), digits(tens(value))), () => lastDigit(value)),
    ),
  );
  const signed = (value: Expression): Expression =>
    core.ifZero(
      core.primop("ltInteger#", [value, core.integer(0)]),
      digits(value),
      core.bind(byte(character("-")), () => digits(core.primop("negateInteger#", [value]))),
    );
  core.define(
    "$print",
    core.lambda(["value"], (value) => core.bind(signed(value), () => byte(character("\n")))),
  );
}

export function translate(forms: readonly Form[]): Module {
  const core = new UntypedBuilder("Main");
  core.data("Pair", { Pair: 2 });
  definePrint(core);

  const lambda = (parameters: readonly Form[], body: Form, scope: Scope): Expression => {
    const names = parameters.map(wordOf);
    return core.lambda(names, (...values) =>
      expression(body, new Map([...scope, ...names.map((name, index) => [name, values[index]] as const)])),
    );
  };
  const expression = (form: Form, scope: Scope): Expression => {
    if ("word" in form) {
      const value = /^-?\d+$/.test(form.word) ? core.integer(BigInt(form.word)) : scope.get(form.word);
      if (value) return value;
      throw new SprigError(`${form.word} is not defined.`, form.span);
    }
    const [head, ...rest] = form.items;
    if (rest.length === 0) throw new SprigError("A call needs a function and an argument.", form.span);
    const keyword = "word" in head && !scope.has(head.word) ? head.word : "";
    const operands = (count = rest.length): Expression[] => {
      if (rest.length !== count) throw new SprigError(`${keyword} takes ${count} arguments.`, form.span);
      return rest.map((each) => expression(each, scope));
    };
    const operator = OPERATORS.get(keyword);
    if (operator) return core.primop(operator, operands(2));
    if (keyword === "pair") return core.construct("Pair", operands(2));
    if (keyword === "first" || keyword === "rest")
      return core.match(operands(1)[0], { Pair: (first, second) => (keyword === "first" ? first : second) });
    if (keyword === "lambda" && rest.length === 2 && "items" in rest[0]) return lambda(rest[0].items, rest[1], scope);
    if (keyword !== "if") return core.call(expression(head, scope), operands(), form.span);
    const [test, yes, no] = operands(3);
    return core.ifZero(test, no, yes);
  };

  const definitions = forms.flatMap((form) => definitionIn(form) ?? []);
  const nameOf = ({ head }: (typeof definitions)[number]): string => wordOf("word" in head ? head : head.items[0]);
  const globals = new Map<string, Expression>();
  for (const definition of definitions) {
    const name = nameOf(definition);
    if (globals.has(name) || name.startsWith("$"))
      throw new SprigError(`The name ${name} is taken.`, definition.head.span);
    globals.set(name, core.global(name));
  }
  for (const definition of definitions) {
    const { head, body } = definition;
    core.define(
      nameOf(definition),
      "word" in head ? expression(body, globals) : lambda(head.items.slice(1), body, globals),
      head.span,
    );
  }
  const prints = forms
    .filter((form) => !definitionIn(form))
    .map((form) => core.call(core.global("$print"), [expression(form, globals)]));
  return core.finish(prints.reduceRight((later, print) => core.bind(print, () => later), core.done(core.integer(0))));
}
