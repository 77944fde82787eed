/**
 * Names are plain strings. A top-level name is qualified by the module that defines it (`Data.List.map`). A local
 * name is a stem with an optional numeric suffix (`xs`, `xs%12`) that keeps it apart from others of that stem.
 * Values, constructors and types are three separate namespaces.
 */
export type Name = string;

/** A stretch of the module's source file. Lines and columns count from 1; the end is exclusive. */
export interface Span {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

const MODULE_PREFIX = /^(?:[^\s.!-&(-/:-@[-^`-~]|[A-Z])[^\s.!-&(-/:-@[-^`{-~]*\.(?=.)/;

function qualifierLength(name: Name): number {
  let length = 0;
  for (let match = MODULE_PREFIX.exec(name); match; match = MODULE_PREFIX.exec(name.slice(length))) {
    length += match[0].length;
  }
  return length;
}

/** `Data.List.map` gives `Data.List`. A built-in or local name gives the empty string. */
export function moduleOf(name: Name): string {
  return name.slice(0, Math.max(0, qualifierLength(name) - 1));
}

/** `Data.List.map` gives `map`. */
export function unqualified(name: Name): string {
  return name.slice(qualifierLength(name));
}

function suffixStart(name: Name): number {
  let index = name.length - 1;
  while (index > 0 && name.charCodeAt(index) >= 48 && name.charCodeAt(index) <= 57) index--;
  return index > 0 && index < name.length - 1 && name[index] === "%" ? index : name.length;
}

/** `xs%12` gives `xs`. */
export function stemOf(name: Name): string {
  return name.slice(0, suffixStart(name));
}

/** `xs%12` gives 12, and `xs` gives 0. */
export function suffixOf(name: Name): number {
  const start = suffixStart(name);
  return start === name.length ? 0 : Number(name.slice(start + 1));
}
