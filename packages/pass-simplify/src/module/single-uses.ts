/**
 * Chooses the top-level bindings that move to their only use. Such a binding is not simplified where it stands, so it
 * is simplified only once, in its user.
 */
import { type Binding, isValue, type Name, type PassContext } from "@whittle/core-ir";
import { isFunction } from "../engine/atoms.ts";
import type { SimplifyOptions } from "../options.ts";
import type { GlobalTable } from "./globals.ts";
import type { OnlyUse } from "./liveness.ts";
import { mentionsOf } from "./mentions.ts";
import type { TopLevel } from "./top-level.ts";

/** Bindings move into their user only up to this many nodes: the back ends are slow on huge functions. */
const LARGEST_MERGED = 1500;
/** Once lists have fused, a move saves little more than a call, and costs another pass over the whole user. */
const LARGEST_MERGED_LATE = 400;

export class SingleUses {
  readonly #context: PassContext<SimplifyOptions>;
  readonly #globals: GlobalTable;
  readonly #topLevel: TopLevel;
  /** The nodes that are on their way into each binding in this round. */
  readonly #incoming = new Map<Name, number>();
  readonly #offeredNow = new Set<Name>();
  /** One that is still there in a later round was not taken, and is simplified like any other. */
  readonly #offeredEver = new Set<Name>();

  constructor(context: PassContext<SimplifyOptions>, globals: GlobalTable, topLevel: TopLevel) {
    this.#context = context;
    this.#globals = globals;
    this.#topLevel = topLevel;
  }

  isMoving(name: Name): boolean {
    return this.#offeredNow.has(name);
  }

  endRound(): void {
    for (const name of this.#offeredNow) this.#globals.known(name).movesToCaller = false;
    this.#offeredNow.clear();
    this.#incoming.clear();
  }

  /** Returns whether it is to move. */
  offer(binding: Binding, use: OnlyUse): boolean {
    const { name, pragmas } = binding.binder;
    const known = this.#globals.known(name);
    if (this.#offeredEver.has(name) || known.loopBreaker || known.rules.length > 0) return false;
    if (pragmas?.role || pragmas?.inline || pragmas?.unfolding) return false;
    const user = this.#globals.bindings.get(use.user) as Binding;
    const fits = isFunction(binding.value)
      ? use.mention.arguments >= known.arity
      : this.#isPartOfThunk(binding, user, use);
    const size = this.#size(binding);
    const largest = this.#context.options.phase === "gentle" ? LARGEST_MERGED : LARGEST_MERGED_LATE;
    if (!fits || size + this.#size(user) > largest || this.#topLevel.publish(binding).diverges) return false;
    this.#incoming.set(use.user, (this.#incoming.get(use.user) ?? 0) + size);
    this.#offeredNow.add(name);
    this.#offeredEver.add(name);
    known.movesToCaller = true;
    return true;
  }

  #size({ binder, value }: Binding): number {
    return mentionsOf(this.#context, value).size + (this.#incoming.get(binder.name) ?? 0);
  }

  /** A constant may move only where it is still computed once. Early on, that lets a list fuse with its consumer. */
  #isPartOfThunk({ value }: Binding, user: Binding, { mention }: OnlyUse): boolean {
    if (this.#context.options.phase !== "gentle" || mention.insideLambda || user.binder.pragmas) return false;
    return !isValue(value) && !isValue(user.value);
  }
}
