/** Reads back one entry that `encode.ts` wrote. Interfaces are checked by the driver, so the shapes are trusted. */
import type { Json, Name } from "@whittle/core-ir";
import { typeKind } from "../types/built-in.ts";
import type {
  ClassInstance,
  DataConstructor,
  DataType,
  Equation,
  Requirement,
  Role,
  TypeEntity,
} from "../types/entities.ts";
import type { Supply } from "../types/supply.ts";
import {
  applyType,
  constructorType,
  familyType,
  forallType,
  functionType,
  literalType,
  type Synonym,
  synonymType,
  type Type,
  type TypeVariable,
} from "../types/type.ts";
import { Tag } from "./encode.ts";

type List = readonly Json[];

export interface DecodingContext {
  readonly supply: Supply;
  synonym(name: Name): Synonym;
}

export class Decoder {
  readonly #context: DecodingContext;
  readonly #variables: TypeVariable[] = [];
  readonly #content: Json;

  constructor(entry: Json, context: DecodingContext) {
    const [variables, content] = entry as [[string, Json, boolean][], Json];
    this.#context = context;
    this.#content = content;
    for (const [name, kind, inferred] of variables) {
      this.#variables.push(context.supply.variable(name, kind === null ? typeKind : this.type(kind), 0, inferred));
    }
  }

  #types(types: Json): Type[] {
    return (types as List).map((type) => this.type(type));
  }

  #binders(positions: Json): TypeVariable[] {
    return (positions as number[]).map((position) => this.#variables[position]);
  }

  type(json = this.#content): Type {
    if (typeof json === "number") return this.#variables[json];
    if (typeof json === "string") return constructorType(json);
    const [tag, first, second, third] = json as List;
    switch (tag) {
      case Tag.function:
        return functionType(this.type(first), this.type(second));
      case Tag.application:
        return applyType(this.type(first), this.type(second));
      case Tag.forall:
        return forallType(this.#binders(first), this.#types(second), this.type(third));
      case Tag.number:
        return literalType(BigInt(first as string));
      case Tag.symbol:
        return literalType(first as string);
      case Tag.family:
        return familyType(first as Name, this.#types(second));
      case Tag.synonym:
        return synonymType(this.#context.synonym(first as Name), this.#types(second));
      default:
        return constructorType(tag as Name, this.#types((json as List).slice(1)));
    }
  }

  equation(json = this.#content): Equation {
    const [variables, values, result] = json as List;
    return { variables: this.#binders(variables), arguments: this.#types(values), result: this.type(result) };
  }

  instance(className: Name): ClassInstance {
    type Shape = [Name, Json, Json, Json, boolean, boolean, boolean];
    const [name, variables, context, values, overlapping, overlappable, incoherent] = this.#content as Shape;
    return {
      name,
      className,
      variables: this.#binders(variables),
      context: this.#types(context),
      arguments: this.#types(values),
      overlapping,
      overlappable,
      incoherent,
      span: null,
    };
  }

  #dataConstructor(json: Json, owner: DataType, tag: number): DataConstructor {
    type Shape = [Name, Json, Json, Json, [Name | null, Json, boolean, boolean | null][], boolean, Json, Json];
    const [name, existentials, equalities, context, fields, isInfix, signature, typeArguments] = json as Shape;
    return {
      name,
      owner,
      tag,
      existentials: this.#binders(existentials),
      equalities: this.#types(equalities),
      context: this.#types(context),
      fields: fields.map(([label, type, strict, unpack]) => ({ label, type: this.type(type), strict, unpack })),
      isInfix,
      signature: this.type(signature),
      typeArguments: this.#types(typeArguments),
    };
  }

  entity(name: Name): TypeEntity {
    const [sort, kind, parameters, details] = this.#content as [TypeEntity["sort"], Json, Json, Json];
    const declared = { name, ownKind: this.type(kind), parameters: this.#binders(parameters) };
    switch (sort) {
      case "data": {
        const [isNewtype, roles, head, isFamilyInstance, members] = details as [boolean, Role[], Json, boolean, List];
        const type: DataType = {
          sort,
          ...declared,
          isNewtype,
          constructors: [],
          roles,
          head: this.type(head),
          isFamilyInstance,
        };
        type.constructors = members.map((member, tag) => this.#dataConstructor(member, type, tag));
        return type;
      }
      case "synonym":
        return { sort, ...declared, body: this.type(details) };
      case "family": {
        const [isData, closed, fallback] = details as [boolean, List | null, Json];
        const equations = closed?.map((equation) => this.equation(equation)) ?? null;
        return { sort, ...declared, isData, equations, fallback: fallback === null ? null : this.equation(fallback) };
      }
      case "class": {
        type Shape = [Json, [Name, Json, Name | null, Json, boolean][], [number[], number[]][], Name[], Requirement];
        const [superclasses, methods, dependencies, families, minimal] = details as Shape;
        return {
          sort,
          ...declared,
          superclasses: this.#types(superclasses),
          methods: methods.map(([method, encoded, defaultName, signature, inlinesDefault]) => {
            const type = this.type(encoded);
            return {
              name: method,
              type,
              defaultName,
              inlinesDefault,
              defaultType: signature === null ? type : this.type(signature),
            };
          }),
          dependencies: dependencies.map(([from, to]) => ({ from, to })),
          families,
          minimal,
        };
      }
      case "opaque":
        return { sort, ...declared };
    }
  }
}
