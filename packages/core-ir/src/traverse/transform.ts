/** Rebuilds terms. Whatever does not change keeps its identity, which is how the driver sees that a pass did nothing. */
import * as make from "../build/terms.ts";
import type { Module } from "../language/module.ts";
import type { Argument, Binder, Binding, Expression, JoinPoint } from "../language/terms.ts";
import { mapSame } from "../typing/substitute.ts";

type Change = (expression: Expression) => Expression;

export function mapArguments(values: readonly Argument[], change: Change): readonly Argument[] {
  return mapSame(values, (value) => (value.kind === "type" ? value : change(value)));
}

/** Changes the stable unfolding and the template, if the binder has them. */
export function mapPragmas(binder: Binder, change: Change): Binder {
  let { pragmas } = binder;
  if (pragmas?.unfolding) {
    const value = change(pragmas.unfolding.value);
    if (value !== pragmas.unfolding.value) pragmas = { ...pragmas, unfolding: { ...pragmas.unfolding, value } };
  }
  if (pragmas?.template) {
    const template = change(pragmas.template);
    if (template !== pragmas.template) pragmas = { ...pragmas, template };
  }
  return pragmas === binder.pragmas ? binder : make.binder(binder.name, binder.type, binder.span, pragmas);
}

export function withValue(binding: Binding, value: Expression): Binding {
  return value === binding.value ? binding : make.binding(binding.binder, value);
}

export function withPointBody(point: JoinPoint, body: Expression): JoinPoint {
  return body === point.body ? point : make.joinPoint(point.name, point.parameters, body, point.span, point.pragmas);
}

function mapBinding(binding: Binding, change: Change): Binding {
  const binder = mapPragmas(binding.binder, change);
  const value = change(binding.value);
  return binder === binding.binder && value === binding.value ? binding : make.binding(binder, value);
}

/** Changes each direct child, stable unfoldings included. */
export function mapChildren(term: Expression, change: Change): Expression {
  switch (term.kind) {
    case "variable":
    case "global":
    case "literal":
      return term;
    case "lambda": {
      const body = change(term.body);
      return body === term.body ? term : make.lambda(term.parameters, body);
    }
    case "apply": {
      const callee = change(term.callee);
      const values = mapArguments(term.arguments, change);
      return callee === term.callee && values === term.arguments ? term : make.apply(callee, values, term.span);
    }
    case "construct": {
      const values = mapSame(term.arguments, change);
      return values === term.arguments ? term : make.construct(term.name, term.typeArguments, values);
    }
    case "primop": {
      const values = mapSame(term.arguments, change);
      return values === term.arguments ? term : make.primop(term.name, term.typeArguments, values);
    }
    case "jump": {
      const values = mapArguments(term.arguments, change);
      return values === term.arguments ? term : make.jump(term.target, values, term.type);
    }
    case "let": {
      const binding = mapBinding(term.binding, change);
      const body = change(term.body);
      return binding === term.binding && body === term.body ? term : make.letIn(binding, body);
    }
    case "letrec": {
      const bindings = mapSame(term.bindings, (binding) => mapBinding(binding, change));
      const body = change(term.body);
      return bindings === term.bindings && body === term.body ? term : make.letrec(bindings, body);
    }
    case "join": {
      const points = mapSame(term.points, (point) => withPointBody(point, change(point.body)));
      const body = change(term.body);
      return points === term.points && body === term.body ? term : make.join(term.recursive, points, body);
    }
    case "case": {
      const scrutinee = change(term.scrutinee);
      const alternatives = mapSame(term.alternatives, (branch) => make.withBody(branch, change(branch.body)));
      const fallback = term.fallback && change(term.fallback);
      if (scrutinee === term.scrutinee && alternatives === term.alternatives && fallback === term.fallback) return term;
      return make.caseOf(scrutinee, term.binder, alternatives, fallback, term.type);
    }
    case "cast": {
      const inner = change(term.expression);
      return inner === term.expression ? term : make.cast(inner, term.from, term.to, term.reason, term.evidence);
    }
  }
}

/** Offers every node to `change`, children first. */
export function transform(expression: Expression, change: Change): Expression {
  const visit: Change = (node) => change(mapChildren(node, visit));
  return visit(expression);
}

/** Replaces each top-level binding by one or several. */
export function mapBindings(module: Module, change: (binding: Binding) => Binding | readonly Binding[]): Module {
  const bindings = module.bindings.flatMap(change);
  const same = bindings.length === module.bindings.length && bindings.every((b, index) => b === module.bindings[index]);
  return same ? module : { ...module, bindings };
}

/**
 * `transform` on every right-hand side, stable unfolding and result of a rule. `owner` is the top-level binder in
 * which the node stands, or null in a rule.
 */
export function transformModule(
  module: Module,
  change: (node: Expression, owner: Binder | null) => Expression,
): Module {
  const changed = mapBindings(module, (binding) =>
    mapBinding(binding, (root) => transform(root, (node) => change(node, binding.binder))),
  );
  const rules = mapSame(module.rules, (rule) => {
    const result = transform(rule.result, (node) => change(node, null));
    return result === rule.result ? rule : { ...rule, result };
  });
  return rules === module.rules ? changed : { ...changed, rules };
}
