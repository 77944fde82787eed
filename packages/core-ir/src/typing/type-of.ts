/** The type of a well-typed expression. It reads only as much of the term as it must, and checks nothing. */
import type { Declarations } from "../analysis/declarations.ts";
import * as builtIn from "../language/built-in-types.ts";
import type { Name } from "../language/names.ts";
import type { Binder, Construct, Expression, Literal, PrimopCall } from "../language/terms.ts";
import { type Type, typeConstructor } from "../language/types.ts";
import { primopSignature } from "../primops/signature.ts";
import { forEachBound, walk } from "../traverse/walk.ts";
import { lambdaType, resultType } from "./structure.ts";
import { instantiation, substituteType } from "./substitute.ts";

const LITERAL_TYPES: Readonly<Record<Literal["sort"], Type>> = {
  int: builtIn.intType,
  word: builtIn.wordType,
  char: builtIn.charType,
  integer: builtIn.integerType,
  double: builtIn.doubleType,
  float: builtIn.floatType,
  string: builtIn.addressType,
};

export function literalType(literal: Literal): Type {
  return LITERAL_TYPES[literal.sort];
}

export function constructedType(construct: Construct, declarations: Declarations): Type {
  const { type, declaration } = declarations.lookupConstructor(construct.name);
  const { typeArguments } = construct;
  const universal =
    declaration.existentials.length > 0 ? typeArguments.slice(0, type.parameters.length) : typeArguments;
  return typeConstructor(type.name, universal);
}

export function primopResultType(call: PrimopCall): Type {
  const { variables, result } = primopSignature(call.name);
  return variables.length === 0 ? result : substituteType(result, instantiation(variables, call.typeArguments));
}

function known(type: Type | undefined, name: Name): Type {
  if (!type) throw new Error(`The type of ${name} is not known here.`);
  return type;
}

/** `localType` is asked for the free variables only. */
export function typeOf(
  expression: Expression,
  localType: (name: Name) => Type | undefined,
  declarations: Declarations,
): Type {
  const passed: Binder[] = [];
  const visit = (start: Expression): Type => {
    for (let term = start; ; ) {
      switch (term.kind) {
        case "variable": {
          const { name } = term;
          return known(passed.findLast((binder) => binder.name === name)?.type ?? localType(name), name);
        }
        case "global":
          return known(declarations.globalType(term.name), term.name);
        case "literal":
          return literalType(term);
        case "lambda":
          for (const parameter of term.parameters) if (parameter.kind === "binder") passed.push(parameter);
          return lambdaType(term.parameters, visit(term.body));
        case "apply":
          return resultType(visit(term.callee), term.arguments);
        case "construct":
          return constructedType(term, declarations);
        case "primop":
          return primopResultType(term);
        case "jump":
        case "case":
          return term.type;
        case "cast":
          return term.to;
        case "let":
          passed.push(term.binding.binder);
          break;
        case "letrec":
          for (const { binder } of term.bindings) passed.push(binder);
          break;
        case "join":
          break;
      }
      term = term.body;
    }
  };
  return visit(expression);
}

/** The type of every value that is bound inside the expression. */
export function localTypes(expression: Expression): Map<Name, Type> {
  const types = new Map<Name, Type>();
  const record = (bound: Binder | { readonly kind: "typeVariable" }): void => {
    if (bound.kind === "binder") types.set(bound.name, bound.type);
  };
  walk(expression, (term) => forEachBound(term, record));
  return types;
}
