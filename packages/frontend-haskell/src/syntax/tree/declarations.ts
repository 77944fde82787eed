/** The declarations that stand only at the top level: types, classes, instances, foreign imports and rules. */
import type { Activation, ForeignImport as CoreForeignImport, Name, Span } from "@whittle/core-ir";
import type { Annotation, FunctionBinding, ValueBinder } from "./bindings.ts";
import type { Expression } from "./expressions.ts";
import type { Located, Type, TypeBinder } from "./types.ts";

export type TypeDeclaration = DataDeclaration | SynonymDeclaration | ClassDeclaration | FamilyDeclaration;

/** What `data` and `data instance` share. */
export interface DataDefinition {
  readonly isNewtype: boolean;
  /** The context of `data Eq a => Set a`. */
  readonly context: readonly Type[];
  /** The kind after the parameters, in `data T a :: Type -> Type`. */
  readonly resultKind: Type | null;
  readonly constructors: readonly Constructor[];
  readonly deriving: readonly DerivedClass[];
}

export interface DataDeclaration extends DataDefinition {
  readonly kind: "data";
  readonly span: Span;
  readonly name: Name;
  readonly parameters: readonly TypeBinder[];
}

export interface Constructor {
  readonly span: Span;
  readonly name: Name;
  /** Its existential variables; in GADT syntax all of its variables, for the type's are not in scope there. */
  readonly variables: readonly TypeBinder[];
  readonly context: readonly Type[];
  readonly fields: readonly ConstructorField[];
  /** Set in GADT syntax. */
  readonly result: Type | null;
  readonly form: "prefix" | "infix" | "record";
}

export interface ConstructorField {
  /** Several constructors of one type may have the same label. */
  readonly label: Located | null;
  readonly type: Type;
  /** With StrictData taken into account. */
  readonly strict: boolean;
  /** True for UNPACK, false for NOUNPACK. */
  readonly unpack: boolean | null;
}

export type DerivingStrategy = "stock" | "newtype" | null;

/** One class of a `deriving` clause. The arguments are all but the last, as in `MonadState Int`. */
export interface DerivedClass {
  readonly span: Span;
  readonly className: Name;
  readonly arguments: readonly Type[];
  /** Renamer: variables of the arguments that are not the type's own. */
  readonly variables: readonly TypeBinder[];
  readonly strategy: DerivingStrategy;
}

export interface SynonymDeclaration {
  readonly kind: "synonym";
  readonly span: Span;
  readonly name: Name;
  readonly parameters: readonly TypeBinder[];
  readonly type: Type;
}

/** In an associated family, a parameter that is the class's has the very name that it has there. */
export interface FamilyDeclaration {
  readonly kind: "family";
  readonly span: Span;
  readonly name: Name;
  readonly sort: "type" | "data";
  readonly parameters: readonly TypeBinder[];
  readonly resultKind: Type | null;
  /** Set for a closed family. */
  readonly equations: readonly TypeInstance[] | null;
}

export type FamilyInstance = TypeInstance | DataInstance;

interface FamilyInstanceHead {
  readonly span: Span;
  readonly family: Name;
  /** Renamer: the variables of the arguments, without those of an enclosing class instance. */
  readonly variables: readonly TypeBinder[];
  readonly arguments: readonly Type[];
}

export interface TypeInstance extends FamilyInstanceHead {
  readonly kind: "typeInstance";
  readonly result: Type;
}

export interface DataInstance extends FamilyInstanceHead, DataDefinition {
  readonly kind: "dataInstance";
}

export interface ClassDeclaration {
  readonly kind: "class";
  readonly span: Span;
  readonly name: Name;
  readonly parameters: readonly TypeBinder[];
  readonly superclasses: readonly Type[];
  /** Functional dependencies, between names of parameters. */
  readonly dependencies: readonly { readonly from: readonly Located[]; readonly to: readonly Located[] }[];
  readonly methods: readonly Method[];
  /** The binder of each has the name of its method, and no signature. */
  readonly defaults: readonly FunctionBinding[];
  readonly families: readonly FamilyDeclaration[];
  /** Each has variables of its own. */
  readonly familyDefaults: readonly TypeInstance[];
  readonly minimal: MinimalFormula | null;
  /** Parser only. */
  readonly annotations: readonly Annotation[];
}

export interface Method {
  readonly span: Span;
  readonly name: Name;
  /** The class's parameters are free in both types. */
  readonly type: Type;
  readonly defaultSignature: Type | null;
}

export type MinimalFormula =
  | { readonly kind: "method"; readonly span: Span; readonly name: Name }
  | { readonly kind: "all" | "any"; readonly parts: readonly MinimalFormula[] };

/** `forall variables. context => className arguments`. */
export interface InstanceHead {
  readonly span: Span;
  readonly variables: readonly TypeBinder[];
  readonly context: readonly Type[];
  readonly className: Name;
  readonly arguments: readonly Type[];
}

/** From the instance's pragma, or else from the module's extensions. */
export type Overlap = "overlappable" | "overlapping" | "overlaps" | "incoherent" | null;

export interface InstanceDeclaration {
  readonly span: Span;
  readonly head: InstanceHead;
  readonly overlap: Overlap;
  /** The binder of each has the name of the class's method. Its signature is that of InstanceSigs. */
  readonly methods: readonly FunctionBinding[];
  readonly familyInstances: readonly FamilyInstance[];
  /** From `SPECIALISE instance`. */
  readonly specialisations: readonly InstanceHead[];
  /** Parser only. */
  readonly annotations: readonly Annotation[];
}

export interface StandaloneDeriving {
  readonly span: Span;
  readonly head: InstanceHead;
  readonly overlap: Overlap;
  readonly strategy: DerivingStrategy;
}

export interface DefaultDeclaration {
  readonly span: Span;
  readonly types: readonly Type[];
}

export interface ForeignImport extends Pick<CoreForeignImport, "form" | "symbol" | "convention" | "header"> {
  readonly span: Span;
  readonly name: Name;
  readonly type: Type;
}

export interface Rule {
  readonly span: Span;
  readonly name: string;
  readonly activation: Activation;
  /** Those that are written, and after renaming also those that are free in the parameters' types. */
  readonly typeVariables: readonly TypeBinder[];
  readonly parameters: readonly { readonly name: Name; readonly span: Span; readonly type: Type | null }[];
  /** After renaming, a top-level variable or an application of one. */
  readonly left: Expression;
  readonly right: Expression;
}

/** `type role T nominal _`. Null stands for `_`. */
export interface RoleAnnotation {
  readonly span: Span;
  readonly name: Name;
  readonly roles: readonly ("nominal" | "representational" | "phantom" | null)[];
}

/** A SPECIALISE pragma for a function of another module. Those of this module's are on their `ValueBinder`. */
export interface ImportedSpecialisation extends Pick<ValueBinder, "name" | "span"> {
  readonly type: Type;
}
