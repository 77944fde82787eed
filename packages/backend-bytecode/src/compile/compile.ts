/** Turns the STG of one function or thunk into bytecode. Slots are handed out as on a stack, branch by branch. */
import type * as Stg from "@whittle/stg";
import type { Atom, Expression, Variable } from "@whittle/stg";
import { INLINE_FIELDS, type Info, type Whole, word } from "../machine/values.ts";
import type { Code } from "./code.ts";
import { Opcode } from "./instructions.ts";
import type { Linker } from "./linker.ts";
import { neededVariables } from "./liveness.ts";

/** Up to this many alternatives are tested one by one, and more get a table. */
const LONGEST_CHAIN = 3;

/** The opcode, and whether its operands change places. */
type Inline = readonly [opcode: number, swapped: boolean];

const inline = (opcode: number, swapped: boolean, names: readonly Stg.StgPrimopName[]) =>
  names.map((name): [string, Inline] => [name, [opcode, swapped]]);

const INLINE_PRIMOPS: ReadonlyMap<string, Inline> = new Map([
  ...inline(Opcode.ADD, false, ["+#", "plusWord#", "plusAddr#", "addInteger#"]),
  ...inline(Opcode.SUBTRACT, false, ["-#", "minusWord#", "subtractInteger#"]),
  ...inline(Opcode.EQUAL, false, ["==#", "eqWord#", "eqChar#", "eqInteger#", "==##"]),
  ...inline(Opcode.LESS, false, ["<#", "ltInteger#", "<##"]),
  ...inline(Opcode.LESS, true, [">#", "gtInteger#", ">##"]),
  ...inline(Opcode.AT_MOST, false, ["<=#", "leInteger#", "<=##"]),
  ...inline(Opcode.AT_MOST, true, [">=#", "geInteger#", ">=##"]),
]);

interface Label {
  readonly point: Stg.JoinPoint;
  readonly firstSlot: number;
  /** The words that are to hold its address. */
  readonly uses: number[];
}

/** Gives the address of the code. `itself` is the variable by which the closure may refer to itself. */
export function compileClosure(closure: Stg.FunctionClosure | Stg.Thunk, itself: Variable | null, linker: Linker) {
  return new Compiler(linker).closure(closure, itself);
}

class Compiler {
  readonly #linker: Linker;
  readonly #code: Code;
  readonly #slots = new Map<number, number>();
  readonly #labels = new Map<number, Label>();
  /** The words that are to hold the frame's size. */
  readonly #sizeUses: number[] = [];
  #top = 0;
  #frameSize = 0;

  constructor(linker: Linker) {
    this.#linker = linker;
    this.#code = linker.code;
  }

  closure(closure: Stg.FunctionClosure | Stg.Thunk, itself: Variable | null): number {
    const code = this.#code;
    const entry = code.size;
    this.#declare([itself, ...(closure.kind === "function" ? closure.parameters : []), ...closure.free]);
    this.#sizeUses.push(code.emit(Opcode.START, 0), code.emit(Opcode.LOOP, 0));
    this.#expression(closure.body);
    for (const use of this.#sizeUses) code.words[use] = this.#frameSize;
    code.largestFrame = Math.max(code.largestFrame, this.#frameSize);
    return entry;
  }

  /** Gives the first of their slots, which are in a row. */
  #declare(variables: readonly (Variable | Stg.Void | null)[]): number {
    const first = this.#top;
    for (const variable of variables) {
      if (variable?.kind === "variable") this.#slots.set(variable.id, this.#top);
      this.#top++;
    }
    this.#spare(0);
    return first;
  }

  /** Makes sure of some slots above the top, and gives the first. */
  #spare(count: number): number {
    this.#frameSize = Math.max(this.#frameSize, this.#top + count);
    return this.#top;
  }

