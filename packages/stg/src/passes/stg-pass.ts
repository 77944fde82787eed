/** The frame that the passes of this package share. */
import type { Options, Pass, PassContext } from "@whittle/core-ir";
import * as make from "../language/make.ts";
import type { Definition, StgModule } from "../language/module.ts";
import type { Closure } from "../language/terms.ts";
import type { Rewriter } from "../traverse/rewriter.ts";
import { forEachNested } from "../traverse/walk.ts";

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

/** Whether the code of a definition allocates a closure of this kind. Looking is far cheaper than copying. */
export function allocates({ closure }: Definition, kind: Closure["kind"]): boolean {
  let found = false;
  forEachNested(closure, (expression) => {
    found ||= expression.kind === "allocate" && expression.allocations.some((each) => each.closure.kind === kind);
  });
  return found;
}

export const allocatesThunks = (definition: Definition): boolean => allocates(definition, "thunk");

/** Leaves alone those that the pass has no concern with. */
export function rewriteDefinitions(
  definitions: readonly Definition[],
  rewriter: Rewriter,
  concerns: (definition: Definition) => boolean,
): Definition[] {
  return definitions.map((definition) => {
    const { name, exported, closure } = definition;
    return concerns(definition)
      ? { name, exported, closure: rewriter.closure(closure, make.global(name)) }
      : definition;
  });
}
