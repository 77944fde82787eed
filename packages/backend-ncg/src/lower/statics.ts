/** The static data of a module, and the operands that stand for literals and top-level closures. */
import type { Literal, Name } from "@whittle/core-ir";
import type { Atom, Construct, Definition, Variable } from "@whittle/stg";
import type { StaticData } from "../cfg/graph.ts";
import type { Symbolic } from "../cfg/instructions.ts";
import {
  constructorTag,
  fitsImmediate,
  immediate,
  isBox,
  LAYOUT,
  layOutFields,
  recordHeader,
  WORD,
} from "../layout/objects.ts";
import { closureSymbol, codeSymbol, literalSymbol } from "../layout/symbols.ts";
import { boxedWord } from "./boxes.ts";

export type Constant = bigint | Symbolic;

/** Stands where a pointer is needed but never used. */
export const NO_VALUE = immediate(0n);

export class Statics {
  readonly data: StaticData[] = [];
  private readonly closures = new Map<Name, Constant>();
  private readonly entries = new Map<Name, Symbolic>();
  private readonly literals = new Map<string | bigint, Symbolic>();
  private readonly bits = new DataView(new ArrayBuffer(WORD));

  constructor(definitions: readonly Definition[]) {
    for (const { name, closure } of definitions) {
      if (closure.kind !== "construct" || !isBox(closure.constructor)) continue;
      const word = closure.arguments[0].kind === "literal" ? this.record(closure).words[1] : null;
      if (typeof word === "bigint" && fitsImmediate(word)) this.closures.set(name, immediate(word));
    }
  }

  constant(atom: Exclude<Atom, Variable>): Constant {
    switch (atom.kind) {
      case "global":
        return this.closure(atom.name);
      case "nullary":
        return immediate(BigInt(atom.constructor.tag));
      case "absent":
        return NO_VALUE;
      case "literal":
        return this.literal(atom);
    }
  }

  closure(name: Name): Constant {
    let operand = this.closures.get(name);
    if (operand === undefined) {
      operand = { symbol: closureSymbol(name), refersTo: "closure" };
      this.closures.set(name, operand);
    }
    return operand;
  }

  /** Whether anything so far needs the address of this closure. */
  isMentioned(name: Name): boolean {
    return typeof this.closures.get(name) === "object";
  }

  isImmediate(name: Name): boolean {
    return typeof this.closures.get(name) === "bigint";
  }

  code(label: Name): Symbolic {
    let operand = this.entries.get(label);
    if (!operand) {
      operand = { symbol: codeSymbol(label), refersTo: "code" };
      this.entries.set(label, operand);
    }
    return operand;
  }

  string(value: string): Symbolic {
    return this.shared(value, (symbol) => ({ kind: "string", symbol, value }));
  }

  /** The words of a constructor whose arguments are all constants. */
  record({ constructor: declared, arguments: atoms }: Construct): { tag: number; words: Constant[] } {
    const { offsets, pointers } = layOutFields(declared.fields);
    const words = new Array<Constant>(atoms.length + 1).fill(recordHeader(declared.tag, pointers, atoms.length));
    atoms.forEach((atom, index) => {
      if (atom.kind === "variable") throw new Error(`a static ${declared.name} holds the variable ${atom.name}`);
      const word = this.constant(atom);
      words[offsets[index] / WORD] =
        isBox(declared) && typeof word === "bigint" ? boxedWord(declared.fields[0], word) : word;
    });
    return { tag: constructorTag(declared.tag), words };
  }

  private literal(literal: Literal): Constant {
    switch (literal.sort) {
      case "string":
        return this.string(literal.value);
      case "double":
        this.bits.setFloat64(0, literal.value);
        return this.bits.getBigInt64(0);
      case "float":
        this.bits.setFloat32(0, literal.value);
        return BigInt(this.bits.getInt32(0));
      case "integer":
        return fitsImmediate(literal.value) ? immediate(literal.value) : this.bigInteger(literal.value);
      default:
        return BigInt.asIntN(64, literal.value);
    }
  }

  private bigInteger(value: bigint): Symbolic {
    return this.shared(value, (symbol) => {
      const limbs: bigint[] = [];
      for (let rest = value < 0n ? -value : value; rest > 0n; rest >>= 64n) limbs.push(BigInt.asIntN(64, rest));
      const header = BigInt(LAYOUT.KIND_BYTES + (value < 0n ? 2 ** LAYOUT.INDEX_SHIFT : 0));
      const words = [header, BigInt(limbs.length * WORD), ...limbs];
      return { kind: "closure", symbol, exported: false, tag: LAYOUT.PRIMITIVE_TAG, words };
    });
  }

  private shared(key: string | bigint, define: (symbol: string) => StaticData): Symbolic {
    let operand = this.literals.get(key);
    if (!operand) {
      operand = { symbol: literalSymbol(this.literals.size), refersTo: "other" };
      this.literals.set(key, operand);
      this.data.push(define(operand.symbol));
    }
    return operand;
  }
}
