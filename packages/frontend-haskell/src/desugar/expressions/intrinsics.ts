/** The things that look like functions in Haskell but are forms of their own in Core: what each expands to. */
import * as core from "@whittle/core-ir";
import { type Expression, make, type Name } from "@whittle/core-ir";
import { knownClasses, magicFunctions, PRIMITIVE_MODULE } from "../../known-names.ts";
import type * as Typed from "../../typecheck/output/tree.ts";
import type { Type } from "../../typecheck/types/type.ts";
import { constructorIntrinsic } from "../declarations/constructors.ts";
import type { Scope } from "../scope.ts";
import { named, use } from "../terms.ts";
import { castBy } from "./casts.ts";

export interface Intrinsic {
  /** Evidence counts too. */
  readonly arity: number;
  parameters(): readonly core.Type[];
  build(values: readonly Expression[]): Expression;
}

type Expansion = (scope: Scope, types: readonly core.Type[]) => Intrinsic;

const PRIMOP_PREFIX = `${PRIMITIVE_MODULE}.`;

const intrinsic = (parameters: readonly core.Type[], build: Intrinsic["build"]): Intrinsic => ({
  arity: parameters.length,
  parameters: () => parameters,
  build,
});

function primop(name: core.PrimopName, types: readonly core.Type[]): Intrinsic {
  const { variables, parameters } = core.primopSignature(name);
  return {
    arity: parameters.length,
    parameters() {
      const substitution = new Map(variables.map((variable, index) => [variable.name, types[index]]));
      return parameters.map((parameter) => core.substituteType(parameter, substitution));
    },
    build: (values) => make.primop(name, types, values),
  };
}

const seq: Expansion = (scope, [first, second]) =>
  intrinsic([first, second], ([value, result]) => core.evaluate(scope.fresh("forced", first), value, result, second));

const coerce: Expansion = (scope, [from, to]) => {
  const type = core.typeConstructor(knownClasses.Coercible, [from, to]);
  return intrinsic([type, from], ([dictionary, value]) =>
    castBy(scope, value, from, to, "newtype", [{ value: dictionary, type }]),
  );
};

/** The evidence keeps the cast inside whichever branch makes it safe. */
const unsafeCoerce: Expansion = (scope, [from, to]) =>
  intrinsic([from], ([value]) => {
    const trust = {
      value: make.primop("unsafeEvidence#", [from, to], [make.tuple([], [])]),
      type: core.evidenceType(from, to),
    };
    return castBy(scope, value, from, to, "unsafe", [trust]);
  });

const oneShot: Expansion = (scope, [parameter, result]) => {
  const type = core.functionType(parameter, result);
  const mark = (binder: core.Binder) =>
    make.binder(binder.name, binder.type, binder.span, { ...binder.pragmas, oneShot: true });
  return intrinsic([type], ([value]) => {
    if (value.kind === "lambda" && value.parameters[0].kind === "binder") {
      return make.lambda([mark(value.parameters[0]), ...value.parameters.slice(1)], value.body);
    }
    const binder = mark(scope.fresh("x", parameter));
    return named(scope, value, type, (callee) => make.lambda([binder], make.apply(callee, [use(binder)])));
  });
};

const expansions: ReadonlyMap<Name, Expansion> = new Map<Name, Expansion>([
  [magicFunctions.seq, seq],
  [magicFunctions.coerce, coerce],
  [magicFunctions.unsafeCoerce, unsafeCoerce],
  [magicFunctions.oneShot, oneShot],
  [magicFunctions.lazy, (_, types) => primop("lazy#", types)],
  [magicFunctions.inline, (_, types) => primop("inline#", types)],
  [magicFunctions.noinline, (_, types) => primop("noinline#", types)],
]);

/** Null for an ordinary function. */
export function intrinsicOf(scope: Scope, head: Typed.Expression, types: readonly Type[]): Intrinsic | null {
  if (head.kind === "constructor") return constructorIntrinsic(scope, head.constructor, types);
  if (head.kind !== "global") return null;
  const expansion = expansions.get(head.name);
  if (expansion) return expansion(scope, types.map(scope.type));
  const name = head.name.startsWith(PRIMOP_PREFIX) ? head.name.slice(PRIMOP_PREFIX.length) : "";
  return name !== "" && core.isPrimopName(name) ? primop(name, types.map(scope.type)) : null;
}
