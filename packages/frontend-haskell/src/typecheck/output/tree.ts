/**
 * The typed tree that the checker hands to the desugarer. Every type abstraction, type application, dictionary and
 * cast is written out; a dictionary is an ordinary expression. Local names are unique in the module.
 *
 * Records, selectors, sequences, `do`, negation and left sections are already calls, cases and lambdas.
 */
import type { Activation, InlinePragma, Json, Name, Span } from "@whittle/core-ir";
import type { Renamed } from "../../rename/result.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { Class, DataConstructor, DataType } from "../types/entities.ts";
import type { Type, TypeVariable } from "../types/type.ts";

export interface Variable {
  readonly name: Name;
  readonly type: Type;
  readonly span: Span | null;
}

/** Dictionaries that the solver built, in any order. They may be recursive, and some may be unused. */
export type EvidenceBindings = readonly { readonly variable: Variable; readonly value: Expression }[];

/** `\@typeVariables givens -> letrec evidence in …`. Any of the three may be empty. */
export interface Abstraction {
  readonly typeVariables: readonly TypeVariable[];
  readonly givens: readonly Variable[];
  readonly evidence: EvidenceBindings;
}

/**
 * A local variable of type `Equal# a b`; or, if `boxed`, a dictionary of `Equal a b` or `Coercible a b`. In Core each
 * of those two classes is a data type whose one constructor has the class's name, and that evidence as its one field.
 * The dictionary must be taken apart at the cast.
 */
export interface Assumption {
  readonly boxed: boolean;
  readonly evidence: Expression;
  readonly type: Type;
}

/** Why two types are equal. */
export interface Proof {
  readonly assumptions: Assumption[];
}

/** The two types often turn out to be the same, and then there is nothing to do. */
export interface Coercion {
  readonly from: Type;
  readonly to: Type;
  readonly reason: "equality" | "newtype";
  readonly proof: Proof;
}

/** Here `integer` is a plain `Integer` and `string` a plain `String`, and the sort is never `rational`. */
export type Literal = Syntax.Literal;

/** In lowest terms, with a positive denominator. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/**
 * `fromInteger n`, or `fromRational q`. The dictionary is of `Num` or `Fractional`; it is null where the checker saw
 * at once that the type is `Int`, `Integer`, `Word`, `Double` or `Float`. The type may turn out to be one later, too.
 */
export interface NumberLiteral {
  readonly kind: "number";
  readonly value: bigint | Fraction;
  readonly type: Type;
  readonly dictionary: Expression | null;
}

export type Expression =
  | { readonly kind: "local"; readonly name: Name }
  /** A top-level value of any module, a method, or a primop (`GHC.Prim.+#`), maybe not saturated. */
  | { readonly kind: "global"; readonly name: Name }
  /** The wrapper, or a newtype's cast. It always stands under an `instantiate` with all its types and evidence. */
  | { readonly kind: "constructor"; readonly constructor: DataConstructor }
  | { readonly kind: "literal"; readonly literal: Literal }
  | NumberLiteral
  /** `callee @types evidence` */
  | {
      readonly kind: "instantiate";
      readonly callee: Expression;
      readonly types: readonly Type[];
      readonly evidence: readonly Expression[];
    }
  /** `type` is that of the whole call, and `argumentTypes` tell which arguments are unlifted. */
  | {
      readonly kind: "apply";
      readonly callee: Expression;
      readonly arguments: readonly Expression[];
      readonly argumentTypes: readonly Type[];
      readonly type: Type;
      readonly span: Span | null;
    }
  | { readonly kind: "abstract"; readonly abstraction: Abstraction; readonly body: Expression }
  /** A lambda, a `\case`, or the equations of a binding. With no parameters it is just guards and `where`. */
  | { readonly kind: "function"; readonly matches: Matches }
  | { readonly kind: "case"; readonly scrutinee: Expression; readonly matches: Matches }
  | {
      readonly kind: "if";
      readonly condition: Expression;
      readonly consequent: Expression;
      readonly alternative: Expression;
      readonly type: Type;
    }
  | { readonly kind: "let"; readonly groups: readonly BindingGroup[]; readonly body: Expression; readonly type: Type }
  /** `(operator operand)`, where the operator has the type `leftType -> operandType -> type`. */
  | {
      readonly kind: "rightSection";
      readonly operator: Expression;
      readonly operand: Expression;
      readonly leftType: Type;
      readonly operandType: Type;
      readonly type: Type;
    }
  | { readonly kind: "list"; readonly elements: readonly Expression[]; readonly elementType: Type }
  | {
      readonly kind: "comprehension";
      readonly qualifiers: readonly Qualifier[];
      readonly element: Expression;
      readonly elementType: Type;
    }
  | { readonly kind: "unboxedTuple"; readonly components: readonly Expression[]; readonly types: readonly Type[] }
  | { readonly kind: "unboxedSum"; readonly index: number; readonly value: Expression; readonly types: readonly Type[] }
  | { readonly kind: "cast"; readonly expression: Expression; readonly coercion: Coercion }
  /** The superclass at this position, from a dictionary of `owner types`. */
  | {
      readonly kind: "superclass";
      readonly owner: Class;
      readonly index: number;
      readonly types: readonly Type[];
      readonly dictionary: Expression;
    }
  /** Raises the exception for a missing method or field, or an update of a field that the value does not have. */
  | {
      readonly kind: "failure";
      readonly cause: "method" | "field" | "selector" | "update";
      readonly message: string;
      readonly type: Type;
      readonly span: Span;
    }
  /** `{-# SCC name #-} body` */
  | { readonly kind: "costCentre"; readonly name: string; readonly body: Expression; readonly type: Type }
  | Hole;

