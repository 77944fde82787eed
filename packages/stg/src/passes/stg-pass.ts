/** The frame that the passes of this package share. */
import type { Options, Pass, PassContext } from "@whittle/core-ir";
import * as make from "../language/make.ts";
import type { Definition, StgModule } from "../language/module.ts";
import type { Rewriter } from "../traverse/rewriter.ts";

export type StgPass<PassOptions = Options> = Pass<PassOptions, StgModule>;

/** The part of a pass's context that asks before each rewrite, and remembers whether there was any. */
export class Permission {
  granted = false;
  readonly #context: PassContext<unknown>;

  constructor(context: PassContext<unknown>) {
    this.#context = context;
  }

  ask(...request: Parameters<PassContext["rewrite"]>): boolean {
    const answer = this.#context.rewrite(...request);
    this.granted ||= answer;
    return answer;
  }
}

export function rewriteDefinitions(definitions: readonly Definition[], rewriter: Rewriter): Definition[] {
  return definitions.map(({ name, exported, closure }) => ({
    name,
    exported,
    closure: closure.kind === "construct" ? closure : rewriter.closure(closure, make.global(name)),
  }));
}
