/** What the checker knows of each declared type, constructor, class and instance. */
import type { Name, Span } from "@whittle/core-ir";
import type { Kind, Type, TypeVariable } from "./type.ts";

export type TypeEntity = DataType | SynonymEntity | Family | Class | OpaqueType;

interface Declared {
  readonly name: Name;
  ownKind: Kind;
  readonly parameters: readonly TypeVariable[];
}

export type Role = "nominal" | "representational" | "phantom";

/** A data type, a newtype, or the type that holds the constructors of one instance of a data family. */
export interface DataType extends Declared {
  readonly sort: "data";
  readonly isNewtype: boolean;
  constructors: readonly DataConstructor[];
  roles: readonly Role[];
  /** The type that programs see, over the parameters: `Maybe a`, or `Trie (a, b) v` for an instance of a family. */
  readonly head: Type;
  readonly isFamilyInstance: boolean;
}

export interface ConstructorField {
  readonly label: Name | null;
  readonly type: Type;
  readonly strict: boolean;
  /** What an UNPACK or NOUNPACK pragma says. */
  readonly unpack: boolean | null;
}

/**
 * Its wrapper has the type `forall parameters existentials. equalities -> context -> fields -> T parameters`, where
 * the parameters are those of its owner.
 */
export interface DataConstructor {
  readonly name: Name;
  readonly owner: DataType;
  readonly tag: number;
  readonly existentials: readonly TypeVariable[];
  /** What a GADT constructor says of its owner's parameters. Each is an `Equal# left right`. */
  readonly equalities: readonly Type[];
  readonly context: readonly Type[];
  readonly fields: readonly ConstructorField[];
  /** It was declared between its two fields. */
  readonly isInfix: boolean;
  /** Its type as programs see it. */
  readonly signature: Type;
  /** The parameters and existentials, in terms of the variables that the signature binds. */
  readonly typeArguments: readonly Type[];
}

export interface SynonymEntity extends Declared {
  readonly sort: "synonym";
  body: Type;
}

/** `F arguments = result` for all values of the variables. */
export interface Equation {
  readonly variables: readonly TypeVariable[];
  readonly arguments: readonly Type[];
  readonly result: Type;
}

export interface Family extends Declared {
  readonly sort: "family";
  /** Its instances are data types, so it is as injective as one. */
  readonly isData: boolean;
  /** Of a closed family, in order. */
  equations: readonly Equation[] | null;
  /** Of an associated family: what holds for an instance that is silent. */
  fallback: Equation | null;
}

export interface Method {
  readonly name: Name;
  /** Over the parameters of the class, without the class's own constraint. */
  readonly type: Type;
  /** The top-level binding of its default, of type `forall parameters. Class parameters => defaultType`. */
  readonly defaultName: Name | null;
  readonly defaultType: Type;
  /** Its default is marked INLINE, and so then is the method of each instance that takes the default. */
  readonly inlinesDefault: boolean;
}

/** The positions of the parameters that determine, and of those that are determined. */
export interface Dependency {
  readonly from: readonly number[];
  readonly to: readonly number[];
}

/** The methods that an instance must define. */
export type Requirement = Name | { readonly all: boolean; readonly of: readonly Requirement[] };

/** Its dictionary has a field for each superclass, and then one for each method. */
export interface Class extends Declared {
  readonly sort: "class";
  superclasses: readonly Type[];
  methods: readonly Method[];
  readonly dependencies: readonly Dependency[];
  readonly families: readonly Name[];
  minimal: Requirement;
}

/** A built-in type, or a promoted constructor. */
export interface OpaqueType extends Declared {
  readonly sort: "opaque";
}

export interface ClassInstance {
  /** Its dictionary function, of type `forall variables. context => className arguments`. */
  readonly name: Name;
  readonly className: Name;
  readonly variables: readonly TypeVariable[];
  context: readonly Type[];
  readonly arguments: readonly Type[];
  readonly overlapping: boolean;
  readonly overlappable: boolean;
  readonly incoherent: boolean;
  /** Null for an instance of another module. */
  readonly span: Span | null;
}
