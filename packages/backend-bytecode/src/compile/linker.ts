/** Gives each top-level name its node, and turns a binding into STG when that node is first evaluated. */
import { type ForeignImport, isLifted, type Literal, type Name } from "@whittle/core-ir";
import type * as Stg from "@whittle/stg";
import { prepareDefinition } from "@whittle/stg";
import type { ForeignLibraries } from "../foreign/libraries.ts";
import { Fault } from "../machine/outcome.ts";
import { DATA, FUNCTION, Info, Node, overwrite, THUNK, UNLINKED, type Value, whole, word } from "../machine/values.ts";
import type { Memory } from "../primops/memory.ts";
import type { Implementations } from "../primops/table.ts";
import { Code } from "./code.ts";
import { compileClosure } from "./compile.ts";
import type { Library } from "./library.ts";

export interface Services {
  readonly library: Library;
  readonly memory: Memory;
  readonly foreign: ForeignLibraries;
  readonly primops: Implementations;
}

const ABSENT = new Node(new Info(DATA, "absent"));

export class Linker {
  readonly code = new Code();
  readonly primops: Implementations;
  readonly #services: Services;
  readonly #globals = new Map<Name, Node>();
  readonly #nullaries = new Map<Name, Node>();
  readonly #ownVariables = new Map<Info, Stg.Variable>();

  constructor(services: Services) {
    this.#services = services;
    this.primops = services.primops;
  }

  global(name: Name): Node {
    let node = this.#globals.get(name);
    if (!node) {
      node = new Node(new Info(UNLINKED, name));
      this.#globals.set(name, node);
    }
    return node;
  }

  link(node: Node): void {
    const { name } = node.info;
    const { library } = this.#services;
    const source = library.find(name);
    if (!source) throw new Fault(`${name} is not defined in any module of the program`);
    const definitions = prepareDefinition(source, library.declarations, (other) => this.#stringNamed(other));
    for (const { name, closure } of definitions) {
      const fields = closure.kind === "construct" ? closure.arguments.map((atom) => this.constant(atom)) : [];
      overwrite(this.global(name), this.info(closure, null), fields);
    }
  }

  /** The only top-level values that are not lifted are string literals. */
  #stringNamed(name: Name): Literal | null {
    const { library } = this.#services;
    const type = library.typeOf(name);
    const source = type && !isLifted(type) ? library.find(name) : undefined;
    return source && "value" in source && source.value.kind === "literal" ? source.value : null;
  }

  compile(info: Info): void {
    const closure = info.source as Stg.FunctionClosure | Stg.Thunk;
    info.entry = compileClosure(closure, this.#ownVariables.get(info) ?? null, this);
  }

  info(closure: Stg.Closure, variable: Stg.Variable | null): Info {
    if (closure.kind === "construct") return new Info(DATA, closure.constructor.name, closure.constructor);
    const info = new Info(closure.kind === "function" ? FUNCTION : THUNK, closure.label, closure);
    if (variable) this.#ownVariables.set(info, variable);
    return info;
  }

  nullary(declared: Stg.Constructor): Node {
    let node = this.#nullaries.get(declared.name);
    if (!node) {
      node = new Node(new Info(DATA, declared.name, declared));
      this.#nullaries.set(declared.name, node);
    }
    return node;
  }

  constant(atom: Stg.Atom): Value {
    switch (atom.kind) {
      case "global":
        return this.global(atom.name);
      case "nullary":
        return this.nullary(atom.constructor);
      case "literal":
        if (typeof atom.value === "string") return this.#services.memory.literal(atom.value);
        if (typeof atom.value === "number") return atom.sort === "float" ? Math.fround(atom.value) : atom.value;
        return atom.sort === "integer" ? whole(atom.value) : word(atom.value);
      default:
        return atom.holds === "lifted" ? ABSENT : 0;
    }
  }

  foreignFunction(declaration: ForeignImport): object {
    return this.#services.foreign.bind(declaration);
  }
}
