/**
 * How values and heap objects are laid out. Generated code and the C runtime both take every number from here:
 * `c-header.ts` turns `LAYOUT` into `layout.h`. docs/runtime.md has the pictures.
 */
import type { Constructor, Kind } from "@whittle/stg";
import { plainError } from "../plain-error.ts";

export const LAYOUT = {
  WORD_BYTES: 8,

  // The low bits of a value. A thunk has tag 0, and nothing else has: what is evaluated is always tagged.
  TAG_BITS: 3,
  TAG_MASK: 7,
  /** The other 61 bits are the value itself. */
  IMMEDIATE_TAG: 4,
  /** Of arrays, variables, big integers and boxed words. */
  PRIMITIVE_TAG: 1,
  /** The constructor or arity has no tag of its own, and is found through the header. */
  OVERFLOW_TAG: 7,

  // The header of data is odd, which sets it apart from the address of code and from a forwarding address.
  KIND_MASK: 7,
  KIND_RECORD: 1,
  KIND_BYTES: 3,
  KIND_ARRAY: 5,
  KIND_FRAMES: 7,
  /** A mutable object that is in the remembered set. */
  DIRTY_BIT: 8,
  POINTERS_SHIFT: 4,
  FIELDS_SHIFT: 15,
  COUNT_MASK: 2047,
  /** A constructor's position in its type. For a big integer, 1 if it is negative. */
  INDEX_SHIFT: 26,

  /** A header and a length come before the contents of an array. */
  ARRAY_HEADER_WORDS: 2,
  /** One byte after the elements of a boxed array stands for 2 ^ this many of them. */
  CARD_SHIFT: 5,

  // What stands before the code of a function or thunk says how the collector treats its closures.
  CODE_FUNCTION: 0,
  CODE_THUNK: 1,
  CODE_SELECTOR: 2,
  CODE_INDIRECTION: 3,
  CODE_KIND_MASK: 3,
  CODE_POINTERS_SHIFT: 2,
  CODE_FIELDS_SHIFT: 17,
  CODE_COUNT_MASK: 32767,
  /** A top-level thunk: the header, a word for an exception, the header again, and a word for its code's own use. */
  STATIC_THUNK_WORDS: 4,

  // An update frame has its thunk in its deepest slot, and a catch frame its handler.
  FRAME_PLAIN: 0,
  FRAME_UPDATE: 1,
  FRAME_CATCH: 2,
  FRAME_BOTTOM: 3,
  /** The registers of the frame below it, which says which of them hold pointers. */
  FRAME_REGISTERS: 4,
  /** A frame with more slots than this has its bitmap outside its descriptor. */
  SHORT_FRAME_SLOTS: 32,

  /** Code may allocate this many bytes after one heap check, and as many again before it makes the next. */
  ALLOCATION_BUDGET: 1 << 20,
  /** The cells for arguments and results that do not fit in registers. */
  ARGUMENT_AREA_WORDS: 8192,
} as const;

export const WORD = LAYOUT.WORD_BYTES;

/** The tags of the first constructors of a type, and of the smallest arities. */
export const POINTER_TAGS: readonly number[] = [1, 2, 3, 5, 6];

/** An unknown call passes at most this many arguments at a time. */
export const MAXIMUM_APPLIED = 9;

/** Selector thunks for this many leading fields share their code. */
export const SHARED_SELECTORS = 16;

export function constructorTag(position: number): number {
  return POINTER_TAGS[position] ?? LAYOUT.OVERFLOW_TAG;
}

export function functionTag(arity: number): number {
  return POINTER_TAGS[arity - 1] ?? LAYOUT.OVERFLOW_TAG;
}

export function fitsImmediate(value: bigint): boolean {
  return BigInt.asIntN(64 - LAYOUT.TAG_BITS, value) === value;
}

export function immediate(value: bigint): bigint {
  return (value << BigInt(LAYOUT.TAG_BITS)) | BigInt(LAYOUT.IMMEDIATE_TAG);
}

/** Whether it is like `I#`: the only constructor of its type, with one unboxed value in it. Most of these need no heap. */
export function isBox({ familySize, fields }: Constructor): boolean {
  return familySize === 1 && fields.length === 1 && !isTraced(fields[0]);
}

export function recordHeader(position: number, pointers: number, fields: number): bigint {
  if (fields > LAYOUT.COUNT_MASK) {
    throw plainError(`a constructor has ${fields} fields, and native code allows at most ${LAYOUT.COUNT_MASK}`);
  }
  const counts = LAYOUT.KIND_RECORD | (pointers << LAYOUT.POINTERS_SHIFT) | (fields << LAYOUT.FIELDS_SHIFT);
  return BigInt(position * 2 ** LAYOUT.INDEX_SHIFT + counts);
}

export function isTraced(kind: Kind): boolean {
  return kind === "lifted" || kind === "pointer";
}

export interface FieldLayout {
  /** For each field, its distance in bytes from the header. */
  readonly offsets: readonly number[];
  readonly pointers: number;
}

/** Pointers come first, so that a count describes them. */
export function layOutFields(kinds: readonly Kind[]): FieldLayout {
  let pointers = 0;
  for (const kind of kinds) if (isTraced(kind)) pointers++;
  let nextPointer = 0;
  let nextOther = pointers;
  return { offsets: kinds.map((kind) => WORD * (isTraced(kind) ? ++nextPointer : ++nextOther)), pointers };
}

/** The word before the code of a closure. A selector gives the position of its field in place of `pointers`. */
export function codeLayout(kind: number, pointers: number, fields: number): number {
  if (fields > LAYOUT.CODE_COUNT_MASK) {
    throw plainError(
      `a closure captures ${fields} variables, and native code allows at most ${LAYOUT.CODE_COUNT_MASK}`,
    );
  }
  return (kind | (pointers << LAYOUT.CODE_POINTERS_SHIFT) | (fields << LAYOUT.CODE_FIELDS_SHIFT)) >>> 0;
}
