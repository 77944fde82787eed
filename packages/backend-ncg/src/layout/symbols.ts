/**
 * The names of symbols. `Data.List.map` is the code and `Data.List.map$Closure` the closure; `GHC.Base.++` becomes
 * `GHC.Base.$Plus$Plus`. A dollar before a capital is always ours, so different names never meet.
 */
import type { Name } from "@whittle/core-ir";

const SPELLINGS: Readonly<Record<string, string | undefined>> = {
  "+": "Plus",
  "-": "Minus",
  "*": "Star",
  "/": "Slash",
  "<": "Less",
  ">": "Greater",
  "=": "Equal",
  "&": "And",
  "|": "Bar",
  "!": "Bang",
  "^": "Hat",
  ":": "Colon",
  "#": "Hash",
  "%": "No",
  "'": "Prime",
  $: "Dollar",
};

const NEEDS_SPELLING = /^[^A-Za-z]|[^A-Za-z0-9_.$]|\$(?![a-z])/g;

export function codeSymbol(name: Name): string {
  const spelled = name.replace(
    NEEDS_SPELLING,
    (sign) => `$${SPELLINGS[sign] ?? `U${sign.charCodeAt(0).toString(16)}_`}`,
  );
  // No name of C has a dot, and the assembler wants no dollar at the start.
  return spelled[0] === "$" || !spelled.includes(".") ? `_.${spelled}` : spelled;
}

export function closureSymbol(name: Name): string {
  return `${codeSymbol(name)}$Closure`;
}

/** The code that unknown calls enter, where that is not the function's own. */
export function genericSymbol(name: Name): string {
  return `${codeSymbol(name)}$Generic`;
}

/** The code of a module's thunks that call this function on a string literal. */
export function stringThunkSymbol(callee: Name): string {
  return `${codeSymbol(callee)}$Thunk`;
}

/** A name that C accepts. */
export function stubSymbol(name: Name): string {
  return `whittle_stub_${name.replace(/[^A-Za-z0-9]/g, (sign) => `_${sign.charCodeAt(0).toString(16)}_`)}`;
}

/** The C function of a primop: `newByteArray#` is `whittle_new_byte_array`. */
export function primopSymbol(name: string): string {
  return `whittle_${name.slice(0, -1).replace(/[A-Z]+/g, (capitals) => `_${capitals.toLowerCase()}`)}`;
}

export function selectorSymbol(word: number): string {
  return `whittle_select_${word}`;
}

export function applySymbol(count: number): string {
  return `whittle_apply_${count}`;
}

/** Not seen outside its object file. */
export function literalSymbol(index: number): string {
  return `.Ld${index}`;
}
