/**
 * The names of symbols. `Data.List.map` is the code and `Data.List.map$Closure` the closure; `GHC.Base.++` becomes
 * `GHC.Base.$Plus$Plus`, and the local `f/go.1` becomes `f.go.1`. A dollar before a capital is always ours, so
 * different names never meet.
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
  ".": "Dot",
  $: "Dollar",
};

const USUAL_NAME = /^(?:[A-Z]\w*\.)+[a-z]\w*(?:\$[a-z]\w*)*(?:\/[a-z]\w*(?:\.\d+)?)?$/;
const QUALIFIER = /^(?:[A-Z][A-Za-z0-9_]*\.)*/;
const NEEDS_SPELLING = /[^A-Za-z0-9_.$]|\$(?![a-z])|\.(?!\d)/g;

export function codeSymbol(name: Name): string {
  if (USUAL_NAME.test(name)) return name.replace("/", ".");
  const [qualifier] = QUALIFIER.exec(name) as RegExpExecArray;
  const base = name.slice(qualifier.length);
  // After a capital, a dot could be taken for the end of a module's name.
  const hasDots = !/^[A-Z]/.test(base);
  const spelled = base.replace(NEEDS_SPELLING, (sign, position: number) =>
    sign === "/" && hasDots && position > 0 && /[A-Za-z_]/.test(base.charAt(position + 1))
      ? "."
      : `$${SPELLINGS[sign] ?? `U${sign.charCodeAt(0).toString(16)}_`}`,
  );
  // No name of C has a dot.
  return (qualifier || "_.") + spelled;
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
