/**
 * Turns the checker's types into Core's. A constraint becomes the type of its dictionary, a kind is forgotten, and a
 * type that nothing determined becomes `Any`.
 */
import * as core from "@whittle/core-ir";
import { hasOpenKind, PROMOTION_MARK } from "../types/built-in.ts";
import { resolve, type Type, type TypeVariable } from "../types/type.ts";

export function coreTypeVariable(variable: TypeVariable): core.TypeVariable {
  return core.typeVariable(`${core.stemOf(variable.name)}%${variable.id}`, hasOpenKind(variable) ? "any" : "lifted");
}

/**
 * Converts each part of a type once, so what is shared stays shared. Use it only after checking has ended. A variable
 * among the `aliases` becomes the one that it is mapped to.
 */
export function createTypeConverter(aliases?: ReadonlyMap<TypeVariable, TypeVariable>): (type: Type) => core.Type {
  const converted = new Map<Type, core.Type>();
  const convert = (type: Type): core.Type => {
    let result = converted.get(type);
    if (result === undefined) {
      result = build(type);
      converted.set(type, result);
    }
    return result;
  };
  const build = (given: Type): core.Type => {
    const type = resolve(given);
    if (type !== given) return convert(type);
    switch (type.kind) {
      case "variable":
        return coreTypeVariable(aliases?.get(type) ?? type);
      case "meta":
        return core.anyType;
      case "constructor":
      case "family":
        if (!type.name.startsWith(PROMOTION_MARK)) return core.typeConstructor(type.name, type.arguments.map(convert));
        // A promoted constructor has no values, so a literal serves, and needs no declaration.
        return type.arguments.map(convert).reduce(core.applyType, core.typeLiteral(type.name));
      case "application":
        return core.applyType(convert(type.head), convert(type.argument));
      case "function":
        return core.functionType(convert(type.parameter), convert(type.result));
      case "forall": {
        const body = core.curriedType(type.context.map(convert), convert(type.body));
        return core.forallType(type.variables.map(coreTypeVariable), body);
      }
      case "literal":
        return core.typeLiteral(type.value);
    }
  };
  return convert;
}
