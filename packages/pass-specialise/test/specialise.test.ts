import { lint, parseCore, printCore, runPass } from "@whittle/core-ir";
import { expect, test } from "vitest";
import { specialise } from "../src/index.ts";

const PRELUDE = `
data List a = Nil | Cons a (List a)
class data Size a = Size (a -> Int#) a
size :: forall a. Size a -> a -> Int# [role method] = \\@a d -> case d of { Size m _ -> m }
sizeInteger :: Integer -> Int# = \\n -> integerToInt# n
$Integer :: Size Integer [role dictionary] = Size sizeInteger 0
sizeList :: forall a. Size a -> List a -> Int# = \\@a d xs ->
  case xs of { Nil -> 0#; Cons x rest -> case size @a d x of { _ -> sizeList @a d rest } }
$List :: forall a. Size a -> Size (List a) [role dictionary] = \\@a d -> Size (sizeList @a d) Nil
import loose :: forall s. Integer -> Int#
$Any :: forall s. Size Integer [role dictionary] = \\@s -> Size (loose @s) 0
`;

function optimise(text, options = {}) {
  const module = parseCore(PRELUDE + text);
  expect(lint(module)).toEqual([]);
  const result = runPass(specialise, module, options);
  expect(lint(result)).toEqual([]);
  return printCore(result).replace(/\s+/g, " ");
}

test("one run goes down a stack of instances", () => {
  const text = optimise(`f :: List (List Integer) -> Int# = \\xs ->
    let d = $List @Integer $Integer in size @(List (List Integer)) ($List @(List Integer) d) xs`);
  expect(text).toContain("sizeList$specialised :: List (List Integer) -> Int#");
  expect(text).toContain("sizeList$specialised2 :: List Integer -> Int#");
  expect(text).toContain("case sizeInteger x of { _ -> sizeList$specialised2 rest }");
});

test("a dictionary may mention a type variable", () => {
  expect(optimise("f :: forall s. List Integer -> Int# = \\@s xs -> sizeList @Integer ($Any @s) xs")).toContain(
    "sizeList$specialised @s xs",
  );
});

test("an unknown dictionary asks for no copy", () => {
  expect(optimise("f :: forall a. Size a -> List a -> Int# = \\@a d xs -> sizeList @a d xs")).not.toContain(
    "$specialised",
  );
});

test("a local function is copied where it stands", () => {
  const text = optimise(`f :: Integer -> Int# = \\n ->
    letrec { go :: forall a. Size a -> a -> Int# = \\@a d x -> case size @a d x of { _ -> go @a d x } } in go @Integer $Integer n`);
  expect(text).toContain("in go$specialised n");
});

test("polymorphic recursion is followed only a little way", () => {
  const text = optimise(`nest :: forall a. Size a -> a -> Int# = \\@a d x -> nest @(List a) ($List @a d) (Cons x Nil)
f :: Integer -> Int# = \\n -> nest @Integer $Integer n`);
  expect(text).toContain("nest$specialised2 ::");
  expect(text).not.toContain("nest$specialised3");
});

test("a pragma makes a copy and a rule, also for an instance", () => {
  expect(optimise("specialise $List @Integer $Integer")).toMatch(
    /rule "SPECIALISE .*sizeList @Integer argument = sizeList\$specialised/,
  );
});

const FOLD = `fold :: forall a. (a -> Int# -> a) -> a -> Int# -> a = \\@a step total n ->
  case n of { 0# -> total; _ -> fold @a step (step total n) (-# n 1#) }\n`;

test("a loop is copied into a call that gives it a known function", () => {
  expect(optimise(`${FOLD}f :: Int# -> Integer = \\n -> fold @Integer (\\a i -> a) 0 n`)).toContain(
    "letrec { fold :: Integer -> Int# -> Integer",
  );
  expect(optimise(`${FOLD}f :: (Integer -> Int# -> Integer) -> Integer = \\g -> fold @Integer g 0 9#`)).not.toContain(
    "letrec",
  );
});

test.each([
  ["at the call", "one @Age ($One |> One Age) age"],
  ["in the instance", "one @Age $OneAge age"],
])("the only member of a dictionary that is cast %s gets the type that is asked for", (_, call) => {
  const text = optimise(`newtype Age = Integer
class newtype One a = a -> Int#
one :: forall a. One a -> a -> Int# [role method] = \\@a d -> d |> a -> Int#
$One :: One Integer [role dictionary] = sizeInteger |> One Integer
$OneAge :: One Age [role dictionary] = sizeInteger |> One Age
f :: Age -> Int# = \\age -> ${call}`);
  expect(text).toContain("(sizeInteger |> Age -> Int#) age");
});
