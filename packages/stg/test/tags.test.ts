import { expect, test } from "vitest";
import { prepare } from "./prepare.ts";

test("a strict field is not tested again, and a lazy one is", () => {
  const { text } = prepare(`f :: Strict -> Int# = \\r ->
      case r of { Strict a b -> case a of { I# m -> case b of { I# n -> +# m n } } }`);
  expect(text.match(/evaluate \w+/g)).toEqual(["evaluate r", "evaluate b"]);
});

test("Core is not trusted to have evaluated a strict field", () => {
  const { text } = prepare(`
    now :: Int -> Strict = \\x -> Strict x x
    later :: Int -> Int = \\x -> Other.keep @Strict (Strict x x)
    static :: Strict = Strict Other.value Other.value
    import Other.value :: Int`);
  expect(text).toMatchInlineSnapshot(`
    "export now = function x:
      !x%1 = evaluate x
      allocate !result = Strict x%1 x
      return result

    export later = function x:
      allocate argument = thunk [x]:
        !x%1 = evaluate x
        allocate !value = Strict x%1 x
        return value
      tail apply Other.keep argument

    export static = thunk:
      !value = evaluate Other.value
      allocate !value%1 = Strict value Other.value
      return value%1"
  `);
});

const LOOP = (start: string) => `f :: Int -> Int# = \\x ->
      joinrec { go (n :: Int#) (total :: Int) =
        case n of { 0# -> case total of { I# t -> t }; _ -> jump go (-# n 1#) (I# n) } } in
      jump go 9# ${start}`;

test("a loop's parameter is evaluated if every jump gives it a value", () => {
  expect(prepare(LOOP("(I# 0#)")).text).not.toContain("evaluate");
  expect(prepare(LOOP("x")).text).toContain("evaluate total");
});

test("what is known of results and divergence crosses modules", () => {
  const { facts } = prepare(`
    pair :: Int -> (# Int, Int #) = \\x -> case x as v of { _ -> (# Other.unknown v, v #) }
    failure :: Int -> Int = \\x -> raise# @Int @Int x`);
  const imported = new Map([...facts].map(([name, fact]) => [name.replace("M.", "Lib."), fact]));
  const user = `import Lib.pair :: Int -> (# Int, Int #)
    import Lib.failure :: Int -> Int
    f :: Int -> Int = \\x -> case Lib.pair x of { (# a, b #) -> case a of { _ -> case b of { _ -> Lib.failure x } } }`;
  const { text } = prepare(user, [], imported);
  expect(text.match(/evaluate \w+/g)).toHaveLength(1);
  expect(text).toContain("tail call Lib.failure x (never returns)");
  expect(prepare(user).text.match(/evaluate \w+/g)).toHaveLength(2);
});

test("an Integer that comes out of an array may be a thunk", () => {
  const { text } = prepare(`f :: Array# Integer -> Integer = \\array ->
      case indexArray# @Integer array 0# of { (# n #) -> negateInteger# n }`);
  expect(text).toContain("evaluate");
});
