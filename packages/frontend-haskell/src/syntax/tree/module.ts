/** A module: its header, and its declarations sorted by what they declare, each sort in the order of the source. */
import type { Name, Span } from "@whittle/core-ir";
import type { Extensions } from "../extensions.ts";
import type { Bindings } from "./bindings.ts";
import type {
  DefaultDeclaration,
  FamilyInstance,
  ForeignImport,
  ImportedSpecialisation,
  InstanceDeclaration,
  RoleAnnotation,
  Rule,
  StandaloneDeriving,
  TypeDeclaration,
} from "./declarations.ts";
import type { Located } from "./types.ts";

export interface Module {
  readonly name: string;
  readonly file: string;
  /** Of its name in the header. Null if it has no header. */
  readonly span: Span | null;
  readonly extensions: Extensions;
  /** The flags of its OPTIONS_GHC pragmas, after those of the command line. */
  readonly options: readonly string[];
  /** As written. What they come to is in the renamer's result. */
  readonly exports: readonly (Item | ModuleExport)[] | null;
  /** The implicit import of the Prelude too. */
  readonly imports: readonly Import[];
  /**
   * After renaming, each group mentions only itself and earlier ones. Of a class, that counts its superclasses and
   * signatures; of a data type, not its `deriving` clause. The parser puts all in one group.
   */
  readonly typeGroups: readonly (readonly TypeDeclaration[])[];
  readonly familyInstances: readonly FamilyInstance[];
  readonly instances: readonly InstanceDeclaration[];
  readonly derivings: readonly StandaloneDeriving[];
  readonly roles: readonly RoleAnnotation[];
  readonly defaults: DefaultDeclaration | null;
  readonly foreignImports: readonly ForeignImport[];
  readonly bindings: Bindings;
  readonly rules: readonly Rule[];
  /** Renamer. */
  readonly specialisations: readonly ImportedSpecialisation[];
}

export interface Import {
  /** Null for the implicit one. */
  readonly span: Span | null;
  readonly module: string;
  readonly qualified: boolean;
  /** The qualifier of its names: what follows `as`, or else the module's name. */
  readonly alias: string;
  readonly hiding: boolean;
  readonly items: readonly Item[] | null;
}

/** An entry in a list of imports or exports: `x`, `T`, `T(..)` or `T(A, b)`. */
export interface Item {
  readonly kind: "value" | "type";
  readonly span: Span;
  readonly name: Name;
  readonly children: "all" | readonly Located[] | null;
}

export interface ModuleExport {
  readonly kind: "module";
  readonly span: Span;
  readonly name: string;
}
