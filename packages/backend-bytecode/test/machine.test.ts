import { make } from "@whittle/core-ir";
import { expect, test } from "vitest";
import { runModule, Session } from "../src/index.ts";
import { int, program } from "./program.ts";

function sessionWith(text: string) {
  const output: number[] = [];
  const session = new Session({ write: (_descriptor, bytes) => output.push(...bytes) });
  session.load(program(text));
  return { session, output };
}

const PLENTY = { maxSteps: 100_000_000 };

test("recursion is not limited by JavaScript's stack", () => {
  const { session } = sessionWith("deep :: Int = case length (from 1# 500000#) as n of { _ -> I# n }");
  expect(session.evaluate("Main.deep", PLENTY)).toEqual(int(500_000));
});

test("a list is not kept alive by the frame that made it", async () => {
  const { session } = sessionWith(`main :: World -> World = \\s ->
      let xs = from 1# 3000000# in case sum xs 0# of { I# n -> put n s }`);
  const before = process.memoryUsage().heapUsed;
  let most = before;
  const watch = setInterval(() => {
    most = Math.max(most, process.memoryUsage().heapUsed);
  }, 1);
  await session.runInterruptibly("Main.main").finally(() => clearInterval(watch));
  // The whole list would take 500 MB.
  expect(most - before).toBeLessThan(200e6);
});

test("functions take too few and too many arguments, also through thunks", () => {
  const { session } = sessionWith(`
    add :: Int# -> Int# -> Int# -> Int = \\a b c -> I# (+# a (*# b c))
    identity :: forall a. a -> a = \\@a x -> x
    partial :: Int# -> Int# -> Int = identity @(Int# -> Int# -> Int# -> Int) add 1#
    both :: List Int = let more = partial 2# in Cons @Int (more 3#) (Cons @Int (partial 4# 5#) (Nil @Int))`);
  const cons = (head: object, tail: object) => ({ name: "Main.Cons", fields: [head, tail] });
  expect(session.evaluate("Main.both")).toEqual(cons(int(7), cons(int(21), { name: "Main.Nil", fields: [] })));
});

test("a thunk that threw throws again, and one that needs itself raises what the program chose", () => {
  const { stdout, outcome } = runModule(
    program(`
    failing :: Int = raise# @Int @Int (I# 97#)
    knot :: Int = case knot of { I# n -> I# (+# n 1#) }
    main :: World -> World = \\s -> case try failing s as s of { _ -> case try failing s as s of { _ ->
      case setRuntimeException# @Int 0# (I# 98#) s as s of { _ -> try knot s } } }`),
  );
  expect([stdout, outcome]).toEqual(["aab", { kind: "exit", status: 0 }]);
});

test.each([
  ["raise# @Int @World (I# 1#)", { kind: "exception", status: 1, message: "uncaught exception" }],
  [
    "letrec { x :: Int = case x of { I# n -> I# n } } in try x s",
    { kind: "exception", status: 1, message: "<<loop>>" },
  ],
  ["exitProgram# 3# s", { kind: "exit", status: 3 }],
  ["main s", { kind: "stepLimit" }],
  ["joinrec { spin = jump spin } in jump spin", { kind: "stepLimit" }],
])("%s ends as it should", (body, outcome) => {
  expect(runModule(program(`main :: World -> World = \\s -> ${body}`), { maxSteps: 10_000 }).outcome).toEqual(outcome);
});

test("an evaluation that was stopped goes on where it was", () => {
  const { session } = sessionWith(`
    inner :: Int = case length (from 1# 20000#) as n of { _ -> I# n }
    outer :: Int = case sum (from 1# 100#) 0# of { I# a -> case inner of { I# b -> I# (+# a b) } }`);
  const attempts = Array.from({ length: 100 }, () => session.evaluate("Main.outer", { maxSteps: 999 }));
  expect(attempts[0]).toBe("<bottom>");
  expect(attempts.at(-1)).toEqual(int(25_050));
});

test("an interrupt is an exception, which waits while it is masked", async () => {
  const { session, output } = sessionWith(`main :: World -> World = \\s ->
      case setRuntimeException# @Int 3# (I# 33#) s as s of { _ -> case maskInterrupts# 1# s of { (# s, _ #) ->
      case try (case sum (from 1# 100000#) 0# of { _ -> I# 1# }) s as s of { _ ->
      case maskInterrupts# 0# s of { (# s, _ #) -> try (sum (from 1# 1000000000000#) 0#) s } } } }`);
  const running = session.runInterruptibly("Main.main");
  session.interrupt();
  expect(await running).toEqual({ kind: "exit", status: 0 });
  expect(output).toEqual([1, 33]);
});

test("only what runs is looked up", () => {
  const library = program(
    "main :: World -> World = \\s -> case 1# of { 0# -> try (sum (Nil @Int) 0#) s; _ -> put 65# s }",
  );
  const read: string[] = [];
  const lookup = (name: string) => {
    const { binder, value } = library.bindings.find((binding) => binding.binder.name === name) ?? {};
    return (
      binder && {
        binder,
        facts: null,
        get value() {
          read.push(name);
          return value ?? null;
        },
      }
    );
  };
  const environment = { lookup, rulesFor: () => [], lookupType: () => undefined, typeOfConstructor: () => undefined };
  const root = make.module("Root", { entry: "Main.main", imports: { values: [], types: library.types } });
  expect(runModule(root, { environment }).stdout).toBe("A");
  expect([...new Set(read)]).toEqual(["Main.main", "Main.put"]);
});

test("allocation is counted in words", () => {
  const allocated = (count: number) =>
    runModule(program(`main :: World -> World = \\s -> try (sum (from 1# ${count}#) 0#) s`)).bytesAllocated;
  // A box, a thunk with two free variables, and a cell.
  expect(allocated(101) - allocated(1)).toBe(100 * 8 * (2 + 3 + 3));
});
