/**
 * Gives a function as many parameters as all its calls have arguments. A left fold that was fused as a right fold so
 * becomes a plain loop:
 *
 *   letrec go = \i -> let next = go (i + 1) in \total -> next (total + i) in go 1 0
 *     ==>   letrec go = \i total -> go (i + 1) (total + i) in go 1 0
 */
import {
  type Binding,
  bindingGroups,
  castTo,
  countValues,
  definePass,
  type Expression,
  forEachRoot,
  isDictionaryType,
  type Module,
  make,
  manifestArity,
  mapBindings,
  mapSame,
  mentionedGlobals,
  type Name,
  type PassContext,
  representationOf,
  resultType,
  type Type,
  transform,
  unwrapNewtypes,
  walk,
} from "@whittle/core-ir";
import { CallArityAnalyser } from "./analyse.ts";

/** Ends the count for a newtype that is a function to itself. */
const MOST_PARAMETERS = 16;

function typeArity(type: Type, context: PassContext): number {
  let arity = 0;
  for (let rest = type; arity < MOST_PARAMETERS && !isDictionaryType(rest, context); ) {
    rest = unwrapNewtypes(rest, context);
    if (rest.kind === "forall") rest = rest.body;
    else if (rest.kind !== "functionType" || representationOf(rest.parameter) === "any") break;
    else [arity, rest] = [arity + 1, rest.result];
  }
  return arity;
}

/** Gives the term `arity` value parameters in all, going under the lambdas and casts that it has. */
function expand(term: Expression, type: Type, arity: number, context: PassContext): Expression {
  if (arity === 0) return term;
  if (term.kind === "lambda") {
    const rest = arity - countValues(term.parameters);
    return make.lambda(
      term.parameters,
      expand(term.body, resultType(type, term.parameters.map(make.argumentFor)), Math.max(0, rest), context),
    );
  }
  if (term.kind === "cast" && term.reason === "newtype" && manifestArity(term) > 0) {
    return castTo(expand(term.expression, term.from, arity, context), term.from, term.to, term.reason, term.evidence);
  }
  const inner = unwrapNewtypes(type, context);
  if (inner.kind !== "forall" && inner.kind !== "functionType") return term;
  const parameter =
    inner.kind === "forall" ? context.freshTypeVariable(inner.variable) : context.fresh("argument", inner.parameter);
  const argument = make.argumentFor(parameter);
  const body = expand(
    make.apply(castTo(term, type, inner), [argument]),
    resultType(inner, [argument]),
    arity - (inner.kind === "forall" ? 0 : 1),
    context,
  );
  return castTo(make.lambda([parameter], body), inner, type);
}

function expanded(binding: Binding, arity: number | undefined, context: PassContext): Binding {
  const { binder, value } = binding;
  if (arity === undefined || arity <= manifestArity(value)) return binding;
  if (!context.rewrite("eta-expand", binder, () => `every call has ${arity} arguments`)) return binding;
  return make.binding(binder, expand(value, binder.type, arity, context));
}

/** The top-level functions whose calls are all in this module's right-hand sides, and that could take more. */
function hiddenFunctions(module: Module, context: PassContext): Map<Name, number> {
  const candidates = module.bindings.filter(({ binder, value }) => {
    const arity = manifestArity(value);
    return arity > 0 && !binder.pragmas?.unfolding && !binder.pragmas?.role && typeArity(binder.type, context) > arity;
  });
  if (candidates.length === 0) return new Map();
  const visible = new Set(module.exports);
  const outlines = module.bindings.map(({ binder }) => make.binding(binder, make.int(0)));
  forEachRoot({ ...module, bindings: outlines }, (root) => mentionedGlobals(root, visible));
  return new Map(
    candidates
      .filter(({ binder }) => !visible.has(binder.name))
      .map(({ binder }) => [binder.name, typeArity(binder.type, context)]),
  );
}

export const callArity = definePass({
  name: "call-arity",
  summary: "Gives a function as many parameters as all its calls have arguments.",
  options: { type: "object", properties: {}, additionalProperties: false },
  ignoresImports: true,
  run(module, context) {
    const hidden = hiddenFunctions(module, context);
    const couldGrow = ({ binder, value }: Binding): boolean => typeArity(binder.type, context) > manifestArity(value);
    const isOfInterest = ({ value }: Binding): boolean => {
      let found = false;
      walk(value, (term) => {
        found ||=
          term.kind === "global"
            ? hidden.has(term.name)
            : term.kind === "let"
              ? couldGrow(term.binding)
              : term.kind === "letrec" && term.bindings.some(couldGrow);
        return !found;
      });
      return found;
    };
    const rewritten = new Map<Binding, Binding>();
    // Callers come first, so that all the calls of a group are known when its turn comes.
    for (const { members } of bindingGroups(module.bindings).toReversed()) {
      const analysers = new Map<Binding, CallArityAnalyser>();
      const names = new Set(members.map(({ binder }) => binder.name));
      for (let lowered = true; lowered; ) {
        lowered = false;
        for (const member of members.filter(isOfInterest)) {
          const analyser = new CallArityAnalyser(
            (type) => typeArity(type, context),
            (name, arity) => {
              if (arity >= (hidden.get(name) ?? 0)) return;
              hidden.set(name, arity);
              lowered ||= names.has(name);
            },
          );
          analyser.analyse(member.value, Math.max(manifestArity(member.value), hidden.get(member.binder.name) ?? 0));
          analysers.set(member, analyser);
        }
      }
      for (const member of members) {
        const assumptions = analysers.get(member)?.assumptions;
        const local = (binding: Binding): Binding =>
          expanded(binding, assumptions?.get(binding.binder.name)?.arity, context);
        const value = !assumptions
          ? member.value
          : transform(member.value, (term) => {
              const original = term.kind === "let" ? [term.binding] : term.kind === "letrec" ? term.bindings : null;
              const bindings = original && mapSame(original, local);
              if (!bindings || bindings === original || !("body" in term)) return term;
              return term.kind === "let" ? make.letIn(bindings[0], term.body) : make.letrec(bindings, term.body);
            });
        rewritten.set(
          member,
          expanded(
            value === member.value ? member : make.binding(member.binder, value),
            hidden.get(member.binder.name),
            context,
          ),
        );
      }
    }
    return mapBindings(module, (binding) => rewritten.get(binding) ?? binding);
  },
});
