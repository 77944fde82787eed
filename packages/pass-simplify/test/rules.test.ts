import { describe, expect, test } from "vitest";
import { expectBecomes, expectUnchanged, moduleOf, run, textOf } from "./core-text.ts";

const hidden = String.raw`
  g :: Int -> Int [noinline never] = \x -> x
  h :: Int -> Int [noinline never] = \x -> x`;
const program = (...lines: string[]) => [hidden, ...lines].join("\n");
const undo = (activation = "") => `rule "undo" ${activation} forall (x :: Int). g (h x) = x`;
const roundTrip = String.raw`f :: Int -> Int = \y -> g (h (work y))`;

describe("firing", () => {
  test("a rule rewrites a call that it matches, and no other", () => {
    expectBecomes(program(undo(), roundTrip), String.raw`\y -> work y`);
    expectUnchanged(program(undo(), String.raw`f :: Int -> Int = \y -> g (work (h y))`));
  });

  test("a rule keeps to its phases", () => {
    expectUnchanged(program(undo("before 1"), roundTrip), { phase: 1 });
    expectUnchanged(program(undo("from 1"), roundTrip), { phase: 2 });
    expectBecomes(program(undo("from 1"), roundTrip), String.raw`\y -> work y`, { phase: 0 });
  });

  test("a rule of phase 0 sees a call before the wrapper of that phase hides it", () => {
    const wrapped = String.raw`
      g :: Int -> Int [noinline never] = \x -> x
      h :: Int -> Int [wrapper from 0] = \x -> unknown @Int x`;
    expectBecomes([wrapped, undo("from 0"), roundTrip].join("\n"), String.raw`\y -> work y`);
  });

  test("the most specific rule wins, wherever it stands", () => {
    const general = 'rule "general" forall (x :: Int). g x = unknown @Int x';
    expectBecomes(program(general, undo(), roundTrip), String.raw`\y -> work y`);
  });

  test("a repeated parameter needs equal arguments", () => {
    const rule = 'rule "same" forall (x :: Int). use @Int @Int x x = x';
    expectBecomes(
      `${rule}\n${String.raw`f :: Int -> Int = \y -> use @Int @Int (work y) (work y)`}`,
      String.raw`\y -> work y`,
    );
    expectUnchanged(`${rule}\n${String.raw`f :: Int -> Int = \y -> use @Int @Int (work y) y`}`);
  });

  test("a rule holds only at its types", () => {
    expectUnchanged(String.raw`
      rule "bool" forall (b :: Bool). unknown @Bool b = b
      f :: Int -> Int = \y -> unknown @Int y`);
  });

  test("a rule that loops ends in a warning and the program as it was", () => {
    const { module, warnings } = run(
      moduleOf(String.raw`
        rule "swap" forall (a :: Int) (b :: Int). use @Int @Int a b = use @Int @Int b a
        f :: Int -> Int -> Int = \x y -> use @Int @Int x y`),
    );
    expect(warnings).toEqual([expect.stringContaining("Main.f")]);
    expect(textOf(module)).toContain("x y");
  });
});

describe("matching", () => {
  test("through a let", () => {
    expectBecomes(
      program(undo(), String.raw`f :: Int -> Int = \y -> g (let z = work y in h (use @Int @Int z z))`),
      String.raw`\y -> let z = work y in use @Int @Int z z`,
    );
  });

  test("through a variable only if its call is CONLIKE", () => {
    const shared = String.raw`f :: Int -> Int = \y -> let z = h y in use @Int @Int z (g z)`;
    expectUnchanged(program(undo(), shared));
    const conlike = program(undo(), shared).replace("h :: Int -> Int [", "h :: Int -> Int [conlike; ");
    expectBecomes(conlike, String.raw`\y -> use @Int @Int (h y) y`);
  });

  test("a variable of the argument's lambda does not escape", () => {
    const rule = String.raw`rule "constant" forall (k :: Int). unknown @(Int -> Int) (\(_ :: Int) -> k) = \(z :: Int) -> work k`;
    expectBecomes(
      `${rule}\n${String.raw`f :: Int -> Int -> Int = \y -> unknown @(Int -> Int) (\v -> y)`}`,
      String.raw`\y z -> work y`,
    );
    expectUnchanged(`${rule}\n${String.raw`f :: Int -> Int -> Int = \y -> unknown @(Int -> Int) (\v -> work v)`}`);
  });

  test("a parameter that is applied to a lambda's variable matches any term in it", () => {
    const rule = String.raw`rule "peel" forall (k :: Int -> Int) (b :: Int).
      use @(Int -> Int) @Int (\x -> g (k x)) b = k b`.replace(/\n */, " ");
    const call = (body: string) => String.raw`f :: Int -> Int = \y -> use @(Int -> Int) @Int (\z -> ${body}) y`;
    expectBecomes(program(rule, call("g (work (h z))")), String.raw`\y -> work (h y)`);
    expectUnchanged(program(rule, call("h (g z)")));
  });

  test("an argument of such a parameter is looked for, and must hold all uses of the variable", () => {
    const rule = String.raw`rule "peel" forall (k :: Int -> Int) (b :: Int). use @(Int -> Int) @Int (\x -> k (g x)) b = k b`;
    const call = (body: string) => String.raw`f :: Int -> Int = \y -> use @(Int -> Int) @Int (\z -> ${body}) y`;
    expectBecomes(program(rule, call("work (h (g z))")), String.raw`\y -> work (h y)`);
    expectUnchanged(program(rule, call("use @Int @Int (h z) (g z)")));
  });

  test("a polymorphic argument is matched as a whole", () => {
    const poly = "(forall b. b -> b)";
    const rule = String.raw`rule "drop" forall (k :: forall b. b -> b) (x :: Int). use @${poly} @Int (\@b -> k @b) x = k @Int x`;
    expectBecomes(
      program(rule, String.raw`f :: Int -> Int = \y -> use @${poly} @Int (\@c (v :: c) -> unknown @c v) y`),
      String.raw`\y -> unknown @Int y`,
    );
  });

  test("up to eta", () => {
    const rule = 'rule "work" forall (x :: Int). use @(Int -> Int) @Int work x = x';
    expectBecomes(
      `${rule}\n${String.raw`f :: Int -> Int = \y -> use @(Int -> Int) @Int (\v -> work v) y`}`,
      String.raw`\y -> y`,
    );
  });

  test("any cast of the identity is the identity", () => {
    expectBecomes(
      String.raw`
      map :: forall a b. (a -> b) -> List a -> List b [noinline never] = \@a @b k xs -> Nil
      rule "coerce" forall @a @b (xs :: List a). map @a @b (\(x :: a) -> x |> unsafe b) xs = xs |> unsafe List b
      f :: List Int -> List Age = \xs -> map @Int @Age ((\(x :: Int) -> x) |> (Int -> Age)) xs`,
      String.raw`\xs -> xs |> unsafe List Age`,
    );
  });
});
