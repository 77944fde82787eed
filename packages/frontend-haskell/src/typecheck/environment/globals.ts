/** All that is declared at the top level of this module and of those it imports. An import is decoded at first use. */
import { type Json, moduleOf, type Name } from "@whittle/core-ir";
import type { FrontendContext } from "@whittle/driver";
import type { Renamed } from "../../rename/result.ts";
import { PROMOTION_MARK } from "../types/built-in.ts";
import type { Class, ClassInstance, DataConstructor, Equation, Family, TypeEntity } from "../types/entities.ts";
import type { Supply } from "../types/supply.ts";
import { constructorType, forallType, type Synonym, type Type } from "../types/type.ts";
import { Decoder } from "./decode.ts";
import { encodeEntity, encodeEquation, encodeInstance, encodeType } from "./encode.ts";
import { InstanceIndex, type Library } from "./instance-index.ts";
import { builtInKind, primopType } from "./primitives.ts";

/** The library lacks a definition that the front end knows by name, or this module cannot reach it. */
export class MissingDefinition extends Error {
  constructor(name: Name) {
    super(`This needs \`${name}\`, which none of the imports of this module reaches.`);
  }
}

export function instanceType({ variables, context, className, arguments: values }: ClassInstance): Type {
  return forallType(variables, context, constructorType(className, values));
}

/** The argument by which the instances of a class are filed: the first that determines others, or else the last. */
export function keyArgument(owner: Class, values: readonly Type[]): Type | undefined {
  return values[owner.dependencies[0]?.from[0] ?? values.length - 1];
}

export class Globals {
  readonly supply: Supply;
  readonly instances: InstanceIndex<ClassInstance>;
  /** Filed by their first argument. The result of a data family's equation is the type that holds its constructors. */
  readonly equations: InstanceIndex<Equation>;
  readonly #library: Library;
  readonly #values = new Map<Name, Type>();
  readonly #entities = new Map<Name, TypeEntity>();
  readonly #constructors = new Map<Name, DataConstructor>();
  /** For each constructor and field, the data type that it belongs to. */
  readonly #owners = new Map<Name, Name>();
  readonly #published: Name[] = [];
  readonly ownEntities: TypeEntity[] = [];

  constructor(renamed: Renamed, context: FrontendContext, supply: Supply) {
    this.supply = supply;
    this.#library = {
      self: renamed.module.name,
      modulesWith: (key) => context.modulesWith(key),
      imports: renamed.module.imports.map((declaration) => declaration.module),
      read: (module, key) => (context.reaches(module) ? context.table(module, key) : undefined),
    };
    this.instances = new InstanceIndex(this.#library, "instances", (entry, owner) => {
      const instance = new Decoder(entry, this).instance(owner);
      this.#values.set(instance.name, instanceType(instance));
      return instance;
    });
    this.equations = new InstanceIndex(this.#library, "equations", (entry) => new Decoder(entry, this).equation());
  }

  #read(sort: string, name: Name): Json | undefined {
    return this.#library.read(moduleOf(name), `types:${sort}:${name}`);
  }

  /** Undefined for a field that has no selector, because its type would escape. */
  findValue(name: Name): Type | undefined {
    let type = this.#values.get(name);
    if (type) return type;
    const entry = this.#read("value", name);
    type = entry === undefined ? primopType(name, this.supply) : new Decoder(entry, this).type();
    if (type) this.#values.set(name, type);
    return type;
  }

  hasValue(name: Name): boolean {
    return this.#values.has(name);
  }

  value(name: Name): Type {
    const type = this.findValue(name);
    if (!type) throw new MissingDefinition(name);
    return type;
  }

  entity(name: Name): TypeEntity {
    let entity = this.#entities.get(name);
    if (entity) return entity;
    const ownKind = name.startsWith(PROMOTION_MARK) ? this.dataConstructor(name.slice(1)).signature : builtInKind(name);
    const entry = ownKind ? null : this.#read("type", name);
    if (entry === undefined) throw new MissingDefinition(name);
    entity = ownKind ? { sort: "opaque", name, ownKind, parameters: [] } : new Decoder(entry, this).entity(name);
    this.#entities.set(name, entity);
    this.indexMembers(entity);
    return entity;
  }

  #entityOf<Sort extends TypeEntity["sort"]>(sort: Sort, name: Name): TypeEntity & { sort: Sort } {
    const entity = this.entity(name);
    if (entity.sort !== sort) throw new Error(`${name} is not a ${sort}.`);
    return entity as TypeEntity & { sort: Sort };
  }

  class(name: Name): Class {
    return this.#entityOf("class", name);
  }

  family(name: Name): Family {
    return this.#entityOf("family", name);
  }

  synonym(name: Name): Synonym {
    return this.#entityOf("synonym", name);
  }

  /** The constructors of the type that a field or constructor belongs to. */
  siblings(member: Name): readonly DataConstructor[] {
    const owner = this.#owners.get(member) ?? this.#read("owner", member);
    if (typeof owner !== "string") throw new MissingDefinition(member);
    return this.#entityOf("data", owner).constructors;
  }

  dataConstructor(name: Name): DataConstructor {
    if (!this.#constructors.has(name)) this.siblings(name);
    const found = this.#constructors.get(name);
    if (!found) throw new MissingDefinition(name);
    return found;
  }

  /** Other modules can name it if it is `published`. */
  defineValue(name: Name, type: Type, published = true): void {
    if (published && !this.#values.has(name)) this.#published.push(name);
    this.#values.set(name, type);
  }

  defineEntity(entity: TypeEntity): void {
    this.#entities.set(entity.name, entity);
    this.ownEntities.push(entity);
  }

  /** Call it once a data type has its constructors. */
  indexMembers(entity: TypeEntity): void {
    if (entity.sort !== "data") return;
    for (const member of entity.constructors) {
      this.#constructors.set(member.name, member);
      this.#owners.set(member.name, entity.name);
      for (const { label } of member.fields) if (label) this.#owners.set(label, entity.name);
    }
  }

  tables(): Map<string, Json> {
    const tables = new Map<string, Json>();
    for (const name of this.#published) tables.set(`types:value:${name}`, encodeType(this.value(name)));
    for (const entity of this.ownEntities) tables.set(`types:type:${entity.name}`, encodeEntity(entity));
    for (const [member, owner] of this.#owners) {
      if (moduleOf(member) === this.#library.self) tables.set(`types:owner:${member}`, owner);
    }
    this.instances.write(tables, encodeInstance);
    this.equations.write(tables, encodeEquation);
    return tables;
  }
}
