/**
 * The terms of STG: Core without types, in which every allocation, evaluation and call is spelled out.
 *
 * - Operands are atoms. Nothing nests but closures: where Core has a `case` of a `case`, STG has a join point.
 * - Unboxed tuples and sums are gone: an expression gives any number of values, and a sum is a tag and some slots.
 * - Values without width are gone, except that they still count as the parameters and arguments of functions.
 * - A variable is one object, shared by its binder and all its occurrences, inside and outside closures.
 *
 * What is marked "derived" is filled in after the last pass, so a pass neither reads nor maintains it.
 */
import type { BackendPrimopName, ForeignImport, Literal, Name, Span } from "@whittle/core-ir";

/** `lifted` may be a thunk, `pointer` is a heap object that never is, and the collector ignores the rest. */
export type Kind = "lifted" | "pointer" | "word" | "double" | "float";

export interface Variable {
  readonly kind: "variable";
  /** Unique in the module. */
  readonly id: number;
  /** Only for reading. */
  readonly name: string;
  readonly holds: Kind;
  /**
   * It is lifted, and holds exactly what evaluating it would give (tag and all), so it needs no test. Passes see this
   * set only where it is plain from the binder; tag inference sets the rest.
   */
  readonly evaluated: boolean;
}

/** A top-level closure of this module or another. `StgModule.shapes` says what it is. */
export interface Global {
  readonly kind: "global";
  readonly name: Name;
}

/** A constructor that has no fields at run time. */
export interface Nullary {
  readonly kind: "nullary";
  readonly constructor: Constructor;
}

/** A value that is never looked at, but that the collector may meet. It counts as evaluated. */
export interface Absent {
  readonly kind: "absent";
  readonly holds: Kind;
}

/** An `integer` literal is lifted and evaluated. A `string` literal is the address of its bytes. */
export type Atom = Variable | Global | Literal | Nullary | Absent;

/** A parameter or argument without width, such as the state token. It counts towards arity and is never passed. */
export interface Void {
  readonly kind: "void";
}

export interface Constructor {
  readonly name: Name;
  /** Its position in its type, from 0. */
  readonly tag: number;
  /** How many constructors its type has. */
  readonly familySize: number;
  readonly fields: readonly Kind[];
  /** For each field, whether it is lifted and always holds an evaluated value. */
  readonly strict: readonly boolean[];
}

export type Expression = Allocate | Bind | Switch | Join | Jump | Return | Tail | Unreachable;

/** Allocates closures, which may mention each other only if `recursive` is set. */
export interface Allocate {
  readonly kind: "allocate";
  readonly recursive: boolean;
  readonly allocations: readonly Allocation[];
  readonly body: Expression;
}

export interface Allocation {
  readonly variable: Variable;
  readonly closure: Closure;
}

/** Runs an operation and names its results. */
export interface Bind {
  readonly kind: "bind";
  readonly results: readonly Variable[];
  readonly operation: Operation;
  readonly body: Expression;
}

/**
 * Branches on a word, or on the constructor of a value that is already evaluated. It has at least one alternative,
 * and all are of one kind. With no fallback, a value that none of them matches cannot occur.
 */
export interface Switch {
  readonly kind: "switch";
  readonly scrutinee: Atom;
  readonly alternatives: readonly Alternative[];
  readonly fallback: Expression | null;
}

export type Alternative = ConstructorAlternative | LiteralAlternative;

export interface ConstructorAlternative {
  readonly kind: "constructorAlternative";
  readonly constructor: Constructor;
  /** Null where the field is not used. */
  readonly fields: readonly (Variable | null)[];
  readonly body: Expression;
}

export interface LiteralAlternative {
  readonly kind: "literalAlternative";
  /** The 64 bits, read as a signed number. */
  readonly value: bigint;
  readonly body: Expression;
}

/** Labels within one closure's code. They may jump to each other only if `recursive` is set. */
export interface Join {
  readonly kind: "join";
  readonly recursive: boolean;
  readonly points: readonly JoinPoint[];
  readonly body: Expression;
}