  readonly #operand = (atom: Atom | Stg.Void): number => {
    if (atom.kind === "variable") return this.#slots.get(atom.id) as number;
    return ~this.#code.constant(atom.kind === "void" ? null : this.#linker.constant(atom));
  };

  #expression(expression: Expression): void {
    const top = this.#top;
    for (let rest: Expression | null = expression; rest; ) rest = this.#statement(rest);
    this.#top = top;
  }

  /** Gives what is to follow in the code, if anything. */
  #statement(node: Expression): Expression | null {
    switch (node.kind) {
      case "allocate":
        this.#allocate(node);
        return node.body;
      case "bind":
        this.#operation(node);
        return node.body;
      case "switch":
        return this.#switch(node);
      case "join":
        this.#join(node);
        break;
      case "jump":
        this.#jump(node);
        break;
      case "return":
        this.#code.emit(Opcode.RETURN, this.#spare(node.values.length), node.values.length);
        this.#code.emitAll(node.values.map(this.#operand));
        break;
      case "tail":
        if (node.operation.kind === "call") this.#call(Opcode.TAIL_CALL, node.operation);
        else this.#code.emit(Opcode.TAIL_EVALUATE, this.#operand(node.operation.value));
        break;
      case "unreachable":
        this.#code.emit(Opcode.UNREACHABLE);
        break;
    }
    return null;
  }

  #allocate({ recursive, allocations }: Stg.Allocate): void {
    const first = this.#declare(allocations.map(({ variable }) => variable));
    const fieldsOf = (closure: Stg.Closure) => (closure.kind === "construct" ? closure.arguments : closure.free);
    for (const [index, { variable, closure }] of allocations.entries()) {
      const info: Info = this.#linker.info(closure, variable);
      this.#code.emit(recursive ? Opcode.RESERVE : Opcode.NEW, first + index, this.#code.constant(info));
      if (!recursive) this.#code.emitAll(fieldsOf(closure).map(this.#operand));
    }
    if (!recursive) return;
    for (const [index, { closure }] of allocations.entries()) {
      this.#code.emitAll([Opcode.FILL, first + index, ...fieldsOf(closure).map(this.#operand)]);
    }
  }

  #call(opcode: number, { callee, arguments: values }: Stg.Call): void {
    this.#code.emit(opcode, this.#spare(values.length + 1), values.length, this.#operand(callee));
    this.#code.emitAll(values.map(this.#operand));
  }

  #operation({ results, operation, body }: Stg.Bind): void {
    const code = this.#code;
    const top = this.#spare(1);
    if (operation.kind === "enumerate") {
      const nodes = operation.constructors.map((each) => this.#linker.nullary(each));
      const operand = this.#operand(operation.tag);
      code.emit(
        Opcode.COMPUTE,
        top,
        code.constant((tag: number) => nodes[tag]),
        operand,
        operand,
      );
    } else if (operation.kind === "foreign") {
      this.#perform(this.#linker.foreignFunction(operation.declaration), results, operation.arguments);
    } else if (operation.kind === "primop" && operation.name !== "catch#") {
      this.#primop(operation, results);
    } else {
      if (operation.kind === "call") this.#call(Opcode.CALL, operation);
      else if (operation.kind === "evaluate") code.emit(Opcode.EVALUATE, top, this.#operand(operation.value));
      else code.emit(Opcode.CATCH, top, ...operation.arguments.map(this.#operand));
      this.#noteReturnAddress(body);
    }
    this.#declare(results);
  }

  #noteReturnAddress(rest: Expression): void {
    const top = this.#top;
    const declared = this.#slots.size;
    let dead: number[] | undefined;
    this.#code.deadSlots.set(this.#code.size, () => {
      if (dead) return dead;
      const needed = neededVariables(rest, (id) => this.#labels.get(id)?.point);
      const earlier = [...this.#slots].slice(0, declared);
      const live = new Set(earlier.filter(([id]) => needed.has(id)).map(([, slot]) => slot));
      dead = Array.from({ length: top }, (_, slot) => slot).filter((slot) => !live.has(slot));
      return dead;
    });
  }

  #primop({ name, arguments: values }: Stg.PrimopCall, results: readonly Variable[]): void {
    const code = this.#code;
    if (name === "raise#" || name === "raiseIO#" || name === "catch#") {
      code.emit(Opcode.RAISE, this.#operand(values[0]));
      return;
    }
    const implementation = this.#linker.primops[name];
    if (results.length > 1 || values.length > 2) {
      this.#perform(implementation, results, values);
      return;
    }
    const [opcode, swapped] = INLINE_PRIMOPS.get(name) ?? [Opcode.COMPUTE, false];
    const [left = ~0, right = ~0] = (swapped ? values.toReversed() : values).map(this.#operand);
    code.emit(opcode, this.#top, code.constant(implementation), left, right);
  }

  #perform(implementation: object, results: readonly Variable[], values: readonly Atom[]): void {
    this.#code.emit(Opcode.PERFORM, this.#top, this.#code.constant(implementation), results.length, values.length);
    this.#code.emitAll(values.map(this.#operand));
  }

  #switch({ scrutinee, alternatives, fallback }: Stg.Switch): Expression | null {
    const code = this.#code;
    const operand = this.#operand(scrutinee);
    if (alternatives.length > LONGEST_CHAIN) return this.#table(operand, alternatives, fallback);
    for (const alternative of fallback ? alternatives : alternatives.slice(0, -1)) {
      const otherwise =
        alternative.kind === "literalAlternative"
          ? code.emit(Opcode.UNLESS_EQUAL, operand, ~code.constant(word(alternative.value)), 0)
          : code.emit(Opcode.UNLESS_TAG, operand, alternative.constructor.tag, 0);
      this.#alternative(operand, alternative);
      code.land(otherwise);
    }
    return fallback ?? this.#loadFields(operand, alternatives[alternatives.length - 1]);
  }

  #table(operand: number, alternatives: readonly Stg.Alternative[], fallback: Expression | null): Expression {
    const code = this.#code;
    const [first] = alternatives;
    const addresses = new Map<Whole, number>();
    const size = first.kind === "constructorAlternative" ? first.constructor.familySize : 0;
    const end =
      size > 0
        ? code.emitAll([Opcode.SWITCH_TAG, operand, ...new Array<number>(size).fill(0)])
        : code.emit(Opcode.SWITCH_WORD, operand, code.constant(addresses), 0);
    for (const alternative of alternatives) {
      const key = alternative.kind === "literalAlternative" ? word(alternative.value) : alternative.constructor.tag;
      addresses.set(key, code.size);
      this.#alternative(operand, alternative);
    }
    if (size === 0) code.land(end);
    for (let tag = 0; tag < size; tag++) code.words[end - size + 1 + tag] = addresses.get(tag) ?? code.size;
    return fallback ?? { kind: "unreachable" };
  }

  #alternative(operand: number, alternative: Stg.Alternative): void {
    const top = this.#top;
    this.#expression(this.#loadFields(operand, alternative));
    this.#top = top;
  }

  /** Gives the alternative's body. */
  #loadFields(operand: number, alternative: Stg.Alternative): Expression {
    const fields = alternative.kind === "constructorAlternative" ? alternative.fields : [];
    if (fields.length <= INLINE_FIELDS && fields.filter((field) => field).length > 1) {
      this.#spare(INLINE_FIELDS);
      this.#code.emit(Opcode.UNPACK, operand, this.#declare(fields));
    } else {
      for (const [index, field] of fields.entries()) {
        if (field) this.#code.emit(Opcode.SELECT, this.#declare([field]), operand, index);
      }
    }
    return alternative.body;
  }

  #join({ recursive, points, body }: Stg.Join): void {
    const code = this.#code;
    const labels = points.map((point): Label => ({ point, firstSlot: this.#declare(point.parameters), uses: [] }));
    for (const label of labels) this.#labels.set(label.point.id, label);
    this.#expression(body);
    const addresses = labels.map(({ point }) => {
      const address = code.size;
      if (recursive) this.#sizeUses.push(code.emit(Opcode.LOOP, 0));
      this.#expression(point.body);
      return address;
    });
    for (const [index, { uses }] of labels.entries()) for (const use of uses) code.words[use] = addresses[index];
  }

  #jump({ target, arguments: values }: Stg.Jump): void {
    const { firstSlot, uses } = this.#labels.get(target) as Label;
    const spare = this.#spare(values.length);
    // A parameter that is assigned before it is read goes through a spare slot.
    const sources = values.map(this.#operand).map((source, index) => {
      if (source < firstSlot || source >= firstSlot + index) return source;
      this.#code.emit(Opcode.MOVE, spare + index, source);
      return spare + index;
    });
    for (const [index, source] of sources.entries()) {
      if (source !== firstSlot + index) this.#code.emit(Opcode.MOVE, firstSlot + index, source);
    }
    uses.push(this.#code.emit(Opcode.JUMP, 0));
  }
}
