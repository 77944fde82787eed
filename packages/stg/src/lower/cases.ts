/** Lowers `case`: to plain statements where it has one branch, and to a switch where it has more. */
import type * as Core from "@whittle/core-ir";
import { make as core, intType, isSumName, isTupleName, stemOf } from "@whittle/core-ir";
import * as make from "../language/make.ts";
import type { Alternative, Atom, Expression, Variable } from "../language/terms.ts";
import { Block } from "../traverse/block.ts";
import { erase } from "./erase.ts";
import type { Destination, ExpressionLowering } from "./expressions.ts";
import { type ConstructorTable, layoutOf, slotsInSum } from "./layout.ts";
import type { Scope } from "./scope.ts";

export class CaseLowering {
  readonly #code: ExpressionLowering;
  readonly #scope: Scope;
  readonly #constructors: ConstructorTable;

  constructor(code: ExpressionLowering, scope: Scope, constructors: ConstructorTable) {
    this.#code = code;
    this.#scope = scope;
    this.#constructors = constructors;
  }

  /** Adds a case that has at most one branch to the block and gives that branch. Null for any other case. */
  singleBranch(node: Core.Case, block: Block): Core.Expression | null {
    const { alternatives, fallback } = node;
    if (alternatives.length + (fallback ? 1 : 0) > 1) return null;
    const values = this.#scrutinise(node, block);
    const [alternative] = alternatives;
    if (!alternative) return fallback ?? core.unreachable(node.type);
    if (alternative.kind === "literalAlternative") return alternative.body;
    if (isTupleName(alternative.name)) this.#nameParts(alternative.fields, values);
    else if (isSumName(alternative.name)) this.#namePayload(node, alternative, values);
    else block.unpack(values[0], this.#constructors.get(alternative.name), this.#fields(alternative));
    return alternative.body;
  }

  branches(node: Core.Case, destination: Destination, block: Block): Expression {
    const scrutinee = erase(node.scrutinee);
    if (scrutinee.kind === "primop" && scrutinee.name === "tagToEnum#") {
      return this.#switchOnTag(node, scrutinee, destination, block);
    }
    const values = this.#scrutinise(node, block);
    const [first] = node.alternatives;
    if (first.kind === "constructorAlternative" && isTupleName(first.name)) {
      this.#nameParts(first.fields, values);
      return this.#code.tail(first.body, destination);
    }
    const alternatives = node.alternatives.map((alternative): Alternative => {
      const body = () => this.#code.tail(alternative.body, destination);
      if (alternative.kind === "literalAlternative") {
        return make.literalAlternative(BigInt.asIntN(64, alternative.literal.value as bigint), body());
      }
      const declared = this.#constructors.get(alternative.name);
      if (!isSumName(alternative.name)) return make.constructorAlternative(declared, this.#fields(alternative), body());
      this.#namePayload(node, alternative, values);
      return make.literalAlternative(BigInt(declared.tag), body());
    });
    return make.switchOn(values[0], alternatives, node.fallback && this.#code.tail(node.fallback, destination));
  }

  enumerate(type: Core.Type, tag: Atom, name: Core.Name, block: Block): Atom {
    const result = this.#scope.ids.variable(stemOf(name), "lifted", true);
    block.bind([result], { kind: "enumerate", constructors: this.#constructors.ofEnumeration(type), tag });
    return result;
  }

  /** `case tagToEnum# n of …` branches on `n` itself. */
  #switchOnTag(node: Core.Case, call: Core.PrimopCall, destination: Destination, block: Block): Expression {
    const [tag] = this.#code.compute(call.arguments[0], "tag", intType, block);
    const alternatives = node.alternatives.flatMap((alternative) => {
      if (alternative.kind === "literalAlternative") return [];
      const declared = this.#constructors.get(alternative.name);
      this.#scope.set(node.binder, [make.nullary(declared)]);
      this.#nameParts(alternative.fields, []);
      return [make.literalAlternative(BigInt(declared.tag), this.#code.tail(alternative.body, destination))];
    });
    if (!node.fallback) return make.switchOn(tag, alternatives, null);
    const start = new Block();
    this.#scope.set(node.binder, [this.enumerate(call.typeArguments[0], tag, node.binder.name, start)]);
    return make.switchOn(tag, alternatives, this.#code.tail(node.fallback, destination, start));
  }

  #scrutinise({ scrutinee, binder }: Core.Case, block: Block): readonly Atom[] {
    const values = this.#code.compute(scrutinee, binder.name, binder.type, block);
    this.#scope.set(binder, values);
    return values;
  }

  #fields({ name, fields }: Core.ConstructorAlternative): Variable[] {
    const { strict } = this.#constructors.get(name);
    const variables: Variable[] = [];
    for (const field of fields) {
      const isStrict = strict[variables.length] && layoutOf(field.type).length > 0;
      const own = isStrict
        ? this.#scope.results(field.name, field.type)
        : this.#scope.variables(field.name, field.type);
      this.#scope.set(field, own);
      variables.push(...own);
    }
    return variables;
  }

  #nameParts(fields: readonly Core.Binder[], values: readonly Atom[]): void {
    let start = 0;
    for (const field of fields) {
      const end = start + layoutOf(field.type).length;
      this.#scope.set(field, values.slice(start, end));
      start = end;
    }
  }

  #namePayload({ binder }: Core.Case, { fields: [field] }: Core.ConstructorAlternative, values: readonly Atom[]): void {
    const slots = slotsInSum(layoutOf(binder.type), layoutOf(field.type));
    this.#scope.set(
      field,
      slots.map((slot) => values[slot]),
    );
  }
}
