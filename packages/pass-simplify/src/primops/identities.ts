/**
 * Algebraic identities on primops whose arguments are not all constants. Each holds for every value, with wrapping
 * arithmetic, NaN and negative zero: so `x + 0.0` stays, and so does `x + 1 > x`.
 *
 * A machine-word argument is speculatable, so dropping one loses nothing. An `Integer` argument may be a thunk that
 * fails, so an identity on `Integer` keeps every argument that is not known to be a converted word.
 */
import {
  type Expression,
  equalExpressions,
  foldPrimop,
  type Literal,
  make,
  type PrimopCall,
  type PrimopName,
} from "@whittle/core-ir";
import { isAtom } from "../engine/atoms.ts";
import type { Simplifier } from "../engine/simplifier.ts";

type Identity = (values: readonly Expression[], simplifier: Simplifier, call: PrimopCall) => Expression | null;
type Entry = [PrimopName, Identity];

const ALL_ONES = 2n ** 64n - 1n;
const [LEAST_INT, GREATEST_INT] = [-(2n ** 63n), 2n ** 63n - 1n];
const [ZERO, ONE, ZERO_WORD] = [make.int(0), make.int(1), make.literal("word", 0n)];

const is = (value: Expression, constant: Literal["value"]) =>
  value.kind === "literal" && Object.is(value.value, constant);
const plain = (name: PrimopName, ...values: Expression[]) => foldPrimop(name, values) ?? make.primop(name, [], values);
const same = (values: readonly Expression[]) => isAtom(values[0]) && equalExpressions(values[0], values[1]);

/** The arguments of the primop of this name that made a value, directly or through a variable. */
function inside(simplifier: Simplifier, value: Expression, name: PrimopName): readonly Expression[] | null {
  const source = value.kind === "variable" ? simplifier.known(value).definition : value;
  if (source?.kind !== "primop" || source.name !== name) return null;
  // What a variable was made from is computed already, so only what is next to free may be used again.
  return source === value || source.arguments.every(isNextToFree) ? source.arguments : null;
}

function isNextToFree(value: Expression): boolean {
  return (
    isAtom(value) ||
    (value.kind === "primop" &&
      value.arguments.length === 1 &&
      isAtom(value.arguments[0]) &&
      value.name.includes("ToInteger"))
  );
}

function firstOf(...identities: Identity[]): Identity {
  return (values, simplifier, call) => {
    for (const identity of identities) {
      const result = identity(values, simplifier, call);
      if (result) return result;
    }
    return null;
  };
}

function rightUnit(constant: Literal["value"]): Identity {
  return (values) => (is(values[1], constant) ? values[0] : null);
}

function unit(constant: Literal["value"]): Identity {
  return (values) => (is(values[1], constant) ? values[0] : is(values[0], constant) ? values[1] : null);
}

function absorbing(constant: bigint): Identity {
  return (values) => values.find((value) => is(value, constant)) ?? null;
}

function onSame(result: Literal): Identity {
  return (values) => (same(values) ? result : null);
}

function byRight(constant: bigint, result: Literal): Identity {
  return (values) => (is(values[1], constant) ? result : null);
}

/** The conversion undoes `inner`, or comes to `combined` of its argument. */
function after(inner: PrimopName, combined?: PrimopName): Identity {
  return (values, simplifier) => {
    const source = inside(simplifier, values[0], inner)?.[0];
    return source ? (combined ? plain(combined, source) : source) : null;
  };
}

const idempotent: Identity = (values) => (same(values) ? values[0] : null);

/** Of two narrowings of one sort, only the narrower counts. */
function narrowings(names: readonly PrimopName[]): Entry[] {
  return names.map((name, width) => [
    name,
    firstOf(
      (values, simplifier) =>
        names.slice(0, width + 1).some((inner) => inside(simplifier, values[0], inner)) ? values[0] : null,
      ...names.slice(width + 1).map((inner) => after(inner, name)),
    ),
  ]);
}

/** `(x + 1) - 3` is `x + -2`. */
function offsets(plus: PrimopName, minus: PrimopName): Identity {
  const split = (term: Expression): [Expression, Expression, PrimopName] | null => {
    if (term.kind !== "primop" || (term.name !== plus && term.name !== minus)) return null;
    const [left, right] = term.arguments;
    if (right.kind === "literal") return [left, right, term.name];
    return left.kind === "literal" && term.name === plus ? [right, left, plus] : null;
  };
  return (_values, _simplifier, call) => {
    const outer = split(call);
    const inner = outer && split(outer[0]);
    if (!outer || !inner) return null;
    const offset = plain(inner[2] === outer[2] ? plus : minus, inner[1], outer[1]);
    return is(offset, 0n) ? inner[0] : plain(inner[2], inner[0], offset);
  };
}

/** The `Int#` that an `Integer` is known to be. */
function smallInteger(simplifier: Simplifier, value: Expression): Expression | null {
  if (value.kind !== "literal") return inside(simplifier, value, "intToInteger#")?.[0] ?? null;
  return value.sort === "integer" && BigInt.asIntN(64, value.value) === value.value ? make.int(value.value) : null;
}

function onSmallIntegers(name: PrimopName): Identity {
  return (values, simplifier) => {
    const [left, right] = values.map((value) => smallInteger(simplifier, value));
    return left && right ? plain(name, left, right) : null;
  };
}

/** The low 64 bits of a sum or product depend only on the low 64 bits of its operands. */
function narrowed(wide: PrimopName, narrow: PrimopName): Identity {
  return (values, simplifier, call) => {
    const operands = inside(simplifier, values[0], wide);
    return operands && onSmallIntegers(narrow)(operands, simplifier, call);
  };
}

