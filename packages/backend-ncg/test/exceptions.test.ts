/** Exceptions, and the faults that the runtime turns into exceptions or messages. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { compile, DEBUG_HEAP, inSequence, LISTS, parseSaid, program, run } from "./native.ts";

/** `attempt` says a value, or else the exception that evaluating it raises. */
const ATTEMPT = `${LISTS}
attempt :: Int -> World -> World = \\lazy s ->
  case catch# @Int @Int (\\(s :: World) -> seq# @Int @RealWorld lazy s) (\\(e :: Int) (s :: World) -> (# s, e #)) s of {
    (# s, result #) -> sayBoxed result s }
deep :: Int# -> Int# = \\n -> case n of { 0# -> 0#; _ -> case deep (-# n 1#) as r of { _ -> +# r 1# } }
nested :: List Int -> Int = \\xs -> case xs of {
  Nil -> I# 0#;
  Cons _ rest -> let inner :: Int = nested rest in case keep inner of { I# n -> I# (+# n 1#) } }
keep :: Int -> Int = \\x -> let pair :: Pair Int Int = Pair @Int @Int x x in first pair
first :: Pair Int Int -> Int = \\pair -> case pair of { Pair a _ -> a }
`;
const registering = (which: number): string => `setRuntimeException# @Int ${which}# (I# ${100 + which}#)`;
const running = async (definitions: string, actions: readonly string[]) =>
  compile(program(`${ATTEMPT}${definitions}\nmain :: World -> World = \\s -> ${inSequence(actions)}`));

test("a thunk that raised raises the same again", async () => {
  const compiled = await running(
    `failing :: Int = case total 0# (upTo 1# 10#) as n of { _ -> raise# @Int @Int (I# n) }
outer :: Int = case failing of { I# n -> I# (+# n 1#) }`,
    ["attempt outer", "performGC#", "attempt outer", "attempt failing", "attempt (I# 3#)"],
  );
  expect(run(compiled, DEBUG_HEAP)).toMatchObject({ status: 0, said: [55n, 55n, 55n, 3n] });
});

test("a thunk that needs itself ends in <<loop>>, or in the registered exception", async () => {
  const circular = "circular :: Int = case circular of { I# n -> I# (+# n 1#) }";
  expect(run(await running(circular, ["attempt circular"]))).toMatchObject({ status: 1, stderr: "main: <<loop>>\n" });
  expect(run(await running(circular, [registering(0), "attempt circular"]))).toMatchObject({ status: 0, said: [100n] });
});

test("a full stack is an exception, whether or not the recursion allocates, and again afterwards", async () => {
  const definitions = `plain :: Int = case deep 100000000# as n of { _ -> I# n }
allocating :: Int = nested (upTo 1# 100000000#)`;
  const attempts = ["attempt plain", "attempt allocating", "attempt plain", "attempt (nested (upTo 1# 1000#))"];
  const limit = { WHITTLE_MAX_STACK: "4m" };
  expect(run(await running(definitions, [registering(1), ...attempts]), limit)).toMatchObject({
    status: 0,
    said: [101n, 101n, 101n, 1000n],
  });
  expect(run(await running(definitions, attempts), limit)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("stack overflow"),
  });
});

test("a full heap ends in a message", async () => {
  const compiled = await running(
    "numbers :: List Int = upTo 1# 100000000#\ntwice :: Int = case total 0# numbers as n of { _ -> case total n numbers as n of { _ -> I# n } }",
    ["attempt twice"],
  );
  expect(run(compiled, { WHITTLE_MAX_HEAP: "20m" })).toMatchObject({
    status: 251,
    stderr: expect.stringContaining("heap exhausted"),
  });
  expect(run(compiled, { WHITTLE_MAX_HEAP: "lots" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('WHITTLE_MAX_HEAP is "lots"'),
  });
});

test("Ctrl-C is an exception, and the thunks that it interrupted go on from where they were", async () => {
  // The innermost thunk waits for a byte of input, which comes only after the interruption.
  const { executable } = await running(
    `input :: Int = runRW# @Int (\\(s :: World) ->
  case newByteArray# @RealWorld 1# s of { (# s, buffer #) -> case say 1# s as s of { _ ->
  joinrec { wait (s :: World) = case readFile# 0# buffer 0# 1# s of { (# s, count #) ->
    case count of { 1# -> case readInt8Array# @RealWorld buffer 0# s of { (# _, byte #) -> I# byte }; _ -> jump wait s } } } in
  jump wait s } })
outer :: Int = case upTo 1# 10# as xs of { _ -> case input of { I# n -> case total n xs as sum of { _ -> I# sum } } }`,
    [registering(3), "attempt outer", "performGC#", "attempt outer"],
  );
  const child = spawn(executable, { env: DEBUG_HEAP });
  let output = "";
  child.stdout.on("data", (chunk) => {
    output += chunk;
    if (output === "1\n") setTimeout(() => child.kill("SIGINT"), 100);
    if (output === "1\n67\n") child.stdin.end("A");
  });
  expect(await once(child, "close")).toEqual([0, null]);
  expect(parseSaid(output)).toEqual([1n, 103n, 65n + 55n]);
});