/** Stands for what the checker found out later. It is filled by the time the tree is handed over. */
export interface Hole {
  readonly kind: "hole";
  filling: Expression | null;
}

/** For messages. A `generated` match gets no warnings, and neither does anything inside a derived binding. */
export type MatchSite =
  | { readonly kind: "function"; readonly name: string }
  | { readonly kind: "lambda" | "case" | "multiWayIf" | "patternBinding" | "generated" };

export interface Matches {
  readonly site: MatchSite;
  readonly parameterTypes: readonly Type[];
  readonly resultType: Type;
  readonly clauses: readonly Clause[];
  readonly span: Span;
}

export interface Clause {
  readonly patterns: readonly Pattern[];
  /** Its `where`. */
  readonly groups: readonly BindingGroup[];
  readonly alternatives: readonly { readonly guards: readonly Qualifier[]; readonly body: Expression }[];
  readonly span: Span;
}

/** In a guard, `bind` matches the value, of type `type`. In a comprehension it draws from a list of `type`. */
export type Qualifier =
  | { readonly kind: "bind"; readonly pattern: Pattern; readonly value: Expression; readonly type: Type }
  | { readonly kind: "let"; readonly groups: readonly BindingGroup[] }
  | { readonly kind: "test"; readonly condition: Expression };

export type Pattern =
  | { readonly kind: "wildcard" }
  | { readonly kind: "variable"; readonly variable: Variable }
  | { readonly kind: "as"; readonly variable: Variable; readonly pattern: Pattern }
  | { readonly kind: "bang" | "lazy"; readonly pattern: Pattern }
  | ConstructorPattern
  | { readonly kind: "list"; readonly elements: readonly Pattern[]; readonly elementType: Type }
  | { readonly kind: "unboxedTuple"; readonly components: readonly Pattern[]; readonly types: readonly Type[] }
  | { readonly kind: "unboxedSum"; readonly index: number; readonly pattern: Pattern; readonly types: readonly Type[] }
  | { readonly kind: "literal"; readonly literal: Literal }
  /** Matches if `(==) @type equality x literal`. The dictionary of `Eq` is null where the literal's own is. */
  | { readonly kind: "number"; readonly literal: NumberLiteral; readonly equality: Expression | null }
  /** Matches `view x`, of type `type`. Overloaded strings and `n+k` are views too. */
  | { readonly kind: "view"; readonly view: Expression; readonly pattern: Pattern; readonly type: Type }
  /** Matches the value after the cast. */
  | { readonly kind: "cast"; readonly coercion: Coercion; readonly pattern: Pattern };

