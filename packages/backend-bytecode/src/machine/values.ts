/**
 * Values as the interpreter holds them.
 *
 * A word is its 64 bits read as a signed number. Words and `Integer`s are JavaScript numbers while those are exact,
 * and bigints only beyond, so each has one form and `===` compares them. Everything else that is lifted is a `Node`.
 */
import type { Constructor, FunctionClosure, Thunk } from "@whittle/stg";

export type Whole = number | bigint;
export type Value = Whole | Node | Bytes | Cell | Value[] | null;

/** What a node is. The kinds from `THUNK` on are not values yet. */
export const DATA = 0;
export const FUNCTION = 1;
/** `first` is the function, and `second` the arguments so far. */
export const PARTIAL = 2;
export const THUNK = 3;
/** `first` is the value. */
export const INDIRECTION = 4;
/** A thunk that is being evaluated. */
export const BLACK_HOLE = 5;
/** A thunk whose evaluation threw `first`. */
export const FAILED = 6;
/** A thunk whose evaluation was interrupted: see `unwind.ts`. */
export const SUSPENDED = 7;
/** A top-level value whose Core has not been looked at yet. */
export const UNLINKED = 8;

/** What all the nodes that one allocation makes have in common. */
export class Info {
  readonly kind: number;
  readonly name: string;
  readonly tag: number;
  /** 0 unless it is a function. */
  readonly arity: number;
  readonly fieldCount: number;
  readonly updatable: boolean;
  readonly source: Constructor | FunctionClosure | Thunk | null;
  /** Where its code starts. Until that is made, this is the address of `COMPILE`. */
  entry = 0;

  constructor(kind: number, name: string, source: Info["source"] = null) {
    const code = source && "kind" in source ? source : null;
    const data = source && !("kind" in source) ? source : null;
    this.kind = kind;
    this.name = name;
    this.tag = data?.tag ?? -1;
    this.arity = code?.kind === "function" ? code.parameters.length : 0;
    this.fieldCount = data?.fields.length ?? code?.free.length ?? 0;
    this.updatable = code?.kind === "thunk" && code.updatable;
    this.source = source;
  }
}

export const PARTIAL_INFO = new Info(PARTIAL, "partial application");
export const INDIRECTION_INFO = new Info(INDIRECTION, "indirection");
export const BLACK_HOLE_INFO = new Info(BLACK_HOLE, "black hole");
export const FAILED_INFO = new Info(FAILED, "failed thunk");
export const SUSPENDED_INFO = new Info(SUSPENDED, "suspended thunk");

/** Up to this many fields are in the node itself. With more, `third` is an array of those from the third on. */
export const INLINE_FIELDS = 3;

/** One class serves for all, so that the interpreter sees one shape and a thunk can be overwritten in place. */
export class Node {
  declare info: Info;
  declare first: Value;
  declare second: Value;
  declare third: Value;

  constructor(info: Info, first: Value = null, second: Value = null, third: Value = null) {
    this.info = info;
    this.first = first;
    this.second = second;
    this.third = third;
  }
}

export function fieldOf(node: Node, index: number): Value {
  if (index < 2) return index === 0 ? node.first : node.second;
  return node.info.fieldCount > INLINE_FIELDS ? (node.third as Value[])[index - 2] : node.third;
}

export function overwrite(node: Node, info: Info, fields: readonly Value[]): void {
  node.info = info;
  node.first = fields[0] ?? null;
  node.second = fields[1] ?? null;
  node.third = fields.length > INLINE_FIELDS ? fields.slice(2) : (fields[2] ?? null);
}

/** A mutable variable. */
export interface Cell {
  contents: Value;
}

/** A byte array. */
export type Bytes = DataView;

export function bytesIn(view: Bytes): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

export function viewOf(bytes: Uint8Array): Bytes {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

const LARGEST_EXACT = BigInt(Number.MAX_SAFE_INTEGER);

export function whole(value: bigint): Whole {
  return value <= LARGEST_EXACT && value >= -LARGEST_EXACT ? Number(value) : value;
}

export function word(value: bigint): Whole {
  return whole(BigInt.asIntN(64, value));
}

/** Whether a sum or product of exact numbers is exact too. */
export function isExact(value: number): boolean {
  return value <= Number.MAX_SAFE_INTEGER && value >= -Number.MAX_SAFE_INTEGER;
}
