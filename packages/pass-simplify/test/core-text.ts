/** Runs the simplifier on Core text, and compares the result with other Core text up to the names of local variables. */
import {
  createPassRunner,
  type Environment,
  equalExpressions,
  lint,
  type Module,
  parseCore,
  printBinding,
  type Remark,
  summarise,
} from "@whittle/core-ir";
import { expect } from "vitest";
import { type SimplifyOptions, simplify } from "../src/index.ts";

const PRELUDE = `
import unknown :: forall a. a -> a
import use :: forall a b. a -> b -> Int
import work :: Int -> Int
import test :: Int -> Bool
data Int = I# Int#
data Bool = False | True
data Colour = Red | Green | Blue
data Maybe a = Nothing | Just a
data List a = Nil | Cons a (List a)
data Pair a b = Pair a b
newtype Age = Int
newtype IO a = State# RealWorld -> (# State# RealWorld, a #)
`.replace(/\b(unknown|use|work|test)\b/g, "Other.$1");

/** A module that exports `f`. The functions `unknown`, `use`, `work` and `test` are imported, and opaque. */
export function moduleOf(definitions: string, exports = "f"): Module {
  const qualified = definitions.replace(/\b(unknown|use|work|test)\b/g, "Other.$1");
  const module = parseCore(`module Main\nexport ${exports}\n${PRELUDE}\n${qualified.replace(/^ +/gm, "")}\n`);
  expect(lint(module).map(({ message }) => message)).toEqual([]);
  return module;
}

export interface Outcome {
  readonly module: Module;
  readonly remarks: readonly Remark[];
  readonly warnings: readonly string[];
  readonly spent: number;
}

export type Settings = Partial<SimplifyOptions> & { readonly fuel?: number; readonly environment?: Environment };

export function run(input: Module, { fuel, environment, ...options }: Settings = {}): Outcome {
  const remarks: Remark[] = [];
  const warnings: string[] = [];
  const runner = createPassRunner({
    fuel,
    environment,
    onRemark: (remark) => remarks.push(remark),
    onReport: (_severity, _subject, message) => warnings.push(message),
  });
  const module = runner.run(simplify, input, options);
  expect(lint(module, environment).map(({ message }) => message)).toEqual([]);
  return { module, remarks, warnings, spent: runner.spent };
}

export function bindingOf(module: Module, name = "f") {
  const found = module.bindings.find(({ binder }) => binder.name === `${module.name}.${name}`);
  if (!found) throw new Error(`There is no ${name}.`);
  return found;
}

export function textOf(module: Module, name = "f"): string {
  return printBinding(bindingOf(module, name), module.name);
}

/** `f` becomes `expected`, the result is final, and Core stays well formed wherever the fuel may run out. */
export function expectBecomes(definitions: string, expected: string, settings: Settings = {}): void {
  const input = moduleOf(definitions);
  const { module, spent } = run(input, settings);
  const wanted = moduleOf(definitions.replace(/^( *f :: .*?) = .*/m, (_, head) => `${head} = ${expected}`));
  if (!equalExpressions(bindingOf(module).value, bindingOf(wanted).value)) expect(textOf(module)).toBe(textOf(wanted));
  expect(run(module, settings).module).toBe(module);
  for (let fuel = 0; fuel < spent; fuel++) run(input, { ...settings, fuel });
  expect(run(input, { ...settings, fuel: 0 }).module).toBe(input);
}

export function expectUnchanged(definitions: string, settings: Settings = {}): void {
  const input = moduleOf(definitions);
  const { module } = run(input, settings);
  expect(textOf(module)).toBe(textOf(input));
  expect(module).toBe(input);
}

/** What an importer sees of a module. The names of the bodies that were read are added to `read`. */
export function environmentOf(library: Module, read: string[] = []): Environment {
  const facts = summarise(library);
  return {
    lookup(name) {
      const binding = library.bindings.find(({ binder }) => binder.name === name);
      return (
        binding && {
          binder: binding.binder,
          facts: facts.get(name) ?? null,
          get value() {
            read.push(name);
            return binding.value;
          },
        }
      );
    },
    rulesFor: (name) => library.rules.filter(({ head }) => head === name),
    lookupType: (name) => library.types.find((type) => type.name === name),
    typeOfConstructor: (name) =>
      library.types.find((type) => type.kind === "data" && type.constructors.some((one) => one.name === name)),
  };
}
