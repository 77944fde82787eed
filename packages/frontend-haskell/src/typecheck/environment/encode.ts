/**
 * Writes what other modules need to know as entries of the interface's tables. An entry is
 * `[variables, content]`, and its types refer to variables by position, so it depends on no name supply.
 */
import { type Json, stemOf } from "@whittle/core-ir";
import { knownTypes } from "../../known-names.ts";
import { isConstructor, typeKind } from "../types/built-in.ts";
import type { ClassInstance, DataConstructor, Equation, TypeEntity } from "../types/entities.ts";
import { follow, type Type, type TypeVariable } from "../types/type.ts";

/** What starts the array of a type that is not a constructor's application. */
export const Tag = { function: 0, application: 1, forall: 2, number: 3, symbol: 4, family: 5, synonym: 6 } as const;

class Encoder {
  readonly #positions = new Map<TypeVariable, number>();
  readonly variables: Json[] = [];

  variable(variable: TypeVariable): number {
    let position = this.#positions.get(variable);
    if (position === undefined) {
      const kind = isConstructor(variable.ownKind, knownTypes.Type) ? null : this.type(variable.ownKind);
      position = this.variables.push([stemOf(variable.name), kind, variable.inferred]) - 1;
      this.#positions.set(variable, position);
    }
    return position;
  }

  types(types: readonly Type[]): Json[] {
    return types.map((type) => this.type(type));
  }

  type(given: Type): Json {
    const type = follow(given);
    switch (type.kind) {
      case "variable":
        return this.variable(type);
      case "meta":
        return "Any";
      case "constructor":
        return type.arguments.length === 0 ? type.name : [type.name, ...this.types(type.arguments)];
      case "function":
        return [Tag.function, this.type(type.parameter), this.type(type.result)];
      case "application":
        return [Tag.application, this.type(type.head), this.type(type.argument)];
      case "forall":
        return [Tag.forall, this.types(type.variables), this.types(type.context), this.type(type.body)];
      case "literal":
        return [typeof type.value === "string" ? Tag.symbol : Tag.number, String(type.value)];
      case "family":
        return [Tag.family, type.name, this.types(type.arguments)];
      case "synonym":
        return [Tag.synonym, type.synonym.name, this.types(type.arguments)];
    }
  }

  equation({ variables, arguments: values, result }: Equation): Json {
    return [this.types(variables), this.types(values), this.type(result)];
  }

  dataConstructor(member: DataConstructor): Json {
    return [
      member.name,
      this.types(member.existentials),
      this.types(member.equalities),
      this.types(member.context),
      member.fields.map(({ label, type, strict, unpack }) => [label, this.type(type), strict, unpack]),
      member.isInfix,
      this.type(member.signature),
      this.types(member.typeArguments),
    ];
  }

  details(entity: TypeEntity): Json {
    switch (entity.sort) {
      case "data": {
        const members = entity.constructors.map((member) => this.dataConstructor(member));
        return [entity.isNewtype, entity.roles, this.type(entity.head), entity.isFamilyInstance, members];
      }
      case "synonym":
        return this.type(entity.body);
      case "family": {
        const equations = entity.equations?.map((equation) => this.equation(equation)) ?? null;
        return [entity.isData, equations, entity.fallback && this.equation(entity.fallback)];
      }
      case "class":
        return [
          this.types(entity.superclasses),
          entity.methods.map(({ name, type, defaultName, defaultType, inlinesDefault }) => [
            name,
            this.type(type),
            defaultName,
            defaultType === type ? null : this.type(defaultType),
            inlinesDefault,
          ]),
          entity.dependencies.map(({ from, to }) => [from, to]),
          entity.families,
          entity.minimal,
        ];
      case "opaque":
        return this.type(typeKind);
    }
  }
}

function entry(write: (encoder: Encoder) => Json): Json {
  const encoder = new Encoder();
  const content = write(encoder);
  return [encoder.variables, content];
}

export function encodeType(type: Type): Json {
  return entry((encoder) => encoder.type(type));
}

export function encodeEntity(entity: TypeEntity): Json {
  return entry((encoder) => [
    entity.sort,
    encoder.type(entity.ownKind),
    encoder.types(entity.parameters),
    encoder.details(entity),
  ]);
}

export function encodeEquation(equation: Equation): Json {
  return entry((encoder) => encoder.equation(equation));
}

export function encodeInstance(instance: ClassInstance): Json {
  return entry((encoder) => [
    instance.name,
    encoder.types(instance.variables),
    encoder.types(instance.context),
    encoder.types(instance.arguments),
    instance.overlapping,
    instance.overlappable,
    instance.incoherent,
  ]);
}
