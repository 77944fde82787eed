/** What the renamer hands to the type checker. */
import type { Json, Name } from "@whittle/core-ir";
import type { Fixity, Module } from "../syntax/tree.ts";

/**
 * It exists only for a module with no error of naming: every name is resolved, nothing is defined twice, signatures
 * and pragmas have their bindings, an instance defines only methods of its class, and each piece of syntax has its
 * extension. Whatever needs kinds or types, cycles of synonyms and superclasses too, is left to the checker.
 */
export interface Renamed {
  readonly module: Module;
  /** The values, fields, methods and constructors of this module that it exports. */
  readonly exportedValues: ReadonlySet<Name>;
  /** What `main` means here, which may be an import. Set only for the root of a program. */
  readonly main: Name | null;
  /** No local name has a suffix as high as this. */
  readonly nextSuffix: number;
  /** Of a top-level value or constructor of any module, as derived `Show` and `Read` need it. */
  fixityOf(name: Name): Fixity;
  /** Whether a data constructor can be named here in some way, as `coerce` and standalone deriving ask. */
  isConstructorInScope(name: Name): boolean;
  /** As they can be written, for completion. */
  namesInScope(): string[];
  /** The renamer's entries for the interface. Their keys all start with `names:`. */
  readonly tables: ReadonlyMap<string, Json>;
}
