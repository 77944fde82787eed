/**
 * Replaces an expression by a variable that already holds its value.
 *
 *   let a = f x in … f x …                  ==>   let a = f x in … a …
 *   case xs of ys { y : rest -> y : rest }  ==>   case xs of ys { y : rest -> ys }
 *   g (f x) (f x)                           ==>   let a = f x in g a a
 *
 * What takes or gives a state token is never shared: two equal actions are two effects.
 */
import {
  type Alternative,
  type Apply,
  type Binder,
  type Case,
  type Construct,
  type Expression,
  equalExpressions,
  forEachBound,
  isLifted,
  isStateToken,
  isTrivial,
  isTupleName,
  type Let,
  make,
  mapArguments,
  mapChildren,
  mapSame,
  type Name,
  type PassContext,
  representationOf,
  type Type,
  typeOf,
  withValue,
} from "@whittle/core-ir";
import type { Available } from "./available.ts";

function carriesToken(type: Type): boolean {
  return (
    isStateToken(type) ||
    (type.kind === "typeConstructor" && isTupleName(type.name) && type.arguments.some(carriesToken))
  );
}

/** A pragma speaks of this one binding, and of no other that looks the same. */
export function isShareable({ pragmas, type }: Binder, value: Expression): boolean {
  const isEmpty = value.kind === "construct" && value.arguments.length === 0;
  return !pragmas && !isEmpty && !isTrivial(value) && !carriesToken(type);
}

export class Sharer {
  readonly #context: PassContext;
  readonly #available: Available;
  readonly #globals: ReadonlyMap<Name, Expression>;
  readonly #types = new Map<Name, Type>();
  /** Variables that are known to equal an earlier one. */
  readonly #renamed = new Map<Name, Expression>();
  /** For a variable that an enclosing case has taken apart: that case's binder, and the pattern. */
  readonly #matched = new Map<Name, { readonly binder: Binder; readonly alternative: Alternative }>();

  constructor(context: PassContext, available: Available, globals: ReadonlyMap<Name, Expression>) {
    this.#context = context;
    this.#available = available;
    this.#globals = globals;
  }

  #let(term: Let): Expression {
    const { binder } = term.binding;
    const value = this.term(term.binding.value);
    return this.#available.scoped(() => {
      if (isShareable(binder, value))
        this.#available.add({ value, holder: make.variable(binder.name), evaluated: false });
      else if (value !== term.binding.value && value.kind === "variable") this.#renamed.set(binder.name, value);
      const body = this.term(term.body);
      return value === term.binding.value && body === term.body
        ? term
        : make.letIn(withValue(term.binding, value), body);
    });
  }

  #alternative(term: Case, scrutinee: Expression, alternative: Alternative): Alternative {
    const { binder } = term;
    const names = scrutinee.kind === "variable" ? [binder.name, scrutinee.name] : [binder.name];
    const earlier = this.#matched.get(names[names.length - 1]);
    const hasFields =
      alternative.kind === "constructorAlternative" &&
      alternative.typeVariables.length === 0 &&
      alternative.fields.length > 0;
    if (!hasFields || binder.type.kind !== "typeConstructor")
      return make.withBody(alternative, this.term(alternative.body));
    const pattern = earlier?.alternative;
    if (earlier && pattern?.kind === "constructorAlternative" && pattern.name === alternative.name) {
      if (this.#context.rewrite("share-fields", binder)) {
        for (const [index, field] of alternative.fields.entries())
          this.#renamed.set(field.name, make.variable(pattern.fields[index].name));
      }
      this.#matched.set(binder.name, earlier);
      return make.withBody(alternative, this.term(alternative.body));
    }
    const value = make.construct(
      alternative.name,
      binder.type.arguments,
      alternative.fields.map(make.argumentFor) as Expression[],
    );
    for (const name of names) this.#matched.set(name, { binder, alternative });
    const body = this.#available.scoped(() => {
      if (isLifted(binder.type)) this.#available.add({ value, holder: make.variable(binder.name), evaluated: true });
      return this.term(alternative.body);
    });
    for (const name of names) this.#matched.delete(name);
    return make.withBody(alternative, body);
  }

  #case(term: Case): Expression {
    const { binder } = term;
    const inner = this.#children(term.scrutinee);
    const named = isTrivial(inner) ? undefined : this.#available.find(inner);
    const isShared = named !== undefined && this.#context.rewrite("share", binder);
    const scrutinee = isShared ? named.holder : inner;
    if (isShared && named.evaluated) this.#renamed.set(binder.name, named.holder);
    return this.#available.scoped(() => {
      const isUnboxed = scrutinee.kind === "construct" && representationOf(binder.type) !== "lifted";
      if (!isUnboxed && isShareable(binder, inner))
        this.#available.add({ value: inner, holder: this.term(make.variable(binder.name)), evaluated: true });
      const alternatives = mapSame(term.alternatives, (alternative) => this.#alternative(term, scrutinee, alternative));
      const fallback = term.fallback && this.term(term.fallback);
      if (scrutinee === term.scrutinee && alternatives === term.alternatives && fallback === term.fallback) return term;
      return make.caseOf(scrutinee, binder, alternatives, fallback, term.type);
    });
  }

  /** Names the first argument that stands twice, and tries again. */
  #siblings(term: Apply | Construct): Expression {
    const seen = new Map<number, Expression>();
    for (const value of term.arguments) {
      if (value.kind !== "apply" && value.kind !== "case") continue;
      if (isTrivial(value)) continue;
      const hash = this.#available.hash(value);
      const twin = seen.get(hash);
      seen.set(hash, value);
      if (!twin || !equalExpressions(twin, value)) continue;
      const binder = this.#context.fresh(
        "shared",
        typeOf(value, (name) => this.#types.get(name), this.#context),
        value.kind === "apply" ? value.span : null,
      );
      if (!isLifted(binder.type) || !this.#context.rewrite("share", binder)) return term;
      const replace = (other: Expression): Expression =>
        equalExpressions(other, value) ? make.variable(binder.name) : other;
      const rest =
        term.kind === "apply"
          ? { ...term, arguments: mapArguments(term.arguments, replace) }
          : { ...term, arguments: term.arguments.map(replace) };
      return make.letIn(make.binding(binder, value), this.#siblings(rest));
    }
    return term;
  }

  #children(term: Expression): Expression {
    forEachBound(term, (bound) => bound.kind === "binder" && this.#types.set(bound.name, bound.type));
    if (term.kind === "variable") return this.#renamed.get(term.name) ?? term;
    if (term.kind === "global") return this.#globals.get(term.name) ?? term;
    if (term.kind === "let") return this.#let(term);
    if (term.kind === "case") return this.#case(term);
    if (term.kind !== "letrec") return mapChildren(term, this.term);
    const bindings = mapSame(term.bindings, (binding) => withValue(binding, this.term(binding.value)));
    const body = this.term(term.body);
    return bindings === term.bindings && body === term.body ? term : make.letrec(bindings, body);
  }

  term = (original: Expression): Expression => {
    const term = this.#children(original);
    if (term.kind === "variable" || term.kind === "global" || term.kind === "jump") return term;
    const named = this.#available.find(term);
    const span = term.kind === "apply" ? term.span : null;
    if (named && "name" in named.holder && this.#context.rewrite("share", { name: named.holder.name, span }))
      return named.holder;
    const isLazy = term.kind === "apply" || (term.kind === "construct" && !term.name.includes("#"));
    return isLazy && term.arguments.length > 1 ? this.#siblings(term) : term;
  };
}
