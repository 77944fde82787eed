/** A primop's type, read from the table when first asked for, and its constant folder on literals. */
import * as make from "../build/terms.ts";
import { isTupleName } from "../language/built-in-types.ts";
import type { Expression, Literal } from "../language/terms.ts";
import { type Type, typeVariable } from "../language/types.ts";
import { parseOpenType } from "../text/parse-type.ts";
import { type FunctionShape, splitFunctionType } from "../typing/structure.ts";
import { freeTypeVariables, substituteType } from "../typing/substitute.ts";
import type { LiteralValue } from "./primop.ts";
import { type PrimopName, primops } from "./table.ts";

export interface PrimopSignature extends FunctionShape {
  /** For each parameter: it is lifted, and the primop evaluates it. */
  readonly strict: readonly boolean[];
}

/** Holds only what follows from the constant table, so sharing it between sessions shares no state. */
const signatures = new Map<PrimopName, PrimopSignature>();

const ANY_REPRESENTATION = new Map([["r", typeVariable("r", "any")]]);

export function primopSignature(name: PrimopName): PrimopSignature {
  let signature = signatures.get(name);
  if (!signature) {
    const type = substituteType(parseOpenType(primops[name].signature), ANY_REPRESENTATION);
    const { parameters, result } = splitFunctionType(type);
    const strict = parameters.map((parameter) => name === "dataToTag#" || sortOf(parameter) === "integer");
    signature = { variables: [...freeTypeVariables(type).values()], parameters, result, strict };
    signatures.set(name, signature);
  }
  return signature;
}

const SORTS: Readonly<Record<string, Literal["sort"] | undefined>> = {
  "Int#": "int",
  "Word#": "word",
  "Char#": "char",
  Integer: "integer",
  "Double#": "double",
  "Float#": "float",
};

function sortOf(type: Type): Literal["sort"] | undefined {
  return type.kind === "typeConstructor" ? SORTS[type.name] : undefined;
}

function literalOf(type: Type, value: LiteralValue): Literal {
  return make.literal(sortOf(type) ?? "string", value);
}

/** The result of a call whose arguments are all literals: a literal or an unboxed tuple of them. Otherwise null. */
export function foldPrimop(name: PrimopName, values: readonly Expression[]): Expression | null {
  const { fold } = primops[name];
  if (!fold) return null;
  const operands: LiteralValue[] = [];
  for (const value of values) {
    if (value.kind !== "literal" || value.sort === "string") return null;
    operands.push(value.value);
  }
  const folded = fold(...(operands as never[]));
  if (folded === null) return null;
  const { result } = primopSignature(name);
  if (typeof folded !== "object") return literalOf(result, folded);
  if (result.kind !== "typeConstructor" || !isTupleName(result.name)) return null;
  return make.tuple(
    result.arguments,
    result.arguments.map((type, index) => literalOf(type, folded[index])),
  );
}
