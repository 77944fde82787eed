import type { Name } from "../language/names.ts";

/** What a function does with its arguments, when it is called with all of them. Plain data. */
export interface Signature {
  /** One for each value argument. */
  readonly arguments: readonly Demand[];
  /** A saturated call never returns, and has no effect that must be kept. */
  readonly diverges: boolean;
}

/** How a value is used. Code that diverges is both `strict` and `absent` in whatever it does not mention. */
export interface Demand {
  /** It is evaluated for certain. */
  readonly strict: boolean;
  /** It is never used. */
  readonly absent: boolean;
  /** Whether its constructor cell is needed, beyond its fields. 0: no. 1: only to be returned. 2: yes. */
  readonly box: 0 | 1 | 2;
  readonly parts: UniformParts | ShapedParts;
}

/** The same holds for all its fields or results, to any depth. */
export interface UniformParts {
  readonly shape: null;
  readonly strict: boolean;
  readonly absent: boolean;
}

/** The fields of a type's only constructor; or, where `shape` is `->`, the result of calling it with one argument. */
export interface ShapedParts {
  readonly shape: Name;
  readonly demands: readonly Demand[];
}
