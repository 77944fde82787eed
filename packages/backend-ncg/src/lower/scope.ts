/** What lowering knows about a module, and about the procedure that it is writing. */
import type { Name } from "@whittle/core-ir";
import {
  type Atom,
  type Constructor,
  type FunctionClosure,
  type Kind,
  kindOf,
  type Thunk,
  type Variable,
} from "@whittle/stg";
import type { Label } from "../cfg/graph.ts";
import { isFloating, type Operand, type Value, type ValueClass } from "../cfg/instructions.ts";
import { Builder } from "./builder.ts";
import type { Statics } from "./statics.ts";
import type { Trial } from "./trials.ts";

export interface NestedCode {
  readonly closure: FunctionClosure | Thunk;
  readonly variable: Variable;
  /** What the closure's header points at. It becomes the generic entry if the function turns out to need one. */
  readonly header: { symbol: string; readonly refersTo: "code" };
}

export interface ModuleScope {
  readonly statics: Statics;
  /** The closures that code allocates, in the order in which they were met. */
  readonly nested: NestedCode[];
  /** For each local function, whether it is used other than by a known call. */
  readonly functions: Map<Variable, boolean>;
  /** Whether a word box holds a `Char#`, which always fits an immediate. */
  holdsCharacter(box: Constructor): boolean;
}

export function classOf(kind: Kind): ValueClass {
  return kind === "lifted" ? "pointer" : kind;
}

export class Scope extends Builder {
  readonly module: ModuleScope;
  readonly label: Name;
  readonly updates: boolean;
  readonly variables = new Map<Variable, Operand>();
  readonly joinPoints = new Map<number, Label>();
  /** Where a tail call of the procedure itself jumps to, once there is one. */
  loop: Label | null = null;
  trial: Trial | null = null;
  trialCount = 0;

  constructor(module: ModuleScope, label: Name, updates: boolean) {
    super();
    this.module = module;
    this.label = label;
    this.updates = updates;
  }

  define(variable: Variable): Value {
    const value = this.newValue(classOf(variable.holds));
    this.variables.set(variable, value);
    return value;
  }

  /** For a use that does not let the variable escape. */
  lookUp(variable: Variable): Operand {
    const operand = this.variables.get(variable);
    if (operand === undefined) throw new Error(`${variable.name} is not in scope in ${this.label}`);
    return operand;
  }

  operand(atom: Atom): Operand {
    if (atom.kind !== "variable") return this.module.statics.constant(atom);
    if (this.module.functions.has(atom)) this.module.functions.set(atom, true);
    return this.lookUp(atom);
  }

  /** An operand of a call or return, whose class must be plain from the operand alone. */
  passed(atom: Atom): Operand {
    const valueClass = classOf(kindOf(atom));
    return isFloating(valueClass) ? this.asValue(this.operand(atom), valueClass) : this.operand(atom);
  }
}
