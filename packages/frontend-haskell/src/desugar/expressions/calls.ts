/**
 * Calls. An unlifted argument that is more than a cheap primop is computed first, by a `case`. A constructor, primop
 * or magic function is expanded in place, under a lambda for the arguments that it lacks:
 *
 *   I# (f x)  ==>  case f x of y -> I# y          map Just xs  ==>  map (\a -> Just a) xs
 */
import * as core from "@whittle/core-ir";
import { type Binder, type Expression, make, type Span } from "@whittle/core-ir";
import { knownValues, magicFunctions } from "../../known-names.ts";
import type * as Typed from "../../typecheck/output/tree.ts";
import { isUnlifted } from "../../typecheck/types/built-in.ts";
import type { Type } from "../../typecheck/types/type.ts";
import type { Scope } from "../scope.ts";
import { named, use } from "../terms.ts";
import { desugarExpression, filled } from "./expression.ts";
import { type Intrinsic, intrinsicOf } from "./intrinsics.ts";
import { boxed, knownNumber } from "./literals.ts";

type Call = Typed.Expression & { kind: "global" | "constructor" | "instantiate" | "apply" };

/** `head @types evidence operands` */
interface Spine {
  head: Exclude<Typed.Expression, Typed.Hole>;
  types: readonly Type[];
  evidence: readonly Typed.Expression[];
  operands: readonly Typed.Expression[];
  operandTypes: readonly Type[];
}

function spineOf(call: Call): Spine {
  const spine: Spine = { head: call, types: [], evidence: [], operands: [], operandTypes: [] };
  while (spine.head.kind === "apply") {
    const { callee, arguments: operands, argumentTypes } = spine.head;
    spine.operands = spine.operands.length === 0 ? operands : [...operands, ...spine.operands];
    spine.operandTypes = spine.operandTypes.length === 0 ? argumentTypes : [...argumentTypes, ...spine.operandTypes];
    spine.head = filled(callee);
  }
  while (spine.head.kind === "instantiate" && (spine.types.length === 0 || spine.head.evidence.length === 0)) {
    const { callee, types, evidence } = spine.head;
    spine.types = spine.types.length === 0 ? types : [...types, ...spine.types];
    spine.evidence = spine.evidence.length === 0 ? evidence : [...evidence, ...spine.evidence];
    spine.head = filled(callee);
  }
  return spine;
}

function withOperands(
  scope: Scope,
  operands: readonly Typed.Expression[],
  needsComputing: (index: number) => Type | null,
  build: (values: readonly Expression[]) => Expression,
  typeOfResult: (result: Expression) => core.Type,
): Expression {
  const computed: [Binder, Expression][] = [];
  const values = operands.map((operand, index) => {
    const value = desugarExpression(scope, operand);
    const type = needsComputing(index);
    if (type === null || core.isSpeculatable(value)) return value;
    const binder = scope.fresh("operand", scope.type(type));
    computed.push([binder, value]);
    return use(binder);
  });
  const result = build(values);
  if (computed.length === 0) return result;
  const type = typeOfResult(result);
  return computed.reduceRight((body, [binder, value]) => core.evaluate(binder, value, body, type), result);
}

const ifUnlifted = (type: Type): Type | null => (isUnlifted(type) ? type : null);

/** An unboxed tuple or sum. */
export function desugarUnboxed(
  scope: Scope,
  components: readonly Typed.Expression[],
  types: readonly Type[],
  build: (values: readonly Expression[]) => core.Construct,
): Expression {
  const typeOfResult = (result: Expression) => {
    const { name, typeArguments } = result as core.Construct;
    return core.isTupleName(name) ? core.tupleType(typeArguments) : core.sumType(typeArguments);
  };
  return withOperands(scope, components, (index) => ifUnlifted(types[index]), build, typeOfResult);
}

function expand(scope: Scope, intrinsic: Intrinsic, values: readonly Expression[], span: Span | null): Expression {
  const { arity } = intrinsic;
  if (values.length === arity) return intrinsic.build(values);
  if (values.length > arity) return make.apply(intrinsic.build(values.slice(0, arity)), values.slice(arity), span);
  const types = intrinsic.parameters();
  const share = (done: readonly Expression[]): Expression => {
    if (done.length < values.length) {
      const [value, type] = [values[done.length], types[done.length]];
      return core.isLifted(type)
        ? named(scope, value, type, (name) => share([...done, name]))
        : share([...done, value]);
    }
    const missing = types.slice(done.length).map((type) => scope.fresh("a", type));
    return make.lambda(missing, intrinsic.build([...done, ...missing.map(use)]));
  };
  return share([]);
}

/** `negate 5`, at a type whose literals the compiler knows. */
function negativeLiteral(scope: Scope, { head, operands }: Spine): Expression | null {
  if (head.kind !== "global" || head.name !== knownValues.negate || operands.length !== 1) return null;
  const operand = filled(operands[0]);
  const known = operand.kind === "number" ? knownNumber(scope, operand, true) : null;
  return known && boxed(known);
}

export function desugarCall(scope: Scope, call: Call): Expression {
  const spine = spineOf(call);
  const literal = negativeLiteral(scope, spine);
  if (literal) return literal;
  const { head, types, operands, operandTypes } = spine;
  const span = call.kind === "apply" ? call.span : null;
  const intrinsic = intrinsicOf(scope, head, types);
  if (!intrinsic && head.kind === "global") scope.mentionedGlobals.add(head.name);
  const callee = intrinsic ?? (head.kind === "global" ? make.global(head.name) : desugarExpression(scope, head));
  const evidence = spine.evidence.map((each) => desugarExpression(scope, each));
  const build = (values: readonly Expression[]): Expression => {
    if ("build" in callee) return expand(scope, callee, [...evidence, ...values], span);
    const typeArguments = types.map((type) => make.typeArgument(scope.type(type)));
    return make.apply(callee, [...typeArguments, ...evidence, ...values], span);
  };
  if (call.kind !== "apply") return build([]);
  // The second argument of `seq` is its result, and must wait for the first even if it is unlifted.
  const isSeq = head.kind === "global" && head.name === magicFunctions.seq;
  const needsComputing = (index: number) => (isSeq && index === 1 ? null : ifUnlifted(operandTypes[index]));
  return withOperands(scope, operands, needsComputing, build, () => scope.type(call.type));
}

/** `(operator operand)  ==>  let y = operand in \x -> operator x y` */
export function desugarRightSection(scope: Scope, section: Typed.Expression & { kind: "rightSection" }): Expression {
  const { operator, leftType, operandType, type } = section;
  const operand = desugarExpression(scope, section.operand);
  const left = scope.bind({ name: scope.typed.fresh("x"), type: leftType, span: null });
  const right = scope.bind({ name: scope.typed.fresh("y"), type: operandType, span: null });
  const isShared = !core.isTrivial(operand);
  if (!isShared) scope.locals.set(right.name, operand);
  const operands = [left, right].map(({ name }): Typed.Expression => ({ kind: "local", name }));
  const argumentTypes = [leftType, operandType];
  const call = desugarCall(scope, {
    kind: "apply",
    callee: operator,
    arguments: operands,
    argumentTypes,
    type,
    span: null,
  });
  const lambda = make.lambda([left], call);
  if (!isShared) return lambda;
  if (core.isLifted(right.type)) return make.letIn(make.binding(right, operand), lambda);
  return core.evaluate(right, operand, lambda, core.functionType(left.type, scope.type(type)));
}
