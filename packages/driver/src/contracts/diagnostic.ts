import type { Span } from "@whittle/core-ir";

/** A message for the user. The driver adds the source line and the caret. */
export interface Diagnostic {
  readonly severity: "error" | "warning" | "note";
  readonly file: string | null;
  readonly span: Span | null;
  /** The cause. It may have several lines. */
  readonly message: string;
}
