/** A program that stays loaded: modules can be added, and what has been evaluated stays evaluated. */
import type { Environment, ForeignImport, Module, Name } from "@whittle/core-ir";
import type { Constructor } from "@whittle/stg";
import { Library } from "./compile/library.ts";
import { Linker } from "./compile/linker.ts";
import { ForeignLibraries } from "./foreign/libraries.ts";
import { Host, type Streams } from "./host/host.ts";
import { Machine } from "./machine/machine.ts";
import type { Outcome } from "./machine/outcome.ts";
import { State } from "./machine/state.ts";
import { DATA, fieldOf, Node, type Value } from "./machine/values.ts";
import { Controls } from "./primops/control.ts";
import { Memory } from "./primops/memory.ts";
import { createPrimops } from "./primops/table.ts";

export interface SessionSettings extends Streams {
  /** Where the names are found that no loaded module defines. */
  readonly environment?: Environment;
  /** Finds a foreign import of a module that was not loaded. */
  readonly findForeign?: (name: Name) => ForeignImport | undefined;
  /** The program's name, and then its arguments. */
  readonly arguments?: readonly string[];
  /** For C calls: `-l`, `-L` and `-I` flags, and `.c` and `.o` files. */
  readonly flags?: readonly string[];
}

export interface Limits {
  /** A step is the entry of a function or thunk, or a round of a loop. */
  readonly maxSteps?: number;
}

/** A value, evaluated all the way down. Words and Integers are bigints. */
export type Evaluated =
  | bigint
  | number
  | { readonly name: Name; readonly fields: readonly Evaluated[] }
  | "<function>"
  | "<array>"
  /** Its evaluation threw an exception, or passed the limit. */
  | "<bottom>";

/** How long `runInterruptibly` keeps Node's event loop waiting. */
const TURN_MILLISECONDS = 30;

export class Session {
  readonly #library: Library;
  readonly #linker: Linker;
  readonly #foreign: ForeignLibraries;
  readonly #machine: Machine;
  readonly #state = new State();
  readonly #controls = new Controls();

  constructor(settings: SessionSettings = {}) {
    const memory = new Memory();
    const primops = createPrimops(
      this.#state,
      this.#controls,
      memory,
      new Host(settings.arguments ?? ["main"], settings),
    );
    this.#library = new Library(settings.environment, settings.findForeign ?? (() => undefined));
    this.#foreign = new ForeignLibraries(memory, settings.flags ?? []);
    this.#linker = new Linker({ library: this.#library, memory, foreign: this.#foreign, primops });
    this.#machine = new Machine(this.#state, this.#linker, this.#controls);
  }

  /** A word for each header and field of all that has been allocated so far. Large Integers are not counted. */
  get bytesAllocated(): number {
    return 8 * this.#state.allocatedWords;
  }

  /** Nothing is compiled until it runs. A name that has been used already keeps its old meaning. */
  load(module: Module): void {
    this.#library.add(module);
    if (module.foreignImports.length > 0) this.#foreign.open();
  }

  /** Runs a value of type `State# RealWorld -> State# RealWorld`, or any other action, to its end. */
  run(entry: Name, limits: Limits = {}): Outcome {
    this.#start(entry, limits);
    const outcome = this.#finish();
    this.#foreign.flush();
    return outcome;
  }

  /** As `run`, but lets Node handle its events now and then, so that one of them can call `interrupt`. */
  async runInterruptibly(entry: Name, limits: Limits = {}): Promise<Outcome> {
    this.#start(entry, limits);
    for (let turn = Date.now(); ; ) {
      const outcome = this.#machine.advance();
      if (outcome) {
        this.#foreign.flush();
        return outcome;
      }
      if (Date.now() - turn < TURN_MILLISECONDS) continue;
      await new Promise((resolve) => setImmediate(resolve));
      turn = Date.now();
    }
  }

  /** What Ctrl-C does. The thunks that are under evaluation can be taken up again later. */
  interrupt(): void {
    this.#controls.interruptPending = true;
  }

  /** Evaluates a lifted top-level value in full. The limit is for all of it, and so also ends an endless value. */
  evaluate(name: Name, { maxSteps = 1_000_000 }: Limits = {}): Evaluated {
    let stepsLeft = maxSteps;
    const root: Evaluated[] = [];
    const pending: [Value, Evaluated[], number][] = [[this.#linker.global(name), root, 0]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [closure, into, position] = next;
      into[position] = "<bottom>";
      if (stepsLeft <= 0) continue;
      this.#machine.start(closure, [], stepsLeft);
      const outcome = this.#finish();
      stepsLeft -= this.#machine.steps + 1;
      if (outcome.kind !== "exit") continue;
      const value = this.#machine.result;
      if (!(value instanceof Node)) into[position] = BigInt(value as bigint);
      else if (value.info.kind !== DATA) into[position] = "<function>";
      else into[position] = describe(value, (field, fields, index) => pending.push([field, fields, index]));
    }
    return root[0];
  }

  #start(entry: Name, { maxSteps = Number.POSITIVE_INFINITY }: Limits): void {
    this.#controls.mask = 0;
    this.#controls.interruptPending = false;
    this.#machine.start(this.#linker.global(entry), [null], maxSteps);
  }

  #finish(): Outcome {
    for (;;) {
      const outcome = this.#machine.advance();
      if (outcome) return outcome;
    }
  }
}

/** Leaves the lifted fields to `later`, the last one first. */
function describe(node: Node, later: (field: Value, fields: Evaluated[], index: number) => void): Evaluated {
  const kinds = (node.info.source as Constructor | null)?.fields ?? [];
  const fields = kinds.map((kind, index): Evaluated => {
    if (kind === "double" || kind === "float") return fieldOf(node, index) as number;
    return kind === "word" ? BigInt(fieldOf(node, index) as bigint) : "<array>";
  });
  for (let index = kinds.length - 1; index >= 0; index--) {
    if (kinds[index] === "lifted") later(fieldOf(node, index), fields, index);
  }
  return { name: node.info.name, fields };
}