/** Tuples and newtypes too. */
export interface ConstructorPattern {
  readonly kind: "constructor";
  readonly constructor: DataConstructor;
  /** For the parameters of its owner. */
  readonly types: readonly Type[];
  /** Its existentials; its equalities and then its context; and evidence for all that follows in the clause. */
  readonly abstraction: Abstraction | null;
  /** One for each field, in order. */
  readonly fields: readonly Pattern[];
  readonly fieldTypes: readonly Type[];
}

export interface BindingPragmas {
  readonly inline: InlinePragma | null;
  readonly conlike: boolean;
  readonly role: "selector" | null;
  /** The compiler wrote it. */
  readonly derived: boolean;
}

export type Binding =
  | {
      readonly kind: "value";
      readonly variable: Variable;
      readonly value: Expression;
      readonly pragmas: BindingPragmas;
    }
  /** Lazy, unless the pattern is banged, is unlifted, or binds an unlifted variable. */
  | {
      readonly kind: "pattern";
      readonly pattern: Pattern;
      readonly value: Expression;
      readonly type: Type;
      readonly span: Span;
    }
  | GeneralisedBinding;

/**
 * Bindings whose types were inferred. Under the abstraction they bind monomorphic variables, and refer to each other
 * by those local names. Pragmas stay on the inner bindings.
 */
export interface GeneralisedBinding {
  readonly kind: "generalised";
  readonly abstraction: Abstraction;
  readonly bindings: readonly Exclude<Binding, GeneralisedBinding>[];
  readonly exports: readonly Export[];
}

/** `outer = \@typeVariables givens -> inner`, with the abstraction of its group, unless `adapter` says otherwise. */
export interface Export {
  readonly outer: Variable;
  readonly inner: Variable;
  /** Then `outer` is `body`, in which `whole`, a local variable, stands for `inner` under the group's abstraction. */
  readonly adapter: { readonly whole: Variable; readonly body: Expression } | null;
}

/** Each group sees only itself, if it is recursive, and those before it. */
export interface BindingGroup {
  readonly recursive: boolean;
  readonly bindings: readonly Binding[];
}

/**
 * Each field of the dictionary is a top-level binding among the module's, of type
 * `forall variables. context => type of the field`.
 */
export interface InstanceDefinition {
  readonly name: Name;
  readonly owner: Class;
  readonly variables: readonly TypeVariable[];
  readonly context: readonly Type[];
  readonly arguments: readonly Type[];
  /** The superclasses, and then the methods. */
  readonly fields: readonly Name[];
  readonly span: Span;
}

/** The left side's dictionaries are among the givens, each a variable of its own, and it needs no evidence. */
export interface Rule {
  readonly name: string;
  readonly activation: Activation;
  readonly abstraction: Abstraction;
  readonly parameters: readonly Variable[];
  readonly left: Expression;
  readonly right: Expression;
  readonly span: Span;
}

/** Newtypes in the type are not yet unwrapped. It has been checked that C can take and give these types. */
export interface ForeignImport {
  readonly declaration: Syntax.ForeignImport;
  readonly type: Type;
}

export interface TypedModule {
  readonly dataTypes: readonly DataType[];
  readonly classes: readonly Class[];
  /** The families. Each needs an abstract declaration in Core. */
  readonly abstractTypes: readonly Name[];
  readonly instances: readonly InstanceDefinition[];
  /** In any order. Inside a generalised one the variables are local. With selectors, default methods and the fields of instances. */
  readonly bindings: readonly Binding[];
  readonly foreignImports: readonly ForeignImport[];
  readonly rules: readonly Rule[];
  /** A top-level function or an instance at the type of a SPECIALISE pragma: `\@b -> f @Int @b dictionary`. */
  readonly specialisations: readonly Expression[];
  /** Of a program's root: `main`, and the `t` of its type `IO t`. */
  readonly main: { readonly value: Expression; readonly resultType: Type } | null;
  /** The entries for the interface. Their keys all start with `types:`. */
  readonly tables: ReadonlyMap<string, Json>;
  readonly renamed: Renamed;
  /** A local name that nothing else in the module has. */
  fresh(stem: string): Name;
  /** The type of any top-level value. */
  globalType(name: Name): Type;
  /** Any constructor, such as those of `Bool` and of tuples. */
  dataConstructor(name: Name): DataConstructor;
  lookupClass(name: Name): Class;
}
