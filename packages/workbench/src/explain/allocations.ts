/** The places in optimised Core that still allocate each time a function runs. */
import {
  type Binder,
  DeclarationTable,
  type Expression,
  forEachChild,
  freeVariables,
  isLifted,
  isTrivial,
  type Module,
  type Span,
  stripErased,
  unqualified,
} from "@whittle/core-ir";

export interface Allocation {
  readonly span: Span | null;
  readonly what: string;
  /** What it is bound to, or else the function that it calls. */
  readonly name: string | null;
  /** It is inside a recursive function or a loop. */
  readonly inLoop: boolean;
}

interface Place {
  readonly span: Span | null;
  readonly inFunction: boolean;
  readonly inLoop: boolean;
}

export function remainingAllocations(module: Module, recursive: ReadonlySet<string>): Allocation[] {
  const declarations = new DeclarationTable(module);
  const found: Allocation[] = [];

  /** Null for what needs no heap: constants, unboxed tuples, and boxes of one machine value, which are immediates. */
  const cellOf = (term: Expression): string | null => {
    if (term.kind !== "construct" || /^(Tuple|Sum)#/.test(term.name) || freeVariables(term).size === 0) return null;
    const { type, declaration } = declarations.lookupConstructor(term.name);
    const isBox =
      type.constructors.length === 1 && declaration.fields.length === 1 && !isLifted(declaration.fields[0].type);
    return isBox ? null : `the constructor ${unqualified(term.name)}`;
  };
  const note = (what: string | null, { span, inFunction, inLoop }: Place, name: string | null = null): void => {
    if (what && inFunction) found.push({ span, what, name, inLoop });
  };
  const suspend = (value: Expression, binder: Binder | null, outer: Place): void => {
    const term = stripErased(value);
    const place = { ...outer, span: binder?.span ?? (term.kind === "apply" ? term.span : null) ?? outer.span };
    const callee = term.kind === "apply" ? stripErased(term.callee) : null;
    const name = binder?.name ?? (callee && "name" in callee ? callee.name : null);
    const isLazy =
      !isTrivial(term) &&
      term.kind !== "construct" &&
      term.kind !== "literal" &&
      (binder !== null || term.kind !== "primop");
    if (isLazy)
      note(
        term.kind !== "lambda" ? "a thunk" : freeVariables(term).size > (binder ? 1 : 0) ? "a closure" : null,
        place,
        name,
      );
    visit(term, place);
  };
  const visit = (term: Expression, outer: Place): void => {
    const place = term.kind === "apply" && term.span ? { ...outer, span: term.span } : outer;
    note(cellOf(term), place);
    if (term.kind === "let" || term.kind === "letrec") {
      const inner = { ...place, inLoop: place.inLoop || term.kind === "letrec" };
      for (const { binder, value } of term.kind === "let" ? [term.binding] : term.bindings)
        suspend(value, binder, inner);
      visit(term.body, place);
    } else if ("arguments" in term) {
      for (const value of term.arguments) if (value.kind !== "type") suspend(value, null, place);
    } else {
      const loops = term.kind === "join" && term.recursive;
      const inner = {
        span: place.span,
        inFunction: place.inFunction || loops || term.kind === "lambda",
        inLoop: place.inLoop || loops,
      };
      forEachChild(term, (child) => visit(child, inner));
    }
  };
  for (const { binder, value } of module.bindings) {
    if (binder.pragmas?.inline?.mode === "wrapper" || binder.pragmas?.role) continue;
    visit(value, { span: binder.span, inFunction: false, inLoop: recursive.has(binder.name) });
  }
  return found;
}
