/** Makes the names and type variables of one module, numbered on from where the renamer stopped. */
import type { Name } from "@whittle/core-ir";
import { typeKind } from "./built-in.ts";
import type { Flavour, Kind, MetaVariable, TypeVariable } from "./type.ts";

export class Supply {
  #next: number;
  #metas: MetaVariable[] = [];

  constructor(first: number) {
    this.#next = first;
  }

  name(stem: string): Name {
    return `${stem}%${this.#next++}`;
  }

  variable(name: string, ownKind: Kind = typeKind, level = 0, inferred = false): TypeVariable {
    return { kind: "variable", name, id: this.#next++, ownKind, level, inferred };
  }

  /** Another variable like this one, rigid at the level. */
  copy(variable: TypeVariable, level: number): TypeVariable {
    return this.variable(variable.name, variable.ownKind, level, variable.inferred);
  }

  meta(level: number, flavour: Flavour = "lifted", name = "t"): MetaVariable {
    const meta: MetaVariable = { kind: "meta", name, id: this.#next++, level, flavour, solution: null };
    this.#metas.push(meta);
    return meta;
  }

  /** Those that were made since this was last asked. */
  takeMetas(): readonly MetaVariable[] {
    const metas = this.#metas;
    this.#metas = [];
    return metas;
  }
}
