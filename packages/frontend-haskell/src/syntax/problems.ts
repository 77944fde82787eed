/** How reading and renaming a module report what is wrong with it. */
import type { Span } from "@whittle/core-ir";
import type { ScanContext } from "@whittle/driver";

/** Beyond this many errors, more are only noise, and finding suggestions for them takes time. */
const MOST_ERRORS = 50;

/** Thrown where reading cannot go on. */
export class SyntaxFailure extends Error {
  readonly span: Span;

  constructor(span: Span, message: string) {
    super(message);
    this.span = span;
  }
}

interface Problem {
  readonly span: Span | null;
  readonly message: string;
}

function bySourceOrder({ span: a }: Problem, { span: b }: Problem): number {
  return (a?.line ?? 0) - (b?.line ?? 0) || (a?.column ?? 0) - (b?.column ?? 0);
}

/** Collects a module's errors, and hands them over in the order of the source. */
export class Problems {
  private readonly errors: Problem[] = [];

  get any(): boolean {
    return this.errors.length > 0;
  }

  get full(): boolean {
    return this.errors.length >= MOST_ERRORS;
  }

  add(span: Span | null, message: string): void {
    const repeats = (error: Problem) => error.message === message && error.span?.line === span?.line;
    if (!this.full && !this.errors.some(repeats)) this.errors.push({ span, message });
  }

  mentions(words: RegExp): boolean {
    return this.errors.some(({ message }) => words.test(message));
  }

  /** Of two ways to read one text, whether this one met its first error no sooner. */
  reachesAsFarAs(other: Problems): boolean {
    return bySourceOrder(this.errors[0], other.errors[0]) >= 0;
  }

  /** Records a `SyntaxFailure`, and throws anything else again. */
  addFailure(thrown: unknown): void {
    if (!(thrown instanceof SyntaxFailure)) throw thrown;
    this.add(thrown.span, thrown.message);
  }

  report(file: string, context: Pick<ScanContext, "report">): void {
    const sorted = this.errors.toSorted(bySourceOrder);
    for (const { span, message } of sorted) context.report({ severity: "error", file, span, message });
  }
}

export function spanAt(line: number, column: number, length = 1): Span {
  return { line, column, endLine: line, endColumn: column + length };
}

export function joinSpans(first: Span, last: Span): Span {
  return { line: first.line, column: first.column, endLine: last.endLine, endColumn: last.endColumn };
}
