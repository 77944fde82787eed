/**
 * Derives `Functor`, `Foldable` and `Traversable`, by following each field's type to the last parameter:
 *
 *   data Rose a = Rose Int a [Rose a]
 *   fmap f (Rose a1 a2 a3) = Rose a1 (f a2) (fmap (fmap f) a3)
 */

import { type Name, unqualified } from "@whittle/core-ir";
import { boxedTupleName, knownValues } from "../known-names.ts";
import type * as Syntax from "../syntax/tree.ts";
import { quoteName } from "../typecheck/types/print.ts";
import { mentions, type Position, positionIn } from "./positions.ts";
import type { Derivation, Writer } from "./writer.ts";

type Expression = Syntax.Expression;

/** A constructor or a tuple, and where the parameter stands in each of its fields. */
interface Product {
  readonly name: Name;
  readonly positions: readonly Position[];
}

/** Writes the body for one product, from its fields. */
type Combine = (product: Product, fields: readonly Expression[]) => Expression;

function productsOf(writer: Writer, purpose: "map" | "fold" | "traverse"): Product[] | string {
  const variable = writer.dataType.parameters.at(-1);
  if (!variable) return "it has no type parameter";
  const reasons: string[] = [];
  const products = writer.constructors.map(({ name, fields, equalities, context }) => {
    const refuse = (reason: string) => reasons.push(`the constructor ${unqualified(name)} ${reason}`);
    if (purpose !== "fold" && [...equalities, ...context].some((constraint) => mentions(constraint, variable))) {
      refuse(`constrains the type variable ${quoteName(variable.name)}`);
    }
    return { name, positions: fields.map(({ type }) => positionIn(type, variable, purpose === "map", refuse)) };
  });
  return reasons[0] ?? products;
}

function takeApart(writer: Writer, value: Expression, products: readonly Product[], combine: Combine): Expression {
  const clauses = products.map((product) => {
    const { pattern, values } = writer.open(product.name, product.positions.length, "a");
    return writer.clause([pattern], combine(product, values));
  });
  return writer.caseOf(value, clauses);
}

const tupleOf = (components: readonly Position[]): Product[] => [
  { name: boxedTupleName(components.length), positions: components },
];

/**
 * The shape that `fmap`, `foldMap` and `traverse` share: the method goes inside other types, `f` is applied at the
 * parameter, and `combine` puts together the fields of a product, where those that hold the parameter are visited.
 */
function visitingMethod(
  writer: Writer,
  method: Name,
  products: readonly Product[],
  combine: Combine,
): Syntax.FunctionBinding {
  return writer.simpleMethod(method, ["f", "value"], (f, whole) => {
    const visitFields: Combine = (product, fields) =>
      combine(
        product,
        fields.map((field, index) => visit(product.positions[index], field)),
      );
    const visit = (position: Position, value: Expression): Expression => {
      switch (position?.kind) {
        case undefined:
          return value;
        case "here":
          return writer.call(f, value);
        case "inside": {
          const { element } = position;
          return writer.call(
            method,
            element.kind === "here" ? f : writer.function("x", (x) => visit(element, x)),
            value,
          );
        }
        case "tuple":
          return takeApart(writer, value, tupleOf(position.components), visitFields);
        case "function":
          return writer.function("x", (x) => visit(position.result, writer.call(value, visit(position.parameter, x))));
      }
    };
    return takeApart(writer, whole, products, visitFields);
  });
}

const visited = ({ positions }: Product, fields: readonly Expression[]) =>
  fields.filter((_, index) => positions[index]);

export function deriveFunctor(writer: Writer): Derivation {
  const products = productsOf(writer, "map");
  if (typeof products === "string") return products;
  return [visitingMethod(writer, knownValues.fmap, products, ({ name }, fields) => writer.construct(name, fields))];
}

export function deriveFoldable(writer: Writer): Derivation {
  const products = productsOf(writer, "fold");
  if (typeof products === "string") return products;
  const foldMap = visitingMethod(writer, knownValues.foldMap, products, (product, fields) => {
    const parts = visited(product, fields);
    if (parts.length === 0) return writer.call(knownValues.mempty);
    return parts.reduceRight((rest, part) => writer.call(knownValues.mappend, part, rest));
  });
  const foldr = writer.simpleMethod(knownValues.foldableFoldr, ["f", "end", "value"], (f, end, whole) => {
    const foldFields =
      (last: Expression): Combine =>
      ({ positions }, fields) =>
        fields.reduceRight((rest, field, index) => fold(positions[index], field, rest), last);
    const fold = (position: Position, value: Expression, rest: Expression): Expression => {
      if (position?.kind === "here") return writer.call(f, value, rest);
      if (position?.kind === "tuple") return takeApart(writer, value, tupleOf(position.components), foldFields(rest));
      if (position?.kind !== "inside") return rest;
      const [x, later] = [writer.variable("x"), writer.variable("rest")];
      const { element } = position;
      const step =
        element.kind === "here" ? f : writer.lambda([x.pattern, later.pattern], fold(element, x.value, later.value));
      return writer.call(knownValues.foldableFoldr, step, rest, value);
    };
    return takeApart(writer, whole, products, foldFields(end));
  });
  return [foldMap, foldr];
}

export function deriveTraversable(writer: Writer): Derivation {
  const products = productsOf(writer, "traverse");
  if (typeof products === "string") return products;
  const combine: Combine = (product, fields) => {
    const [first, second, ...others] = visited(product, fields);
    if (!first) return writer.call(knownValues.pure, writer.construct(product.name, fields));
    const results = product.positions.map((position) => position && writer.variable("b"));
    const rebuild = writer.lambda(
      results.flatMap((result) => (result ? [result.pattern] : [])),
      writer.construct(
        product.name,
        fields.map((field, index) => results[index]?.value ?? field),
      ),
    );
    if (!second) return writer.call(knownValues.fmap, rebuild, first);
    const start = writer.call(knownValues.liftA2, rebuild, first, second);
    return others.reduce((before, effect) => writer.call(knownValues.ap, before, effect), start);
  };
  return [visitingMethod(writer, knownValues.traverse, products, combine)];
}
