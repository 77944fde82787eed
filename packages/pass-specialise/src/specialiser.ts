/**
 * Points calls with known dictionaries at copies, and goes on into each copy, where more dictionaries are now known.
 * Methods are selected on the way, so that one run reaches the bottom of a stack of instances.
 */
import {
  type Apply,
  type Argument,
  type Binder,
  type Binding,
  bindValue,
  type Case,
  type Cast,
  castTo,
  type Expression,
  freeVariables,
  isDictionaryType,
  type Let,
  type Letrec,
  type Module,
  make,
  mapArguments,
  mapChildren,
  mapSame,
  type Name,
  type Span,
  stemOf,
  termSize,
  unwrapNewtype,
  withValue,
} from "@whittle/core-ir";
import { Definitions, isOverloaded } from "./definitions.ts";
import { Dictionaries } from "./dictionaries.ts";
import { FunctionArguments } from "./function-arguments.ts";
import type { Context } from "./options.ts";
import { copyArguments, makeCopy, type Request, requestFor } from "./request.ts";

/** The copies whose bodies led to the one at hand, innermost first. */
interface Lineage {
  readonly origin: Binder;
  readonly size: number;
  readonly outer: Lineage | null;
}

interface LocalFunction {
  readonly binding: Binding;
  readonly names: Map<string, Name>;
  readonly copies: Binding[];
}

/** Under polymorphic recursion each copy asks for one at a larger type. This many such steps are followed. */
const MOST_GROWING_COPIES = 2;

export class Specialiser {
  readonly definitions: Definitions;
  readonly dictionaries: Dictionaries;
  readonly #context: Context;
  readonly #functionArguments: FunctionArguments;
  readonly #names = new Map<string, Name | null>();
  readonly #pending: { readonly copy: Binding; readonly lineage: Lineage }[] = [];
  readonly #locals = new Map<Name, LocalFunction>();
  readonly #overloaded = new Map<Name, Binder | null>();
  readonly #enteredLoops: Name[] = [];
  #lineage: Lineage | null = null;
  #owner: Name = "";
  #growth = 0;

  constructor(module: Module, context: Context) {
    this.#context = context;
    this.definitions = new Definitions(module, context);
    this.dictionaries = new Dictionaries(this.definitions, context);
    this.#functionArguments = new FunctionArguments(this.definitions, context);
  }

