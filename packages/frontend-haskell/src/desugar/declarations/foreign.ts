/**
 * A foreign import becomes a primitive call, and a function around it that unboxes the arguments and boxes the result:
 *
 *   cbrt = \x -> runRW# (\s -> case x of D# x# -> case $callcbrt x# s of (# s, r #) -> D# r)
 */
import * as core from "@whittle/core-ir";
import { type Binding, type Expression, type ForeignType, make, type Name, type Type } from "@whittle/core-ir";
import { knownConstructors, knownTypes } from "../../known-names.ts";
import type * as Typed from "../../typecheck/output/tree.ts";
import type { Scope } from "../scope.ts";
import { boolType, callGlobal, use } from "../terms.ts";

const foreignTypes: ReadonlyMap<Name, ForeignType> = new Map([
  [knownTypes.Int, "int64"],
  [knownTypes.Int8, "int8"],
  [knownTypes.Int16, "int16"],
  [knownTypes.Int32, "int32"],
  [knownTypes.Int64, "int64"],
  [knownTypes.Word, "uint64"],
  [knownTypes.Word8, "uint8"],
  [knownTypes.Word16, "uint16"],
  [knownTypes.Word32, "uint32"],
  [knownTypes.Word64, "uint64"],
  [knownTypes.Char, "uint32"],
  [knownTypes.Bool, "int8"],
  [knownTypes.Double, "double"],
  [knownTypes.Float, "float"],
  [knownTypes.Ptr, "pointer"],
  [knownTypes.FunPtr, "pointer"],
  ["Int#", "int64"],
  ["Word#", "uint64"],
  ["Char#", "uint32"],
  ["Double#", "double"],
  ["Float#", "float"],
  ["Addr#", "pointer"],
  ["ByteArray#", "bytes"],
  ["MutableByteArray#", "bytes"],
]);

/** How values of one Haskell type cross to C and back. */
interface Marshaller {
  readonly foreign: ForeignType;
  readonly primitive: Type;
  open(primitive: core.Binder, value: Expression, body: Expression, bodyType: Type): Expression;
  close(primitive: Expression): Expression;
}

function marshallerFor(scope: Scope, outer: Type): Marshaller {
  const type = core.unwrapNewtypes(outer, scope);
  const foreign = type.kind === "typeConstructor" ? foreignTypes.get(type.name) : undefined;
  if (!foreign) throw new Error(`C cannot take or give the type ${core.printType(outer)}.`);
  const unwrap = (value: Expression) => core.castTo(value, outer, type);
  if (!core.isLifted(type)) return { foreign, primitive: type, open: core.evaluate, close: (value) => value };
  const box = core.productOf(type, scope);
  if (!box) {
    const isTrue = (value: Expression) =>
      make.primop("tagToEnum#", [boolType], [make.primop("/=#", [], [value, make.int(0)])]);
    return {
      foreign,
      primitive: core.intType,
      open: (primitive, value, ...rest) =>
        core.evaluate(primitive, make.primop("dataToTag#", [type], [unwrap(value)]), ...rest),
      close: (value) => core.castTo(isTrue(value), type, outer),
    };
  }
  return {
    foreign,
    primitive: box.fields[0].type,
    open(primitive, value, body, bodyType) {
      const alternative = make.constructorAlternative(box.constructorName, [], [primitive], body);
      return make.caseOf(unwrap(value), scope.fresh("box", type), [alternative], null, bodyType);
    },
    close: (value) => core.castTo(make.construct(box.constructorName, box.typeArguments, [value]), type, outer),
  };
}

/** The `t` of a result `IO t`, which may stand under newtypes. */
function actionResult(scope: Scope, result: Type): Type | null {
  for (let type: Type | null = result; type; type = core.unwrapNewtype(type, scope)) {
    if (type.kind === "typeConstructor" && type.name === knownTypes.IO) return type.arguments[0];
  }
  return null;
}

const unitType = core.typeConstructor(knownTypes.Unit);
const world = core.worldTokenType;

export function desugarForeignImport(
  scope: Scope,
  imported: Typed.ForeignImport,
): { call: core.ForeignImport; wrapper: Binding } {
  const { name, span, form, symbol, convention, header } = imported.declaration;
  const type = scope.type(imported.type);
  const { variables, parameters: parameterTypes, result } = core.splitFunctionType(type);
  const yielded = actionResult(scope, result);
  const valueType = yielded ?? result;
  const inputs = parameterTypes.map((parameter) => marshallerFor(scope, parameter));
  const output = core.equalTypes(core.unwrapNewtypes(valueType, scope), unitType)
    ? null
    : marshallerFor(scope, valueType);

  const parameters = parameterTypes.map((parameter) => scope.fresh("argument", parameter));
  const primitives = inputs.map(({ primitive }) => scope.fresh("primitive", primitive));
  const [before, after] = [scope.fresh("s", world), scope.fresh("s", world)];
  const returned = output ? [after, scope.fresh("result", output.primitive)] : [after];
  const returnedType = core.tupleType(returned.map((binder) => binder.type));
  const call: core.ForeignImport = {
    name: `${scope.source.name}.$call${core.unqualified(name)}`,
    type: core.lambdaType([...variables, ...primitives, before], returnedType),
    form,
    symbol,
    convention,
    header,
    parameters: inputs.map(({ foreign }) => foreign),
    result: output?.foreign ?? "void",
  };

  const value =
    output?.close(use(returned[1])) ?? core.castTo(make.construct(knownConstructors.Unit, [], []), unitType, valueType);
  const bodyType = yielded ? core.tupleType([world, valueType]) : valueType;
  const finish = yielded ? make.tuple([world, valueType], [use(after), value]) : value;
  const called: Expression = make.caseOf(
    callGlobal(call.name, variables, [...primitives, before].map(use)),
    scope.fresh("returned", returnedType),
    [make.constructorAlternative(core.tupleName(returned.length), [], returned, finish)],
    null,
    bodyType,
  );
  const opened = inputs.reduceRight<Expression>(
    (body, input, index) => input.open(primitives[index], use(parameters[index]), body, bodyType),
    called,
  );
  const action = make.lambda([before], opened);
  const body = yielded
    ? make.cast(action, core.functionType(world, bodyType), result, "newtype")
    : make.primop("runRW#", [bodyType], [action]);
  return {
    call,
    wrapper: make.binding(make.binder(name, type, span), make.lambda([...variables, ...parameters], body)),
  };
}
