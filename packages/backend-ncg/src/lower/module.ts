/** Turns a module of STG into procedures and static data. */
import type { Name } from "@whittle/core-ir";
import type { Constructor, Definition, FunctionClosure, StgModule, Thunk, Variable } from "@whittle/stg";
import type { CfgModule, CodeInfo, Procedure } from "../cfg/graph.ts";
import { NONE, type Symbolic, terminator, type Value } from "../cfg/instructions.ts";
import { LAYOUT, layOutFields, WORD } from "../layout/objects.ts";
import { closureSymbol, codeSymbol, genericSymbol, stringThunkSymbol } from "../layout/symbols.ts";
import { fieldCount, tagOf } from "./allocation.ts";
import { leaveByCall, needsGenericEntry, unboxArguments } from "./calls.ts";
import { lowerBody } from "./expressions.ts";
import { classOf, type ModuleScope, Scope } from "./scope.ts";
import { Statics } from "./statics.ts";

type Heading = Pick<Procedure, "symbol" | "exported" | "span" | "info" | "self" | "parameters">;

const STRING_THUNK_INFO: CodeInfo = { kind: "thunk", arity: 0, pointers: 0, fields: 1 };
const THUNK_ARGUMENT_OFFSET = (LAYOUT.STATIC_THUNK_WORDS - 1) * WORD;

export function lowerModule(source: StgModule, holdsCharacter: (box: Constructor) => boolean): CfgModule {
  const statics = new Statics(source.definitions);
  const module: ModuleScope = { statics, nested: [], functions: new Map(), holdsCharacter };
  const procedures: Procedure[] = [];
  const stringThunks = new Map<Name, Symbolic>();

  const stringThunk = (callee: Name): Symbolic => {
    let code = stringThunks.get(callee);
    if (!code) {
      code = { symbol: stringThunkSymbol(callee), refersTo: "code" };
      stringThunks.set(callee, code);
      procedures.push(lowerStringThunk(module, callee));
    }
    return code;
  };

  for (const { name, exported, closure } of source.definitions) {
    const symbol = closureSymbol(name);
    const isVisible = exported || name === source.entry;
    if (closure.kind === "construct") {
      if (!isVisible && statics.isImmediate(name)) continue;
      statics.data.push({ kind: "closure", symbol, exported: isVisible, ...statics.record(closure) });
    } else if (closure.kind === "thunk" && closure.form?.kind === "string") {
      const [code, argument] = [stringThunk(closure.form.callee), statics.string(closure.form.value)];
      statics.data.push({ kind: "thunk", symbol, exported: isVisible, code, argument });
    } else {
      if (closure.kind === "thunk") {
        statics.data.push({ kind: "thunk", symbol, exported: isVisible, code: statics.code(name), argument: 0n });
      }
      procedures.push(lowerCode(module, closure, null, exported && closure.kind === "function"));
      lowerNested(module, procedures);
    }
  }
  for (const definition of source.definitions) defineFunctionClosure(module, definition, source.entry, procedures);
  return { name: source.name, sourceFile: source.sourceFile, procedures, statics: statics.data };
}

/** Lowers the closures inside the definition that was just lowered, so that their code lies next to it. */
function lowerNested(module: ModuleScope, procedures: Procedure[]): void {
  for (const { closure, variable } of module.nested) procedures.push(lowerCode(module, closure, variable, false));
  for (const { closure, variable, header } of module.nested) {
    if (closure.kind !== "function" || !module.functions.get(variable) || !needsGenericEntry(closure)) continue;
    header.symbol = genericSymbol(closure.label);
    procedures.push(lowerGenericEntry(module, closure, true));
  }
  module.nested.length = 0;
  module.functions.clear();
}

/** A top-level function that is only ever called needs no closure. */
function defineFunctionClosure(
  module: ModuleScope,
  definition: Definition,
  entry: Name | null,
  procedures: Procedure[],
): void {
  const { name, closure } = definition;
  const exported = definition.exported || name === entry;
  if (closure.kind !== "function" || !(exported || module.statics.isMentioned(name))) return;
  let header = module.statics.code(name);
  if (needsGenericEntry(closure)) {
    header = { symbol: genericSymbol(name), refersTo: "code" };
    procedures.push(lowerGenericEntry(module, closure, false));
  }
  module.statics.data.push({
    kind: "closure",
    symbol: closureSymbol(name),
    exported,
    tag: tagOf(closure),
    words: [header],
  });
}

