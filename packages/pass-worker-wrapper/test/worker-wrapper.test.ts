import { lint, parseCore, printCore, printType, runPass, summarise } from "@whittle/core-ir";
import { expect, test } from "vitest";
import { workerWrapper } from "../src/index.ts";

const PRELUDE = `
data Int = I# Int#
data Pair a b = Pair a b
data List a = Nil | Cons a (List a)
import act :: State# RealWorld -> (# State# RealWorld, Int #)
import keep :: Pair Int Int -> Int
import force :: Int -> Int
`;

function optimise(text, options = {}) {
  const module = parseCore(PRELUDE + text);
  expect(lint(module)).toEqual([]);
  const result = runPass(workerWrapper, module, { tinySize: 0, ...options });
  expect(lint(result)).toEqual([]);
  return result;
}

function workerType(text, options = {}) {
  const worker = optimise(text, options).bindings.find(({ binder }) => binder.name === "Main.f$worker");
  return worker ? printType(worker.binder.type, "Main") : null;
}

const SUM = `f :: List Int -> Int -> Int = \\xs total -> case xs of {
  Nil -> total;
  Cons x rest -> f rest (case x of { I# a -> case total of { I# b -> I# (+# a b) } }) }`;

test("a strict accumulator and the result are unboxed", () => {
  expect(workerType(SUM)).toBe("List Int -> Int# -> Int#");
});

test("an argument that one path does not need stays boxed", () => {
  expect(
    workerType("f :: Int# -> Int -> List Int = \\c y -> case c of { 0# -> Nil; _ -> case y of { I# _ -> Nil } }"),
  ).toBe(null);
});

test("an argument that is only passed round the loop is dropped", () => {
  const text =
    "f :: List Int -> Int# -> Int# = \\trail n -> case n of { 0# -> n; _ -> f (Cons (I# n) trail) (-# n 1#) }";
  expect(workerType(text)).toBe("Int# -> Int#");
});

test("a worker with no argument left gets a void one", () => {
  expect(workerType("f :: Int -> Int = \\x -> force (I# 1#)")).toBe("(# #) -> Int");
});

const NESTED = `f :: Pair (Pair Int Int) Int -> Int# = \\p -> case p of { Pair q z ->
  case q of { Pair x y -> case x of { I# a -> case y of { I# b -> case z of { I# c -> +# a (+# b c) } } } } }`;

test("nested products are unboxed, up to the limit on arguments", () => {
  expect(workerType(NESTED)).toBe("Int# -> Int# -> Int# -> Int#");
  expect(workerType(NESTED, { maxWorkerArguments: 2 })).toBe("Pair Int Int -> Int# -> Int#");
});

test("a product whose box is needed is not taken apart and built again", () => {
  expect(workerType("f :: Pair Int Int -> Int = \\p -> case p of { Pair x _ -> case x of { _ -> keep p } }")).toBe(
    null,
  );
});

test("nothing is evaluated before an action that comes first", () => {
  const action = "State# RealWorld -> (# State# RealWorld, Int #)";
  const text = `f :: Int -> ${action} = \\y s -> case act s of { (# s, _ #) -> case y of { I# n -> act s } }`;
  expect(workerType(text)).toBe(null);
});

test("a result is unboxed under a state token, but not a field that is still a thunk", () => {
  const text = `f :: Int# -> State# RealWorld -> (# State# RealWorld, Pair Int Int #) =
    \\n s -> case act s of { (# s, x #) -> (# s, Pair (I# n) (force x) #) }`;
  expect(workerType(text)).toBe("Int# -> State# RealWorld -> (# State# RealWorld, Int#, Int #)");
});

test("a strict let becomes a case, and a lazy one does not", () => {
  const text = (use) => printCore(optimise(`f :: Int# -> List Int = \\n -> let x = force (I# n) in ${use}`));
  expect(text("case x of { _ -> Cons x Nil }")).not.toContain("let x");
  expect(text("Cons x Nil")).toContain("let x");
});

test("the parameters of a loop of join points are unboxed", () => {
  const text = `f :: Int# -> Int# = \\n ->
    joinrec { go (i :: Int) = case i of { I# k -> case k of { 0# -> k; _ -> jump go (I# (-# k 1#)) } } } in jump go (I# n)`;
  expect(printCore(optimise(text))).toContain("go (i :: Int#)");
});

test("a function marked INLINE is left whole", () => {
  expect(workerType("f :: Int -> Int [inline] = \\x -> case x of { I# a -> I# (+# a a) }")).toBe(null);
});

test("deeply nested loops are analysed", () => {
  let body = "case x of { I# a -> a }";
  for (let depth = 0; depth < 40; depth++) {
    body = `letrec { go :: Int -> Int# = \\i -> case i of { I# k -> case k of { 0# -> ${body}; _ -> go (I# (-# k 1#)) } } } in go (I# 3#)`;
  }
  expect(workerType(`f :: Int -> Int# = \\x -> ${body}`)).toBe("Int# -> Int#");
});

test("importers learn of strictness and divergence", () => {
  const facts = summarise(parseCore(`${PRELUDE}${SUM}\nloop :: Int -> Int = \\x -> loop x`));
  expect(facts.get("Main.f").signature.arguments.map((demand) => demand.strict)).toEqual([true, true]);
  expect(facts.get("Main.loop").signature.diverges).toBe(true);
});

test("what every turn of a loop takes apart is taken apart before it", () => {
  const loop = (turn) => `f :: Pair Int Int -> Int# [inline] = \\pair -> case pair of { Pair limit _ ->
    joinrec { go (i :: Int#) = ${turn} } in jump go 0# }`;
  const test = "case limit of { I# n -> case ># i n of { 1# -> i; _ -> jump go (+# i 1#) } }";
  const text = (turn) => printCore(optimise(loop(turn))).replace(/\s+/g, " ");
  expect(text(test)).toMatch(/case limit of \{ I# _ -> joinrec/);
  expect(text(`case i of { 7# -> i; _ -> ${test} }`)).not.toMatch(/case limit of \{ I# _ -> joinrec/);
});

test("a cheap choice is made before the call, and one that may fail is not", () => {
  const call = (choice) => `f :: Int# -> List Int -> Int# = \\n xs -> case n of {
    0# -> 0#; _ -> case xs of { _ -> f (-# n 1#) (case ${choice} of { 1# -> Nil; _ -> Cons (I# n) xs }) } }`;
  const text = (choice) => printCore(optimise(call(choice))).replace(/\s+/g, " ");
  expect(text("># n 9#")).toMatch(/as \(argument/);
  expect(text("quotInt# 9# n")).not.toMatch(/as \(argument/);
});

test.each([
  ["a parameter", "g", "(Int# -> Int#)", "BODY", "Int# -> (Int# -> Int#) -> Int#"],
  ["a field", "pair", "Pair (Int# -> Int#) Int", "case pair of { Pair g _ -> BODY }", "Int# -> (Int# -> Int#) -> Int#"],
])("%s that is called only on the way to an error is passed whole", (_, name, type, around, expected) => {
  const body = "case n of { 0# -> I# 4#; _ -> case g n as m of { _ -> raise# @Int @Int (I# m) } }";
  expect(workerType(`f :: Int# -> ${type} -> Int = \\n ${name} -> ${around.replace("BODY", body)}`)).toBe(expected);
});
