/**
 * Works dictionaries out at compile time. A known dictionary is an instance applied to types and known dictionaries.
 * It mentions no local value, though it may mention type variables, so it can be written anywhere.
 */
import {
  type Argument,
  type Cast,
  castTo,
  type Expression,
  isDictionaryType,
  make,
  type Name,
  splitLambda,
  stripErased,
  termSize,
  unwrapNewtype,
} from "@whittle/core-ir";
import { type Definitions, instantiate } from "./definitions.ts";
import type { Context } from "./options.ts";

/** Ends the unfolding of superclasses and aliases that never reaches an instance. */
const DEEPEST_UNFOLDING = 24;
/** A member or alias larger than this is code, and not an outline that is worth copying. */
const LARGEST_OUTLINE = 60;

export interface Call {
  readonly head: Name;
  readonly values: readonly Argument[];
}

export function globalCall(term: Expression): Call | null {
  if (term.kind === "global") return { head: term.name, values: [] };
  return term.kind === "apply" && term.callee.kind === "global"
    ? { head: term.callee.name, values: term.arguments }
    : null;
}

export class Dictionaries {
  /** The local variables of the current top-level binding that name known dictionaries. */
  readonly locals = new Map<Name, Expression>();
  readonly #context: Context;
  readonly #definitions: Definitions;
  readonly #unfolding: Name[] = [];
  readonly #recursive = new Set<Name>();

  constructor(definitions: Definitions, context: Context) {
    this.#definitions = definitions;
    this.#context = context;
  }

  /** The normal form of an expression whose type is a dictionary, or null if it is not known. */
  known(term: Expression): Expression | null {
    if (term.kind === "variable") return this.locals.get(term.name) ?? null;
    if (term.kind === "cast") {
      const method =
        term.evidence.length === 0 && isDictionaryType(term.to, this.#context) && globalCall(term.expression);
      const closed = method && this.#closed(method);
      return closed ? make.cast(closed, term.from, term.to, term.reason) : null;
    }
    const call = globalCall(term);
    const role = call && this.#definitions.binder(call.head)?.pragmas?.role;
    if (!call) return null;
    if (role === "dictionary") return this.#closed(call);
    if (role !== "method") return this.#throughAlias(call);
    const member = this.select(call);
    return member && this.known(member);
  }

  #closed({ head, values }: Call): Expression | null {
    const closed: Argument[] = [];
    for (const value of values) {
      const known = value.kind === "type" ? value : this.known(value);
      if (!known) return null;
      closed.push(known);
    }
    return make.apply(make.global(head), closed);
  }

  #unfold({ head, values }: Call): Expression | null {
    const value = this.#definitions.value(head);
    return value && termSize(value, LARGEST_OUTLINE) <= LARGEST_OUTLINE
      ? instantiate(value, values, this.#context)
      : null;
  }

  /** A dictionary that is defined by itself stays a name. */
  #throughAlias(call: Call): Expression | null {
    const { head, values } = call;
    const type = this.#context.globalType(head);
    let result = type;
    while (result?.kind === "forall" || result?.kind === "functionType")
      result = result.kind === "forall" ? result.body : result.result;
    if (!result || !isDictionaryType(result, this.#context) || this.#unfolding.length > DEEPEST_UNFOLDING) return null;
    if (values.length === 0 && this.#unfolding.includes(head)) this.#recursive.add(head);
    if (this.#recursive.has(head)) return make.global(head);
    const closed = this.#closed(call);
    const unfolded = closed && this.#unfold(globalCall(closed) ?? call);
    this.#unfolding.push(head);
    const known = unfolded && this.known(unfolded);
    this.#unfolding.pop();
    return this.#recursive.has(head) ? make.global(head) : known;
  }

  /** One member of a known dictionary; for a class with only one, index 0. */
  member(dictionary: Expression, index: number): Expression | null {
    if (dictionary.kind === "cast")
      return isDictionaryType(dictionary.from, this.#context) ? null : this.#onlyMember(dictionary);
    const call = globalCall(dictionary);
    if (!call) return null;
    if (this.#recursive.has(call.head)) {
      const unfolded = this.#unfold(call);
      const known = unfolded && this.known(unfolded);
      return known && known.kind !== "global" ? this.member(known, index) : null;
    }
    const value = this.#definitions.value(call.head);
    if (!value) return null;
    const { parameters, body } = splitLambda(value);
    const member =
      body.kind === "cast" ? this.#onlyMember(body) : body.kind === "construct" ? body.arguments[index] : null;
    if (!member || parameters.length !== call.values.length || termSize(member, LARGEST_OUTLINE) > LARGEST_OUTLINE)
      return null;
    return instantiate(make.lambda(parameters, member), call.values, this.#context);
  }

  /** Casts merge, so what is under a dictionary's cast need not have the member's type yet. */
  #onlyMember({ expression, from, to, reason, evidence }: Cast): Expression | null {
    const memberType = unwrapNewtype(to, this.#context);
    return memberType ? castTo(expression, from, memberType, reason, evidence) : null;
  }

  /** `method @T dictionary rest` becomes `member rest`, if the dictionary is known. */
  select({ head, values }: Call): Expression | null {
    const position = values.findIndex((value) => value.kind !== "type");
    const argument = values[position];
    const dictionary = argument && argument.kind !== "type" && this.known(argument);
    const index = dictionary ? this.#memberIndex(head) : -1;
    const member = dictionary && index >= 0 && this.member(dictionary, index);
    return member ? make.apply(member, values.slice(position + 1)) : null;
  }

  #memberIndex(selector: Name): number {
    const value = this.#definitions.value(selector);
    const body = value && stripErased(splitLambda(stripErased(value)).body);
    if (body?.kind === "variable") return 0;
    const alternative = body?.kind === "case" ? body.alternatives[0] : null;
    if (alternative?.kind !== "constructorAlternative") return -1;
    const result = stripErased(alternative.body);
    return alternative.fields.findIndex((field) => result.kind === "variable" && field.name === result.name);
  }
}
