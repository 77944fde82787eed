/**
 * Makes a module tell the runtime whose code is running (see runtime/profile/centres.c).
 *
 *   f = \x -> r = g x; return r      ==>     f = \x -> outer = current; own = enter "f"
 *                                                      r = g x; resume own; resume outer; return r
 *
 * Code that is not instrumented, such as the library's, runs on the account of whoever called it. No closure grows,
 * and every tail call stays one.
 */
import { type ForeignImport, type ForeignType, intType, make, type Name } from "@whittle/core-ir";
import type * as Stg from "@whittle/stg";
import { type Block, Rewriter } from "@whittle/stg";
import { plainError } from "../plain-error.ts";

function runtimeFunction(symbol: string, parameters: readonly ForeignType[], result: ForeignType | "void") {
  const form = "call";
  return { name: symbol, type: intType, form, symbol, convention: "ccall", header: null, parameters, result } as const;
}

const CURRENT = runtimeFunction("whittle_current_centre", [], "pointer");
const ENTER = runtimeFunction("whittle_enter_centre", ["pointer", "int64"], "pointer");
const TICK = runtimeFunction("whittle_enter_closure", ["pointer", "int64"], "pointer");
const RESUME = runtimeFunction("whittle_resume_centre", ["pointer"], "void");

export function isBookkeeping(declaration: ForeignImport): boolean {
  return declaration === CURRENT || declaration === ENTER || declaration === TICK || declaration === RESUME;
}

/** A front end makes a cost centre of a function by naming it `centre$` and then the label's UTF-8 in hexadecimal. */
const LABELLED = /centre\$((?:[0-9a-f]{2})*)[^/]*$/;
/** What passes add to the name of a binding that they made from another. */
const DERIVED = /(?<=[^.$])(?:\$(?!f[A-Z])[a-z][\w']*|%\d+)+$/;
/** Those of them that stand for the whole binding, and not for a part that was taken out of it. */
const WHOLE = /^(?:\$(?:worker|cast|specialised|shape)\d*|\/strict)*$/;
/** A definition that has one of these beside it only passes its calls on. */
const BODIES = ["$worker", "$cast", "/strict"];

/** The module itself, unless the flags ask for `--profile` or `--ticky`. */
export function instrument(module: Stg.StgModule, flags: readonly string[]): Stg.StgModule {
  const [byCentre, byClosure] = [flags.includes("--profile"), flags.includes("--ticky")];
  if (byCentre && byClosure) throw plainError("--profile and --ticky count in different ways: give one of them");
  if (!byCentre && !byClosure) return module;
  const instrumenter = new Instrumenter(module, byClosure);
  const definitions = module.definitions.map((definition) => instrumenter.definition(definition));
  return { ...module, definitions, idCount: instrumenter.idCount };
}

class Instrumenter extends Rewriter {
  idCount: number;
  readonly #moduleName: string;
  readonly #byClosure: boolean;
  readonly #names: ReadonlySet<Name>;
  #centre = "";
  /** The runtime's records for the code that came before the current closure, and for that closure. */
  #records: { readonly outer: Stg.Variable; readonly own: Stg.Variable } | null = null;

  constructor(module: Stg.StgModule, byClosure: boolean) {
    super();
    this.idCount = module.idCount;
    this.#moduleName = module.name;
    this.#byClosure = byClosure;
    this.#names = new Set(module.definitions.map(({ name }) => name));
  }

  definition(definition: Stg.Definition): Stg.Definition {
    this.#centre = definition.name.replace(/(?<=[^.])\/(?:strict|[^/]*\.\d+(?:\/strict)?)$/, "").replace(DERIVED, "");
    return { ...definition, closure: this.closure(definition.closure, { kind: "global", name: definition.name }) };
  }

  override closure(closure: Stg.Closure, name: Stg.Variable | Stg.Global): Stg.Closure {
    // A thunk with a form shares its code, and the collector relies on that of a selector.
    if (closure.kind === "construct" || (closure.kind === "thunk" && closure.form)) return closure;
    const [around, records] = [this.#centre, this.#records];
    const label = LABELLED.exec(closure.label)?.[1];
    if (label !== undefined) this.#centre = `${this.#moduleName}.${Buffer.from(label, "hex")}`;
    const counts =
      this.#byClosure || label !== undefined || (name.kind === "global" && this.#standsForCentre(name.name));
    const account = Buffer.from(this.#byClosure ? closure.label : this.#centre).toString("latin1");
    const [outer, own] = [this.#variable("outer"), this.#variable("own")];
    this.#records = { outer, own };
    const enter = call(this.#byClosure ? TICK : ENTER, [make.literal("string", account), make.int(Number(counts))]);
    const entered: Stg.Bind = { kind: "bind", results: [own], operation: enter, body: this.expression(closure.body) };
    [this.#centre, this.#records] = [around, records];
    return { ...closure, body: { kind: "bind", results: [outer], operation: call(CURRENT, []), body: entered } };
  }

  protected override bind(bind: Stg.Bind, block: Block): void {
    super.bind(bind, block);
    const { operation } = bind;
    const runsOtherCode =
      operation.kind === "call" ||
      operation.kind === "evaluate" ||
      (operation.kind === "primop" && operation.name === "catch#");
    if (runsOtherCode && this.#records) block.bind([], call(RESUME, [this.#records.own]));
  }

  protected override last(expression: Stg.Expression, block: Block): Stg.Expression {
    if (expression.kind === "return" && this.#records) block.bind([], call(RESUME, [this.#records.outer]));
    return super.last(expression, block);
  }

  #standsForCentre(name: Name): boolean {
    return WHOLE.test(name.slice(this.#centre.length)) && !BODIES.some((ending) => this.#names.has(name + ending));
  }

  #variable(name: string): Stg.Variable {
    return { kind: "variable", id: this.idCount++, name, holds: "word", evaluated: false };
  }
}

function call(declaration: ForeignImport, values: readonly Stg.Atom[]): Stg.ForeignCall {
  return { kind: "foreign", declaration, arguments: values };
}
