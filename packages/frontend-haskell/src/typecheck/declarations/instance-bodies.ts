/** Makes a top-level binding for each superclass and method of an instance. */
import { moduleOf, type Name, type Span, unqualified } from "@whittle/core-ir";
import type * as Syntax from "../../syntax/tree.ts";
import type { Checker } from "../checker.ts";
import { convertSignature } from "../kinds/validity.ts";
import * as build from "../output/build.ts";
import type { Binding, BindingPragmas, Expression, InstanceDefinition } from "../output/tree.ts";
import { arisingFrom, equality, type Implication } from "../solve/constraints.ts";
import { checkAgainstSignature, checkEquations } from "../terms/bindings.ts";
import { checkPolymorphic, signatureSite, subsume } from "../terms/polymorphism.ts";
import type { ClassInstance, Method, Requirement } from "../types/entities.ts";
import { sizeOf } from "../types/inspect.ts";
import { displayName, quoteName, quoteType } from "../types/print.ts";
import { constructorType, forallType, pairUp, substitute, type Type } from "../types/type.ts";

export interface PendingInstance {
  readonly instance: ClassInstance;
  readonly span: Span;
  readonly methods: readonly Syntax.FunctionBinding[];
  readonly isDerived: boolean;
  /** For an instance that a newtype takes over, the type whose instance that is. */
  readonly wrapped: Type | null;
}

/** The instance with rigid variables, inside the binding of one of its fields. */
interface Opened {
  readonly scope: Implication;
  readonly values: readonly Type[];
  /** From the variables of the instance, and from the parameters of its class. */
  own(type: Type): Type;
  inherited(type: Type): Type;
}

function unmet(requirement: Requirement, defined: ReadonlyMap<Name, unknown>): string | null {
  if (typeof requirement === "string") return defined.has(requirement) ? null : quoteName(requirement);
  const missing = requirement.of.flatMap((part) => unmet(part, defined) ?? []);
  if (requirement.all ? missing.length === 0 : missing.length < requirement.of.length) return null;
  return requirement.all || missing.length === 1 ? missing.join(", ") : `either ${missing.join(" or ")}`;
}

function checkMethod(checker: Checker, binding: Syntax.FunctionBinding, type: Type): Expression {
  const { name, signature, span } = binding.binder;
  const site = signatureSite(span, name);
  if (!signature) return checkPolymorphic(checker, type, site, false, (body) => checkEquations(checker, binding, body));
  const stated = convertSignature(checker, signature);
  const expression = checkAgainstSignature(checker, binding, stated);
  return subsume(
    checker,
    { expression, type: stated },
    type,
    arisingFrom(signature.span, `the signature of ${quoteName(name)}`),
    site,
  );
}

function defaultMethod(
  checker: Checker,
  { instance, span }: PendingInstance,
  method: Method,
  opened: Opened,
): Expression {
  const type = opened.inherited(method.type);
  if (!method.defaultName) return { kind: "failure", cause: "method", message: displayName(method.name), type, span };
  const { typeVariables, givens } = opened.scope;
  const self = build.instantiate(
    build.global(instance.name),
    typeVariables,
    givens.map(({ name }) => build.local(name)),
  );
  const expression = build.instantiate(build.global(method.defaultName), opened.values, [self]);
  if (method.defaultType === method.type) return expression;
  const origin = arisingFrom(span, `the default for ${quoteName(method.name)}`);
  return subsume(
    checker,
    { expression, type: opened.inherited(method.defaultType) },
    type,
    origin,
    signatureSite(span, method.name),
  );
}

function coercedMethod(
  checker: Checker,
  { instance, span }: PendingInstance,
  wrapped: Type,
  method: Method,
  opened: Opened,
): Expression {
  const values = [...opened.values.slice(0, -1), opened.own(wrapped)];
  const origin = arisingFrom(span, `the derived method ${quoteName(method.name)}`);
  const dictionary = checker.want(constructorType(instance.className, values), origin);
  const from = substitute(method.type, pairUp(checker.globals.class(instance.className).parameters, values));
  const coercion = build.coercion(from, opened.inherited(method.type), "newtype");
  checker.current.wanted.push(
    equality(from, coercion.to, true, coercion.proof, { span, actual: from, expected: coercion.to, origin }),
  );
  return build.cast(build.instantiate(build.global(method.name), values, [dictionary]), coercion);
}

export function checkInstance(checker: Checker, pending: PendingInstance, bindings: Binding[]): InstanceDefinition {
  const { instance, span, wrapped, isDerived } = pending;
  const { name, variables, context } = instance;
  const owner = checker.globals.class(instance.className);
  const shown = (): string =>
    `the ${isDerived ? "derived " : ""}instance ${quoteType(constructorType(owner.name, instance.arguments))}`;
  const inHead = pairUp(owner.parameters, instance.arguments);

  const field = (
    label: string,
    declared: Type,
    pragmas: BindingPragmas,
    at: Span,
    check: (opened: Opened) => Expression,
  ): Name => {
    const variable = {
      name: `${moduleOf(name)}.${label}${unqualified(name)}`,
      type: forallType(variables, context, substitute(declared, inHead)),
      span: at,
    };
    const skolems = checker.skolems(variables);
    for (const skolem of skolems) checker.typeVariables.set(skolem.name, skolem);
    const substitution = pairUp(variables, skolems);
    const own = (type: Type): Type => substitute(type, substitution);
    const values = instance.arguments.map(own);
    const inherited = (type: Type): Type => substitute(type, pairUp(owner.parameters, values));
    const value = checker.attempt(at, () =>
      checker.abstracting(skolems, context.map(own), { span, isDerived, describe: shown }, (scope) =>
        check({ scope, values, own, inherited }),
      ),
    );
    checker.globals.defineValue(variable.name, variable.type, false);
    if (value) bindings.push({ kind: "value", variable, value, pragmas });
    return variable.name;
  };

  const generated = { ...build.NO_PRAGMAS, derived: true };
  const inlined = { ...generated, inline: { mode: "inline", activation: { kind: "always" } } } as const;
  const superclasses = owner.superclasses.map((superclass, index) =>
    field(`$p${index + 1}`, superclass, generated, span, ({ scope, inherited }) => {
      scope.superclassLimit = 1 + sizeOf(instance.arguments);
      return checker.want(inherited(superclass), arisingFrom(span, `${shown()}, as a superclass,`));
    }),
  );
  const defined = new Map(pending.methods.map((binding) => [binding.binder.name, binding]));
  const methods = owner.methods.map((method) => {
    const binding = defined.get(method.name);
    const pragmas = binding
      ? { inline: binding.binder.inline, conlike: binding.binder.conlike, role: null, derived: isDerived }
      : method.inlinesDefault || wrapped
        ? inlined
        : generated;
    return field(`$c${unqualified(method.name)}`, method.type, pragmas, binding?.binder.span ?? span, (opened) => {
      if (binding) return checkMethod(checker, binding, opened.inherited(method.type));
      return wrapped
        ? coercedMethod(checker, pending, wrapped, method, opened)
        : defaultMethod(checker, pending, method, opened);
    });
  });
  const missing = isDerived ? null : unmet(owner.minimal, defined);
  if (missing) checker.warn("missing-methods", span, `No definition is given in ${shown()} for ${missing}.`);
  return {
    name,
    owner,
    variables,
    context,
    arguments: instance.arguments,
    fields: [...superclasses, ...methods],
    span,
  };
}
