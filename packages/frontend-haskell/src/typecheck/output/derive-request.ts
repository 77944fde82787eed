/** What the checker tells the code that writes the methods of a derived instance. */
import type { Name, Span } from "@whittle/core-ir";
import type { DataType } from "../types/entities.ts";

export interface DeriveRequest {
  readonly className: Name;
  /** For `Functor` and its kin, the last of its parameters is the one that is mapped over. */
  readonly dataType: DataType;
  /** Of the deriving clause. */
  readonly span: Span;
  /** The precedence of a constructor. */
  precedence(name: Name): number;
  /** A local name that nothing else in the module has. */
  fresh(stem: string): Name;
}
