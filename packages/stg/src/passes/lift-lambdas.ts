/**
 * Moves a local function to the top level where that saves its closure and makes no other closure larger.
 *
 *   f = \n xs -> allocate go = \ys -> … n … go zs …; go xs
 *     ==>  go = \ys n -> … n … go zs n …;   f = \n xs -> go xs n
 *
 * A function that captures nothing always moves. Any other moves only if all its uses are exact calls.
 */
import { Capture } from "../finish/capture.ts";
import * as make from "../language/make.ts";
import type { Definition, StgModule } from "../language/module.ts";
import type { Allocate, Allocation, Call, Closure, FunctionClosure, Global, Variable } from "../language/terms.ts";
import type { Block } from "../traverse/block.ts";
import { FunctionTable, type KnownFunction } from "../traverse/functions.ts";
import { Rewriter } from "../traverse/rewriter.ts";
import { allocates, Permission, rewriteDefinitions, type StgPass } from "./stg-pass.ts";

export const liftLambdas: StgPass<{ readonly maxArguments: number }> = {
  name: "lift-lambdas",
  summary: "Turns local functions into top-level ones where that saves allocation.",
  stage: "stg",
  before: ["call-by-value"],
  options: {
    type: "object",
    properties: {
      maxArguments: {
        type: "integer",
        minimum: 0,
        default: 6,
        description: "The most arguments that a lifted function may take: beyond the registers, a closure is cheaper.",
      },
    },
    additionalProperties: false,
  },
  run(module, context) {
    const permission = new Permission(context);
    const capture = new Capture(module.idCount, () => {});
    const hosts = new Set<Definition>();
    const captured = module.definitions.map((definition) => {
      if (!allocates(definition, "function")) return definition;
      const host = { ...definition, closure: capture.closure(definition.closure, null) };
      hosts.add(host);
      return host;
    });
    const lifting = new Lifting({ ...module, definitions: [...hosts] }, context.options.maxArguments, permission);
    const definitions = rewriteDefinitions(captured, lifting, (each) => hosts.has(each)).concat(lifting.lifted);
    return permission.granted ? { ...module, definitions, shapes: lifting.shapes, idCount: lifting.ids.count } : module;
  },
};

class Lifting extends Rewriter {
  readonly lifted: Definition[] = [];
  readonly shapes;
  readonly ids: make.Ids;
  readonly #functions: FunctionTable;
  readonly #maxArguments: number;
  readonly #permission: Permission;
  /** By the `id` of a lifted function: the variables that its calls now pass. */
  readonly #extras = new Map<number, readonly Variable[]>();
  #owner: Closure | null = null;

  constructor(module: StgModule, maxArguments: number, permission: Permission) {
    super();
    this.shapes = new Map(module.shapes);
    this.ids = new make.Ids(module.idCount);
    this.#functions = new FunctionTable(module);
    this.#maxArguments = maxArguments;
    this.#permission = permission;
  }

  override closure(closure: Closure, name: Variable | Global): Closure {
    const outer = this.#owner;
    this.#owner = closure;
    const copy = super.closure(closure, name);
    this.#owner = outer;
    return copy;
  }

  protected override call(call: Call, block: Block): Call {
    const extras = call.callee.kind === "variable" ? this.#extras.get(call.callee.id) : undefined;
    return super.call(extras ? make.call(call.callee, [...call.arguments, ...extras], call.span) : call, block);
  }

  protected override allocate(allocate: Allocate, block: Block): void {
    const { allocations } = allocate;
    const group = allocations.flatMap(({ variable }) => this.#functions.find(variable) ?? []);
    const extras = group.length === allocations.length ? this.#captured(allocations) : null;
    const subject = { name: allocations[0].variable.name, span: group[0]?.closure.span ?? null };
    if (!extras || !this.#pays(group, extras) || !this.#permission.ask("lift-lambda", subject)) {
      super.allocate(allocate, block);
      return;
    }
    for (const [index, { variable }] of allocations.entries()) {
      this.#extras.set(variable.id, extras);
      this.substitution.set(variable.id, make.global(group[index].closure.label));
    }
    for (const { closure } of group) this.#lift(closure, extras);
  }

  /** What a group of functions captures, once the functions that are already lifted give way to their arguments. */
  #captured(allocations: readonly Allocation[]): Variable[] {
    const free = allocations.flatMap(({ closure }) => (closure as FunctionClosure).free);
    const captured = new Set(free.flatMap((variable) => this.#extras.get(variable.id) ?? [variable]));
    for (const { variable } of allocations) captured.delete(variable);
    return [...captured];
  }

  #pays(group: readonly KnownFunction[], extras: readonly Variable[]): boolean {
    if (extras.length === 0) return true;
    // As an argument, a known function would become an unknown one.
    if (extras.some((variable) => this.#functions.find(variable))) return false;
    const members = new Set<Closure>(group.map(({ closure }) => closure));
    // A closure that calls the function would capture the extra arguments in its place.
    const grows = (caller: Closure): boolean => {
      if (caller === this.#owner || members.has(caller) || caller.kind === "construct") return false;
      return extras.filter((variable) => !caller.free.includes(variable)).length > 1;
    };
    return group.every(({ closure, escapes, calls }) => {
      const count = closure.parameters.filter(({ kind }) => kind !== "void").length + extras.length;
      return !escapes && count <= this.#maxArguments && !calls.some(({ caller }) => grows(caller));
    });
  }

  #lift(closure: FunctionClosure, extras: readonly Variable[]): void {
    const outside = this.atoms(extras);
    const added = extras.map(({ name, holds, evaluated }) => this.ids.variable(name, holds, evaluated));
    for (const [index, { id }] of extras.entries()) this.substitution.set(id, added[index]);
    const name = closure.label;
    const { parameters, body, span, strict } = this.closure(closure, make.global(name)) as FunctionClosure;
    for (const [index, { id }] of extras.entries()) this.substitution.set(id, outside[index]);
    const lifted = make.functionClosure(name, [...parameters, ...added], body, span, strict);
    this.shapes.set(name, { kind: "function", arity: lifted.parameters.length });
    this.lifted.push({ name, exported: false, closure: lifted });
  }
}
