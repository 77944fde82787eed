/** Smaller versions of a module, the boldest first. Lint sorts out those that are not well typed. */
import {
  type Binding,
  type Declarations,
  type Expression,
  equalTypes,
  evaluate,
  forEachChild,
  freeVariables,
  isStateToken,
  isTrivial,
  localTypes,
  type Module,
  make,
  mapChildren,
  mentionedGlobals,
  type Type,
  termSize,
  tupleType,
  typeOf,
  walk,
} from "@whittle/core-ir";

export function sizeOf({ bindings, rules, specialisations, types }: Module): number {
  const weight = ({ binder, value }: Binding): number => 1 + termSize(value) + (binder.pragmas ? 1 : 0);
  return bindings.reduce((sum, binding) => sum + weight(binding), rules.length + specialisations.length + types.length);
}

/** Drops the bindings that the entry, the exports and the rules do not reach. */
function reachable(module: Module): Module {
  const live = new Set([...module.exports, ...(module.entry === null ? [] : [module.entry])]);
  for (const { head, result } of module.rules) mentionedGlobals(result, live).add(head);
  const bindings = new Map(module.bindings.map((binding) => [binding.binder.name, binding]));
  for (const name of live) {
    const { binder, value } = bindings.get(name) ?? {};
    for (const root of [value, binder?.pragmas?.unfolding?.value, binder?.pragmas?.template])
      if (root) mentionedGlobals(root, live);
  }
  return { ...module, bindings: module.bindings.filter(({ binder }) => live.has(binder.name)) };
}

/** The list without each of its halves, then each of its quarters, and so on. */
function* shorter<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let length = items.length; length >= 1; length = length === 1 ? 0 : Math.ceil(length / 2)) {
    for (let start = 0; start < items.length; start += length) yield items.toSpliced(start, length);
  }
}

const NEAREST_DESCENDANTS = 12;

function* simplerTerms(term: Expression, typeIn: (inner: Expression) => Type, mustRun: boolean): Generator<Expression> {
  const type = typeIn(term);
  if (!mustRun) yield make.primop("absent#", [type], []);
  const descendants: Expression[] = [];
  forEachChild(term, (child) => descendants.push(child));
  for (let index = 0; index < descendants.length && index < NEAREST_DESCENDANTS; index++) {
    forEachChild(descendants[index], (child) => descendants.push(child));
    if (equalTypes(typeIn(descendants[index]), type)) yield descendants[index];
  }
  if (term.kind === "letrec") for (const bindings of shorter(term.bindings)) yield make.letrec(bindings, term.body);
  if (term.kind !== "case") return;
  const [first] = term.alternatives;
  const token =
    first?.kind === "constructorAlternative" ? first.fields.find((field) => isStateToken(field.type)) : undefined;
  // An action is skipped by handing its token straight on.
  for (const name of token ? freeVariables(term.scrutinee) : []) {
    if (token && isStateToken(typeIn(make.variable(name))))
      yield evaluate(token, make.variable(name), first.body, type);
  }
  if (mustRun && !term.fallback) return;
  for (const alternatives of shorter(term.alternatives))
    yield make.caseOf(term.scrutinee, term.binder, alternatives, term.fallback, type);
}

function replaced(root: Expression, old: Expression, replacement: Expression): Expression {
  const visit = (term: Expression): Expression => (term === old ? replacement : mapChildren(term, visit));
  return visit(root);
}

/** Each part of a binding as the module's only one: a function of the variables that it takes from around it. */
function* partsAlone(module: Module, { binder, value }: Binding, declarations: Declarations): Generator<() => Module> {
  const types = localTypes(value);
  const parts: Expression[] = [];
  walk(value, (term) => void parts.push(term));
  for (const part of parts.sort((left, right) => termSize(left) - termSize(right))) {
    yield () => {
      const used = [...freeVariables(part)].flatMap((name) => {
        const type = types.get(name);
        return type ? [make.binder(name, type)] : [];
      });
      const closed = make.lambda(used.length > 0 ? used : [make.binder("_", tupleType([]))], part);
      const type = typeOf(closed, (name) => types.get(name), declarations);
      const bindings = [make.binding(make.binder(binder.name, type, binder.span), closed)];
      return { ...module, bindings, exports: [binder.name], entry: null, rules: [], specialisations: [] };
    };
  }
}

/** Where the module `mustRun`, nothing undefined is put in: a program that is itself wrong would prove nothing. */
export function* candidates(module: Module, declarations: Declarations, mustRun: boolean): Generator<() => Module> {
  yield () => reachable(module);
  for (const exports of shorter(module.exports)) yield () => reachable({ ...module, exports });
  if (!mustRun && module.entry !== null) {
    yield () => ({ ...module, entry: null, exports: module.bindings.map(({ binder }) => binder.name) });
  }
  for (const rules of shorter(module.rules)) yield () => reachable({ ...module, rules });
  for (const specialisations of shorter(module.specialisations)) yield () => ({ ...module, specialisations });
  for (const [index, { binder, value }] of module.bindings.entries()) {
    const withBinding = (binding: Binding): Module =>
      reachable({ ...module, bindings: module.bindings.with(index, binding) });
    if (binder.pragmas) yield () => withBinding(make.binding(make.binder(binder.name, binder.type), value));
    if (!mustRun) yield* partsAlone(module, make.binding(binder, value), declarations);
    const types = localTypes(value);
    const nodes: Expression[] = [];
    walk(value, (term) => (isTrivial(term) && (mustRun || term.kind !== "global") ? false : nodes.push(term)));
    for (const node of nodes) {
      for (const simpler of simplerTerms(
        node,
        (term) => typeOf(term, (name) => types.get(name), declarations),
        mustRun,
      )) {
        yield () => withBinding(make.binding(binder, replaced(value, node, simpler)));
      }
    }
  }
  for (const types of shorter(module.types)) yield () => ({ ...module, types });
}