  topLevel(binding: Binding, lineage: Lineage | null = null): Binding {
    if (binding.binder.pragmas?.role) return binding;
    this.dictionaries.locals.clear();
    this.#functionArguments.localFunctions.clear();
    this.#locals.clear();
    this.#lineage = lineage;
    this.#owner = binding.binder.name;
    return withValue(binding, this.#term(binding.value));
  }

  /** The copies that have been asked for, and those that they ask for. */
  finishCopies(): Binding[] {
    const copies: Binding[] = [];
    for (const { copy, lineage } of this.#pending) copies.push(this.topLevel(copy, lineage));
    return copies;
  }

  #mayCopy(origin: Binder, source: Expression, { key }: Request, span: Span | null): Lineage | null {
    const subject = { name: origin.name, span: span ?? origin.span };
    let growing = 0;
    for (let step = this.#lineage; step; step = step.outer)
      if (step.origin.name === origin.name && step.size < key.length) growing++;
    const size = termSize(source);
    if (growing >= MOST_GROWING_COPIES)
      this.#context.missed("specialise", subject, "it calls itself at ever larger types");
    else if (this.#growth + size > this.#context.options.maxGrowth)
      this.#context.missed("specialise", subject, "the copies have reached maxGrowth");
    else if (this.#context.rewrite("specialise", subject, "its dictionaries are known")) {
      this.#growth += size;
      return { origin, size: key.length, outer: this.#lineage };
    }
    return null;
  }

  #sourceOf({ name, pragmas }: Binder, span: Span | null): Expression | null {
    const isOwn = this.definitions.isOwn(name);
    if (!isOwn && pragmas?.inline?.activation.kind === "never") return null;
    const source = pragmas?.template ?? pragmas?.unfolding?.value ?? this.definitions.value(name);
    const { maxSize } = this.#context.options;
    if (!source || isOwn || pragmas?.inline?.mode === "inlinable" || termSize(source, maxSize) <= maxSize)
      return source;
    this.#context.missed(
      "specialise",
      { name, span },
      () => `its size is ${termSize(source)}, and maxSize is ${maxSize}`,
    );
    return null;
  }

  /** The name of the top-level copy, which is made if it is new. */
  copyOf(origin: Binder, request: Request, span: Span | null): Name | null {
    const key = `${origin.name} ${request.key}`;
    const known = this.#names.get(key);
    if (known !== undefined)
      return known && this.#context.rewrite("call-copy", { name: origin.name, span }) ? known : null;
    const source = this.#sourceOf(origin, span);
    const lineage = source && this.#mayCopy(origin, source, request, span);
    const name = lineage && this.#context.freshGlobal(origin.name, "specialised");
    this.#names.set(key, name);
    if (!source || !lineage || !name) return null;
    const place = this.definitions.isOwn(origin.name)
      ? origin
      : make.binder(origin.name, origin.type, span, origin.pragmas);
    const copy = makeCopy(name, place, source, request, this.#context);
    this.definitions.add(copy);
    this.#pending.push({ copy, lineage });
    return name;
  }

  #localCopyOf(local: LocalFunction, request: Request, span: Span | null): Name | null {
    const { binder, value } = local.binding;
    const known = local.names.get(request.key);
    if (known) return this.#context.rewrite("call-copy", { name: binder.name, span }) ? known : null;
    const [outer, lineage] = [this.#lineage, this.#mayCopy(binder, value, request, span)];
    if (!lineage) return null;
    const name = this.#context.freshName(`${stemOf(binder.name)}$specialised`);
    local.names.set(request.key, name);
    const copy = makeCopy(name, binder, value, request, this.#context);
    this.#lineage = lineage;
    local.copies.push(withValue(copy, this.#term(copy.value)));
    this.#lineage = outer;
    return name;
  }

  #candidate(name: Name): Binder | null {
    let binder = this.#overloaded.get(name);
    if (binder === undefined) {
      binder = this.definitions.binder(name) ?? null;
      if (
        binder &&
        (!isOverloaded(binder.type, this.#context) ||
          (binder.pragmas?.role !== "method" && (binder.pragmas?.role || this.definitions.mustWait(binder))))
      )
        binder = null;
      this.#overloaded.set(name, binder);
    }
    return binder;
  }

  #call(callee: Expression, values: readonly Argument[], span: Span | null): Expression | null {
    const context = this.#context;
    const local = callee.kind === "variable" ? this.#locals.get(callee.name) : undefined;
    const origin = callee.kind === "global" ? this.#candidate(callee.name) : local?.binding.binder;
    if (!origin) return null;
    if (origin.pragmas?.role === "method") {
      const member = this.dictionaries.select({ head: origin.name, values });
      return member && context.rewrite("select-method", { name: origin.name, span })
        ? this.#selected(member, span)
        : null;
    }
    const request = requestFor(origin.type, values, this.dictionaries, context);
    if (!request) return null;
    const whole = local ? null : this.dictionaries.known(make.apply(callee, values));
    if (whole) return context.rewrite("select-method", { name: origin.name, span }) ? whole : null;
    const name = local ? this.#localCopyOf(local, request, span) : this.copyOf(origin, request, span);
    return name === null
      ? null
      : make.apply(local ? make.variable(name) : make.global(name), copyArguments(request, values), span);
  }

  /** Its arguments have been visited already. */
  #selected(member: Expression, span: Span | null): Expression {
    if (member.kind !== "apply") return member;
    return this.#call(member.callee, member.arguments, span) ?? make.apply(member.callee, member.arguments, span);
  }

  #define(binding: Binding): LocalFunction | null {
    const { binder, value } = binding;
    if (this.#functionArguments.isKnownFunction(value)) this.#functionArguments.localFunctions.add(binder.name);
    const dictionary = isDictionaryType(binder.type, this.#context) && this.dictionaries.known(value);
    if (dictionary) this.dictionaries.locals.set(binder.name, dictionary);
    if (binder.pragmas?.unfolding || !isOverloaded(binder.type, this.#context)) return null;
    const local = { binding, names: new Map(), copies: [] };
    this.#locals.set(binder.name, local);
    return local;
  }

  #bindings(term: Let | Letrec): Expression {
    const original = term.kind === "let" ? [term.binding] : term.bindings;
    const locals = original.map((binding) => this.#define(binding));
    const bindings = mapSame(original, (binding) => withValue(binding, this.#term(binding.value)));
    const body = this.#term(term.body);
    const copies = locals.flatMap((local) => local?.copies ?? []);
    if (bindings === original && body === term.body && copies.length === 0) return term;
    if (term.kind === "letrec") return make.letrec([...bindings, ...copies], body);
    return [...bindings, ...copies].reduceRight<Expression>((inner, binding) => make.letIn(binding, inner), body);
  }

  /** A selector that has been inlined: `case dictionary of Class … member … -> body`. */
  #openDictionary(term: Case): Expression | null {
    const [alternative] = term.alternatives;
    const dictionary = isDictionaryType(term.binder.type, this.#context) && this.dictionaries.known(term.scrutinee);
    if (!dictionary) return null;
    this.dictionaries.locals.set(term.binder.name, dictionary);
    if (alternative?.kind !== "constructorAlternative" || alternative.typeVariables.length > 0) return null;
    const used = freeVariables(alternative.body);
    const members = alternative.fields.flatMap((field, index) =>
      used.has(field.name) ? [{ field, value: this.dictionaries.member(dictionary, index) }] : [],
    );
    if (members.some(({ value }) => !value) || !this.#context.rewrite("select-method", term.binder)) return null;
    const body = members.reduce(
      (inner, { field, value }) => (value ? bindValue(field, value, inner, term.type) : inner),
      alternative.body,
    );
    return this.#term(make.letIn(make.binding(term.binder, dictionary), body));
  }

  /** The selector of a class with one member, inlined. */
  #openNewtype(term: Cast): Expression | null {
    const memberType = isDictionaryType(term.from, this.#context) && unwrapNewtype(term.from, this.#context);
    const dictionary = memberType && this.dictionaries.known(term.expression);
    const member = dictionary && this.dictionaries.member(dictionary, 0);
    if (!memberType || !member || !this.#context.rewrite("select-method", null)) return null;
    return castTo(this.#selected(member, null), memberType, term.to, term.reason, term.evidence);
  }

  /** The copy may hand its function on to another loop, which is then copied too. */
  #withLoopCopied(call: Apply, head: Name): Expression {
    const entered = this.#enteredLoops;
    if (entered.includes(head)) return call;
    const copy = this.#functionArguments.specialise(call, head, this.#owner);
    if (copy === call || !this.#functionArguments.handsOn(head)) return copy;
    entered.push(head);
    const visited = this.#term(copy);
    entered.pop();
    return visited;
  }

  #term = (term: Expression): Expression => {
    switch (term.kind) {
      case "let":
      case "letrec":
        return this.#bindings(term);
      case "case":
        return this.#openDictionary(term) ?? mapChildren(term, this.#term);
      case "cast":
        return this.#openNewtype(term) ?? mapChildren(term, this.#term);
      case "apply": {
        const callee = this.#term(term.callee);
        const values = mapArguments(term.arguments, this.#term);
        const specialised = this.#call(callee, values, term.span);
        if (specialised) return specialised;
        const call = callee === term.callee && values === term.arguments ? term : make.apply(callee, values, term.span);
        const head = call.kind === "apply" && call.callee.kind === "global" ? call.callee.name : null;
        return call.kind === "apply" && head && callee === term.callee ? this.#withLoopCopied(call, head) : call;
      }
      default:
        return mapChildren(term, this.#term);
    }
  };
}
