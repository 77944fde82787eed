/** What a function does with its arguments and what it returns, when it is called with all of them. */
export interface Signature {
  /** One for each value argument. */
  readonly arguments: readonly Demand[];
  /** A saturated call never returns, and has no effect that must be kept. */
  readonly diverges: boolean;
}

export interface Demand {
  /** It is evaluated for certain. */
  readonly strict: boolean;
  /** It is never used. */
  readonly absent: boolean;
}