function infoOf(closure: FunctionClosure | Thunk): CodeInfo {
  const { pointers } = layOutFields(closure.free.map((free) => free.holds));
  const arity = closure.kind === "function" ? closure.parameters.length : 0;
  return { kind: closure.kind, arity, pointers, fields: fieldCount(closure) };
}

function finishProcedure(scope: Scope, { symbol, exported, span, info, self, parameters }: Heading): Procedure {
  const { updates, classes, blocks } = scope;
  return {
    symbol,
    exported,
    span,
    info,
    self,
    parameters,
    updates,
    classes,
    blocks,
    frequencies: null,
    order: null,
    aligned: NONE,
    allocated: false,
  };
}

/** `variable` is null for a top-level closure. */
function lowerCode(
  module: ModuleScope,
  closure: FunctionClosure | Thunk,
  variable: Variable | null,
  exported: boolean,
): Procedure {
  const updates = closure.kind === "thunk" && (closure.updatable || variable === null);
  const scope = new Scope(module, closure.label, updates);
  const self = variable && scope.define(variable);
  let parameters: Value[] = [];
  if (closure.kind === "function") {
    for (const parameter of closure.parameters) if (parameter.kind !== "void") parameters.push(scope.define(parameter));
  }
  if (self !== null) {
    const { offsets } = layOutFields(closure.free.map((free) => free.holds));
    closure.free.forEach((free, index) => {
      scope.variables.set(free, scope.field(self, offsets[index] - tagOf(closure), classOf(free.holds)));
    });
  }
  lowerBody(scope, closure.body);
  if (scope.loop !== null) parameters = closeLoop(scope, scope.loop, parameters, closure.free.length);
  const { span } = closure;
  return finishProcedure(scope, {
    symbol: codeSymbol(closure.label),
    exported,
    span,
    info: infoOf(closure),
    self,
    parameters,
  });
}

/** Moves the body, but for the loads of free variables, to the head of the loop. Gives the new parameters. */
function closeLoop(scope: Scope, loop: number, parameters: readonly Value[], loads: number): Value[] {
  const [entry, head] = [scope.blocks[0], scope.blocks[loop]];
  head.parameters = parameters;
  head.instructions = entry.instructions.splice(loads);
  head.terminator = entry.terminator;
  head.cold = entry.cold;
  const initial = parameters.map((parameter) => scope.newValue(scope.classes[parameter]));
  entry.terminator = terminator("jump", initial, [loop], null);
  return initial;
}

function lowerGenericEntry(module: ModuleScope, closure: FunctionClosure, passesClosure: boolean): Procedure {
  const scope = new Scope(module, closure.label, false);
  const self = passesClosure ? scope.newValue("pointer") : null;
  const parameters = closure.parameters.map(() => scope.newValue("pointer"));
  const operands = unboxArguments(scope, closure, parameters);
  const site = { target: module.statics.code(closure.label), passesClosure, span: null };
  leaveByCall(scope, site, self === null ? operands : [self, ...operands]);
  const symbol = genericSymbol(closure.label);
  return finishProcedure(scope, {
    symbol,
    exported: false,
    span: closure.span,
    info: infoOf(closure),
    self,
    parameters,
  });
}

function lowerStringThunk(module: ModuleScope, callee: Name): Procedure {
  const scope = new Scope(module, callee, true);
  const self = scope.newValue("pointer");
  const site = { target: module.statics.code(callee), passesClosure: false, span: null };
  leaveByCall(scope, site, [scope.field(self, THUNK_ARGUMENT_OFFSET, "word")]);
  const symbol = stringThunkSymbol(callee);
  return finishProcedure(scope, {
    symbol,
    exported: false,
    span: null,
    info: STRING_THUNK_INFO,
    self,
    parameters: NONE,
  });
}