export interface JoinPoint {
  /** Unique in the module. */
  readonly id: number;
  readonly name: string;
  readonly parameters: readonly Variable[];
  /** As for a function. */
  readonly strict: readonly number[];
  readonly body: Expression;
}

export interface Jump {
  readonly kind: "jump";
  /** The `id` of a join point. */
  readonly target: number;
  readonly arguments: readonly Atom[];
}

/** Leaves the closure with these values as they are. Where the one result is of a lifted type, it is evaluated. */
export interface Return {
  readonly kind: "return";
  readonly values: readonly Atom[];
}

/** Leaves the closure with the results of an operation, and keeps no frame. */
export interface Tail {
  readonly kind: "tail";
  readonly operation: Call | Evaluate;
  /** Derived: it never returns, as a call of `error` does not, so the way here is probably cold. */
  readonly diverges: boolean;
}

/** Control never arrives here: it follows `raise#`, for example. */
export interface Unreachable {
  readonly kind: "unreachable";
}

export type Operation = Call | Evaluate | PrimopCall | ForeignCall | Enumerate;

export interface Call {
  readonly kind: "call";
  /** Unless there is a `target`, it may be a thunk, a partial application or a function of any arity. */
  readonly callee: Atom;
  readonly arguments: readonly (Atom | Void)[];
  /** Derived: the callee is the function with this `label`, and has exactly this many parameters. */
  readonly target: Name | null;
  readonly span: Span | null;
}

/** Gives the value of a lifted atom that may be a thunk. */
export interface Evaluate {
  readonly kind: "evaluate";
  readonly value: Atom;
}

/**
 * Arguments and results without width are left out. `Integer` arguments, and that of `dataToTag#`, are evaluated.
 * `touch#` has one argument.
 */
export interface PrimopCall {
  readonly kind: "primop";
  readonly name: StgPrimopName;
  readonly arguments: readonly Atom[];
}

export type StgPrimopName = Exclude<BackendPrimopName, "tagToEnum#" | "unreachable#">;

/** One argument for each of the declaration's parameters, and one result unless that is `void`. */
export interface ForeignCall {
  readonly kind: "foreign";
  readonly declaration: ForeignImport;
  readonly arguments: readonly Atom[];
}

/** Gives the constructor with this tag, of a type whose constructors are all nullary. */
export interface Enumerate {
  readonly kind: "enumerate";
  readonly constructors: readonly Constructor[];
  readonly tag: Atom;
}

export type Closure = FunctionClosure | Thunk | Construct;

interface Code {
  /** Unique in the program. For a top-level closure, it is the definition's name. */
  readonly label: Name;
  /** Derived: the variables that it captures. Its own variable is not among them, though the body may use it. */
  readonly free: readonly Variable[];
  readonly body: Expression;
  readonly span: Span | null;
}

/**
 * Has at least one parameter. A parameter that is `evaluated` needs nothing of a back end: every use of such a
 * function is a call with a `target`, which passes an evaluated value.
 */
export interface FunctionClosure extends Code {
  readonly kind: "function";
  readonly parameters: readonly (Variable | Void)[];
  /** The positions of the parameters that a pass wants callers to evaluate, in that order. Not for back ends. */
  readonly strict: readonly number[];
}

export interface Thunk extends Code {
  readonly kind: "thunk";
  /** False if it is entered at most once. */
  readonly updatable: boolean;
  /** Its code is worth trying where it is allocated, up to the first thunk or call. A back end may ignore this. */
  readonly eager: boolean;
  /** Derived: what the body amounts to, where thunks can share their code. A back end may ignore it. */
  readonly form: ThunkForm | null;
}

export type ThunkForm =
  /** Evaluates `free[0]`, whose type has this one constructor, and then its lifted field. */
  | { readonly kind: "selector"; readonly constructor: Constructor; readonly field: number }
  /** Calls a top-level function of one parameter on a string literal. It captures nothing. */
  | { readonly kind: "string"; readonly callee: Name; readonly value: string };

/** Has at least one field. The arguments of its strict fields are evaluated. */
export interface Construct {
  readonly kind: "construct";
  readonly constructor: Constructor;
  readonly arguments: readonly Atom[];
}