function encoded(fromInt: PrimopName, fromWord: PrimopName): Identity {
  const convert = firstOf(after("intToInteger#", fromInt), after("wordToInteger#", fromWord));
  return (values, simplifier, call) => (is(values[1], 0n) ? convert(values, simplifier, call) : null);
}

/** The names are those of equal, unequal, less, at most, greater and at least. */
function comparisons(names: readonly PrimopName[], least: bigint, greatest: bigint): Entry[] {
  const bounded = (left: bigint, right: bigint, result: Literal): Identity =>
    firstOf(onSame(result), (values) => (is(values[0], left) || is(values[1], right) ? result : null));
  return [
    [names[0], onSame(ONE)],
    [names[1], onSame(ZERO)],
    [names[2], bounded(greatest, least, ZERO)],
    [names[3], bounded(least, greatest, ONE)],
    [names[4], bounded(least, greatest, ZERO)],
    [names[5], bounded(greatest, least, ONE)],
  ];
}

const INT_COMPARISONS = ["==#", "/=#", "<#", "<=#", ">#", ">=#"] as const;
const INTEGER_COMPARISONS = [
  "eqInteger#",
  "neInteger#",
  "ltInteger#",
  "leInteger#",
  "gtInteger#",
  "geInteger#",
] as const;
const SHIFTS = [
  "uncheckedIShiftL#",
  "uncheckedIShiftRA#",
  "uncheckedIShiftRL#",
  "uncheckedShiftL#",
  "uncheckedShiftRL#",
] as const;

const IDENTITIES: ReadonlyMap<PrimopName, Identity> = new Map<PrimopName, Identity>([
  ["+#", firstOf(unit(0n), offsets("+#", "-#"))],
  ["-#", firstOf(rightUnit(0n), onSame(ZERO), offsets("+#", "-#"))],
  ["*#", firstOf(unit(1n), absorbing(0n))],
  ["negateInt#", after("negateInt#")],
  ["quotInt#", rightUnit(1n)],
  ["remInt#", byRight(1n, ZERO)],
  ["andI#", firstOf(unit(-1n), absorbing(0n), idempotent)],
  ["orI#", firstOf(unit(0n), absorbing(-1n), idempotent)],
  ["xorI#", firstOf(unit(0n), onSame(ZERO))],
  ["notI#", after("notI#")],
  ["plusWord#", firstOf(unit(0n), offsets("plusWord#", "minusWord#"))],
  ["minusWord#", firstOf(rightUnit(0n), onSame(ZERO_WORD), offsets("plusWord#", "minusWord#"))],
  ["timesWord#", firstOf(unit(1n), absorbing(0n))],
  ["quotWord#", rightUnit(1n)],
  ["remWord#", byRight(1n, ZERO_WORD)],
  ["and#", firstOf(unit(ALL_ONES), absorbing(0n), idempotent)],
  ["or#", firstOf(unit(0n), absorbing(ALL_ONES), idempotent)],
  ["xor#", firstOf(unit(0n), onSame(ZERO_WORD))],
  ["not#", after("not#")],
  ["plusAddr#", rightUnit(0n)],
  ...SHIFTS.map((name): Entry => [name, rightUnit(0n)]),
  ...narrowings(["narrow8Int#", "narrow16Int#", "narrow32Int#"]),
  ...narrowings(["narrow8Word#", "narrow16Word#", "narrow32Word#"]),
  ["int2Word#", after("word2Int#")],
  ["word2Int#", after("int2Word#")],
  ["ord#", after("chr#")],
  ["chr#", after("ord#")],
  ["addr2Int#", after("int2Addr#")],
  ["int2Addr#", after("addr2Int#")],
  ...comparisons(INT_COMPARISONS, LEAST_INT, GREATEST_INT),
  ...comparisons(["eqWord#", "neWord#", "ltWord#", "leWord#", "gtWord#", "geWord#"], 0n, ALL_ONES),
  ...comparisons(["eqChar#", "neChar#", "ltChar#", "leChar#", "gtChar#", "geChar#"], 0n, ALL_ONES),
  ["-##", rightUnit(0)],
  ["*##", unit(1)],
  ["/##", rightUnit(1)],
  ["minusFloat#", rightUnit(0)],
  ["timesFloat#", unit(1)],
  ["divideFloat#", rightUnit(1)],
  ["negateDouble#", after("negateDouble#")],
  ["negateFloat#", after("negateFloat#")],
  ["double2Float#", after("float2Double#")],
  ["addInteger#", unit(0n)],
  ["subtractInteger#", rightUnit(0n)],
  ["multiplyInteger#", unit(1n)],
  ["quotInteger#", rightUnit(1n)],
  ["divInteger#", rightUnit(1n)],
  ...INTEGER_COMPARISONS.map((name, index): Entry => [name, onSmallIntegers(INT_COMPARISONS[index])]),
  [
    "integerToInt#",
    firstOf(
      after("intToInteger#"),
      after("wordToInteger#", "word2Int#"),
      narrowed("addInteger#", "+#"),
      narrowed("subtractInteger#", "-#"),
      narrowed("multiplyInteger#", "*#"),
    ),
  ],
  ["integerToWord#", firstOf(after("wordToInteger#"), after("intToInteger#", "int2Word#"))],
  ["encodeDouble#", encoded("int2Double#", "word2Double#")],
  ["encodeFloat#", encoded("int2Float#", "word2Float#")],
]);

/** A simplified term with the same value as this call of simplified arguments, or null. */
export function byIdentity(simplifier: Simplifier, call: PrimopCall): Expression | null {
  return IDENTITIES.get(call.name)?.(call.arguments, simplifier, call) ?? null;
}
