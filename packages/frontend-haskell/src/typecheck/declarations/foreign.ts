/** Checks that C can take the arguments of a foreign import and give its result. */
import type { Name } from "@whittle/core-ir";
import { knownTypes } from "../../known-names.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Checker, fail } from "../checker.ts";
import { convertSignature } from "../kinds/validity.ts";
import type { ForeignImport } from "../output/tree.ts";
import { dataTypeOf, unwrapNewtype } from "../solve/coercible.ts";
import { splitForall, splitFunction } from "../types/inspect.ts";
import { quoteType } from "../types/print.ts";
import { resolve, type Type } from "../types/type.ts";

const { Bool, Char, Int, Word, Float, Double, Int8, Int16, Int32, Int64, Word8, Word16, Word32, Word64, Ptr, FunPtr } =
  knownTypes;
const BOXED: ReadonlySet<Name> = new Set([
  Bool,
  Char,
  Int,
  Word,
  Float,
  Double,
  Int8,
  Int16,
  Int32,
  Int64,
  Word8,
  Word16,
  Word32,
  Word64,
  Ptr,
  FunPtr,
]);
const UNLIFTED: ReadonlySet<Name> = new Set([
  "Int#",
  "Word#",
  "Char#",
  "Double#",
  "Float#",
  "Addr#",
  "ByteArray#",
  "MutableByteArray#",
]);

/** The constructor that a type is once its newtypes are taken off, `IO` aside, and that constructor's arguments. */
function underlying(checker: Checker, given: Type): { name: Name; values: readonly Type[] } {
  let type = resolve(given);
  for (const seen = new Set<Name>([knownTypes.IO]); type.kind === "constructor" && !seen.has(type.name); ) {
    seen.add(type.name);
    const found = dataTypeOf(checker.globals, type);
    type = resolve((found && unwrapNewtype(found.dataType, found.values)) ?? type);
  }
  return type.kind === "constructor" ? { name: type.name, values: type.arguments } : { name: "", values: [] };
}

export function declareForeignImport(checker: Checker, declaration: Syntax.ForeignImport): ForeignImport {
  const { span } = declaration.type;
  const type = convertSignature(checker, declaration.type);
  checker.globals.defineValue(declaration.name, type);
  const { context, body } = splitForall(type);
  if (context.length > 0) fail(span, "A foreign import cannot have a context.");
  const { parameters, result } = splitFunction(body);
  const check = (part: Type, isResult: boolean): void => {
    const { name } = underlying(checker, part);
    if (UNLIFTED.has(name))
      checker.require("UnliftedFFITypes", span, `The type ${quoteType(part)} in a foreign import`);
    else if (!BOXED.has(name) && !(isResult && name === knownTypes.Unit)) {
      fail(span, `A C function cannot ${isResult ? "return" : "take"} a value of type ${quoteType(part)}.`);
    }
  };
  for (const parameter of parameters) check(parameter, false);
  const action = underlying(checker, result);
  check(action.name === knownTypes.IO ? action.values[0] : result, true);
  const isPointer = (part: Type | undefined): boolean =>
    part !== undefined && [Ptr, FunPtr, "Addr#"].includes(underlying(checker, part).name);
  if (declaration.form === "address" && !isPointer(body))
    fail(span, "The address of a C symbol must have the type `Ptr a` or `FunPtr a`.");
  if (declaration.form === "dynamic" && !isPointer(parameters[0]))
    fail(span, "The first argument of a `dynamic` import must be a `FunPtr`.");
  if (declaration.form === "value" && parameters.length > 0) fail(span, "A `value` import cannot be a function.");
  return { declaration, type };
}
