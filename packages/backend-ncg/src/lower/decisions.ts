/** Chooses among many words: by a table where they are dense, and by a balanced tree of comparisons elsewhere. */
import type { Label } from "../cfg/graph.ts";
import { type Operand, terminator } from "../cfg/instructions.ts";
import type { Builder } from "./builder.ts";

export interface Choice {
  readonly value: bigint;
  readonly target: Label;
}

/** Up to this many choices are tried one after the other: that predicts better than an indirect jump. */
const CHAIN_LENGTH = 4;

/** A table may have this many entries for each choice. */
const TABLE_SPARSENESS = 6n;

/** With no fallback, the scrutinee is one of the choices. */
export function decide(builder: Builder, scrutinee: Operand, choices: readonly Choice[], fallback: Label | null): void {
  const sorted = choices.length <= CHAIN_LENGTH ? choices : choices.toSorted((a, b) => (a.value < b.value ? -1 : 1));
  decideSorted(builder, scrutinee, sorted, fallback);
}

function decideSorted(builder: Builder, scrutinee: Operand, choices: readonly Choice[], fallback: Label | null): void {
  if (choices.length <= CHAIN_LENGTH) {
    chain(builder, choices, fallback, ({ value }, ifTrue, ifFalse) =>
      builder.branch("equal", [scrutinee, value], ifTrue, ifFalse),
    );
    return;
  }
  const least = choices[0].value;
  const width = choices[choices.length - 1].value - least + 1n;
  if (width <= TABLE_SPARSENESS * BigInt(choices.length)) {
    const index = builder.asValue(least === 0n ? scrutinee : builder.compute("subtract", [scrutinee, least]));
    if (fallback !== null) builder.leaveWhen("lessUnsigned", [index, width], false, fallback);
    const targets = new Array<Label>(Number(width)).fill(fallback ?? choices[0].target);
    for (const { value, target } of choices) targets[Number(value - least)] = target;
    builder.finish(terminator("table", [index], targets, null));
    return;
  }
  const middle = choices.length >> 1;
  const [low, high] = [builder.newBlock(), builder.newBlock()];
  builder.branch("less", [scrutinee, choices[middle].value], low, high);
  builder.enter(low);
  decideSorted(builder, scrutinee, choices.slice(0, middle), fallback);
  builder.enter(high);
  decideSorted(builder, scrutinee, choices.slice(middle), fallback);
}

/** Tests the choices in order. With no fallback, the last needs no test. */
export function chain<Tested extends { readonly target: Label }>(
  builder: Builder,
  choices: readonly Tested[],
  fallback: Label | null,
  test: (choice: Tested, ifTrue: Label, ifFalse: Label) => void,
): void {
  const count = fallback === null ? choices.length - 1 : choices.length;
  const last = fallback ?? choices[count].target;
  if (count === 0) builder.jump(last);
  for (let index = 0; index < count; index++) {
    const next = index === count - 1 ? last : builder.newBlock();
    test(choices[index], choices[index].target, next);
    if (next !== last) builder.enter(next);
  }
}
