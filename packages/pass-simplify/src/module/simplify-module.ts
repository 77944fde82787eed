/**
 * Simplifies a module: drops the top-level bindings that nothing reaches, and takes the others callees first, so that
 * what is inlined is simplified already.
 */
import type { Binding, Expression, Module, Name, PassContext, Rule } from "@whittle/core-ir";
import { breakLoops, componentsAmong, inliningWorth, isCycle } from "../occurrence/loop-breakers.ts";
import type { SimplifyOptions } from "../options.ts";
import { GlobalTable } from "./globals.ts";
import { findLive, type Liveness, termsOfRule } from "./liveness.ts";
import { mentionsOf } from "./mentions.ts";
import { SingleUses } from "./single-uses.ts";
import { tidyRules, tidyUnfolding } from "./stable-terms.ts";
import { TopLevel } from "./top-level.ts";

/** Each round can leave more bindings dead or used once. A round passes over what has settled, so later ones are cheap. */
const MOST_ROUNDS = 3;
/** How often a group is sorted again because simplifying it changed what its members mention. */
const MOST_REGROUPINGS = 4;

export function simplifyModule(original: Module, context: PassContext<SimplifyOptions>): Module {
  let module = original;
  if (context.options.phase === "gentle" && module.rules.length > 0) {
    const rules = tidyRules(module, new GlobalTable(module, context), context);
    if (rules !== module.rules) module = { ...module, rules };
  }
  return new ModuleSimplifier(module, context).run();
}

class ModuleSimplifier {
  readonly #module: Module;
  readonly #context: PassContext<SimplifyOptions>;
  readonly #globals: GlobalTable;
  readonly #topLevel: TopLevel;
  readonly #singleUses: SingleUses;
  readonly #tidied = new Set<Name>();
  readonly #dropped = new Set<Name>();
  #live: Liveness = new Map();
  #round = 1;
  #changed = false;

  constructor(module: Module, context: PassContext<SimplifyOptions>) {
    this.#module = module;
    this.#context = context;
    this.#globals = new GlobalTable(module, context);
    this.#topLevel = new TopLevel(context, this.#globals);
    this.#singleUses = new SingleUses(context, this.#globals, this.#topLevel);
  }

  run(): Module {
    const module = this.#module;
    const { bindings } = this.#globals;
    this.#dropDead(true);
    for (; this.#round <= MOST_ROUNDS; this.#round++) {
      this.#changed = false;
      this.#simplifyAmong([...bindings.keys()], 0);
      this.#singleUses.endRound();
      if (!this.#changed) break;
      this.#dropDead(true);
    }
    // Nothing imports a program's root module, so in the last phase its rules need keep nothing alive.
    if (module.entry !== null && this.#context.options.phase === 0 && module.rules.length > 0) this.#dropDead(false);
    const result = [...bindings.values()];
    const same =
      result.length === module.bindings.length && result.every((one, index) => one === module.bindings[index]);
    if (same) return module;
    const rules = module.rules.filter((rule) => !this.#mentionsDropped(rule));
    return { ...module, bindings: result, rules: rules.length === module.rules.length ? module.rules : rules };
  }

  #mentionsDropped(rule: Rule): boolean {
    const names = termsOfRule(rule).flatMap((term) => [...mentionsOf(this.#context, term).globals.keys()]);
    return [rule.head, ...names].some((name) => this.#dropped.has(name));
  }

  /** All at once, since a dead binding that had to stay might mention one that had gone. */
  #dropDead(rulesCount: boolean): void {
    const { bindings } = this.#globals;
    this.#live = findLive(this.#module, this.#globals, this.#context, rulesCount);
    if (this.#live.size === bindings.size) return;
    const dead = [...bindings.values()].filter(({ binder }) => !this.#live.has(binder.name));
    const why = () => `nothing uses ${dead.map(({ binder }) => binder.name).join(", ")}`;
    if (!this.#context.rewrite("dead-top-level", dead[0].binder, why)) return;
    for (const { binder } of dead) {
      bindings.delete(binder.name);
      this.#dropped.add(binder.name);
    }
  }

  /** What inlining a binding may bring in: what it mentions, and what the rules for those mention in turn. */
  #dependencies({ binder, value }: Binding): Name[] {
    const names: Name[] = [];
    const add = (term: Expression) => {
      for (const name of mentionsOf(this.#context, term).globals.keys()) names.push(name);
    };
    add(value);
    if (binder.pragmas?.unfolding) add(binder.pragmas.unfolding.value);
    if (this.#module.rules.length > 0) {
      for (const name of names.slice()) for (const rule of this.#globals.ownRules(name) ?? []) add(rule.result);
    }
    return names;
  }

  #simplifyAmong(names: readonly Name[], depth: number): void {
    const { bindings } = this.#globals;
    const edges = new Map<Name, Name[]>();
    for (const name of names) edges.set(name, this.#dependencies(bindings.get(name) as Binding));
    const successors = (name: Name) => edges.get(name) as Name[];
    const score = (name: Name) => {
      const { binder, value } = bindings.get(name) as Binding;
      return inliningWorth(binder, value, !!this.#live.get(name), this.#context);
    };
    for (const component of componentsAmong(names, successors)) {
      const cycle = isCycle(component, successors) ? breakLoops(component, { successors, score }) : null;
      for (const name of component) this.#globals.known(name).loopBreaker = cycle?.breakers.has(name) ?? false;
      const added: Name[] = [];
      let changed = false;
      for (const name of cycle?.order ?? component) changed = this.#simplifyBinding(name, added, depth) || changed;
      if (component.length > 1 && added.length === 0) changed = this.#topLevel.expandGroup(component) || changed;
      this.#changed ||= changed;
      if ((added.length > 0 || (cycle && changed)) && depth < MOST_REGROUPINGS) {
        this.#simplifyAmong([...component.filter((name) => !this.#singleUses.isMoving(name)), ...added], depth + 1);
      }
    }
  }

  #simplifyBinding(name: Name, added: Name[], depth: number): boolean {
    const binding = this.#globals.bindings.get(name) as Binding;
    const use = depth === 0 && this.#round < MOST_ROUNDS ? this.#live.get(name) : null;
    if (use && this.#singleUses.offer(binding, use)) {
      this.#changed = true;
      return false;
    }
    if (this.#context.options.phase === "gentle" && binding.binder.pragmas?.unfolding && !this.#tidied.has(name)) {
      this.#tidied.add(name);
      this.#globals.bindings.set(name, tidyUnfolding(binding, this.#topLevel));
    }
    return this.#topLevel.simplify(name, added);
  }
}
