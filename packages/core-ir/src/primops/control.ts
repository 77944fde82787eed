/** Primops for evaluation, exceptions and evidence, and hints to the optimiser. */
import { CALL_COST, canFail, diverges, pure, writes } from "./primop.ts";

const WORLD = "State# RealWorld";
const action = (type: string): string => `${WORLD} -> (# ${WORLD}, ${type} #)`;

/** The primops that `stg` turns into something simpler, so that no back end sees them. */
export const erasedPrimops = {
  "realWorld#": pure(WORLD, 0),
  // Applies its argument to a token of its own. Until `stg`, that keeps two uses from sharing their state.
  "runRW#": canFail(`(${WORLD} -> r) -> r`, CALL_COST),
  // Evaluates a value at this point in the order of effects. It does not make a function strict.
  "seq#": writes("a -> State# s -> (# State# s, a #)", 3),
  // Identities. The first hides strictness, the second forbids inlining, and the third asks for it.
  "lazy#": canFail("a -> a", CALL_COST),
  "noinline#": canFail("a -> a", CALL_COST),
  "inline#": canFail("a -> a", CALL_COST),
  // Evidence that a front end has proved, and evidence on trust, which cannot float out of its branch.
  "evidence#": pure("Equal# a b", 0),
  "unsafeEvidence#": canFail("(# #) -> Equal# a b", 0),
  // Stands in for a value that is never looked at. It counts as evaluated.
  "absent#": pure("r", 0),
};

export const controlPrimops = {
  // The constructor of an enumeration by its position, and the position of a value's constructor. The second
  // evaluates its argument.
  "tagToEnum#": canFail("Int# -> a", 1),
  "dataToTag#": pure("a -> Int#", 3),
  "reallyUnsafePtrEquality#": canFail("a -> a -> Int#"),
  "touch#": writes(`r -> ${WORLD} -> ${WORLD}`, 0),
  "unreachable#": diverges("(# #) -> r", 0),
  // An imprecise exception, which strictness may reorder, and a precise one, which it may not.
  "raise#": diverges("a -> r", 2),
  "raiseIO#": writes(`a -> ${action("b")}`, 2),
  "catch#": writes(`(${action("a")}) -> (b -> ${action("a")}) -> ${action("a")}`, CALL_COST),
  // Says what the runtime raises for 0: a thunk that needs itself, 1: stack overflow, 2: heap overflow, 3: Ctrl-C.
  // Where nothing was said, or nothing catches it, the program ends with a message.
  "setRuntimeException#": writes(`Int# -> a -> ${WORLD} -> ${WORLD}`, CALL_COST),
  // Holds Ctrl-C back while the state is not 0. Gives the state from before.
  "maskInterrupts#": writes(`Int# -> ${action("Int#")}`, CALL_COST),
  "performGC#": writes(`${WORLD} -> ${WORLD}`, CALL_COST),
};
