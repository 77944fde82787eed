/**
 * Writes the expressions of Core text. It leaves out the types that the reader infers; `known` says that the place of
 * an expression tells its type.
 */
import { countValues } from "../analysis/shape.ts";
import { isTupleName } from "../language/built-in-types.ts";
import type { Module } from "../language/module.ts";
import { type Name, stemOf } from "../language/names.ts";
import type { Activation, Pragmas } from "../language/pragmas.ts";
import type * as Term from "../language/terms.ts";
import type { Argument, Binder, Expression, Literal, Parameter } from "../language/terms.ts";
import type { Type } from "../language/types.ts";
import { isPrimopName } from "../primops/table.ts";
import { walk } from "../traverse/walk.ts";
import { BREAK, type Document, group, render, separated } from "./layout.ts";
import { Spellings, TypePrinter } from "./print-type.ts";
import { looksLikeConstructor } from "./scope.ts";
import { ShortNames } from "./short-names.ts";
import { quote } from "./tokens.ts";

function printFraction(value: number): string {
  const text = Object.is(value, -0) ? "-0" : String(value);
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}

export function printLiteral(literal: Literal): string {
  switch (literal.sort) {
    case "integer":
      return String(literal.value);
    case "int":
    case "word":
      return `${literal.value}${literal.sort === "int" ? "#" : "##"}`;
    case "float":
    case "double":
      return `${printFraction(literal.value)}${literal.sort === "float" ? "#" : "##"}`;
    case "char":
      return `${quote(literal.value <= 0x10ffffn ? String.fromCodePoint(Number(literal.value)) : String(literal.value), "'")}#`;
    case "string":
      return `${quote(literal.value, '"')}#`;
  }
}

export function printActivation(activation: Activation): string {
  if (activation.kind === "from" || activation.kind === "before") return ` ${activation.kind} ${activation.phase}`;
  return activation.kind === "never" ? " never" : "";
}

export class ExpressionPrinter extends TypePrinter {
  readonly #names = new Spellings();
  readonly #mentioned = new Set<Name>();

  /** Call it on each outermost expression first: a pattern variable that nothing mentions is written `_`. */
  noteMentions(root: Expression): void {
    walk(root, (term) => {
      if (term.kind === "variable") this.#mentioned.add(term.name);
      else if (term.kind === "cast") for (const name of term.evidence) this.#mentioned.add(name);
    });
  }

  #scoped<Result>(write: () => Result): Result {
    return this.#names.scoped(() => this.typeNames.scoped(write));
  }

  #bind(name: Name): string {
    const stem = stemOf(name) === "_" ? "value" : stemOf(name);
    if (isPrimopName(stem) || stem === "value" || stem.includes(".")) this.#names.reserve(stem);
    return this.#names.bind(name, stem);
  }

  valueName(name: Name): string {
    return this.topLevel(name, (short) => isPrimopName(short) || this.#names.has(short));
  }

  pragmas(pragmas: Pragmas | null): Document[] {
    if (!pragmas) return [];
    const { inline, conlike, oneShot, role, unfolding, template, annotations } = pragmas;
    const holding = (title: string, value: Expression): Document => {
      this.noteMentions(value);
      return this.definition([title], value);
    };
    const items = [
      inline && inline.mode + printActivation(inline.activation),
      conlike && "conlike",
      oneShot && "oneShot",
      role && `role ${role}`,
      annotations && `annotations ${quote(JSON.stringify(annotations), '"')}`,
      unfolding && holding(`unfolding ${unfolding.arity}`, unfolding.value),
      template && holding("template", template),
    ].filter((item): item is Exclude<Document, null> => !!item);
    return items.length === 0 ? [] : [" ", group(["[", ...separated(items, ";", BREAK), "]"], 4)];
  }

  #typedBinder(binder: Binder): Document {
    const type = this.type(binder.type);
    const name = stemOf(binder.name) === "_" && !this.#mentioned.has(binder.name) ? "_" : this.#bind(binder.name);
    return group([`(${name} :: ${type}`, ...this.pragmas(binder.pragmas), ")"]);
  }

  #patternBinder(binder: Binder): Document {
    if (binder.pragmas) return this.#typedBinder(binder);
    return this.#mentioned.has(binder.name) ? this.#bind(binder.name) : "_";
  }

  parameters(parameters: readonly Parameter[]): Document {
    const items = parameters.map((bound) =>
      bound.kind === "binder" ? this.#typedBinder(bound) : `@${this.typeBinder(bound)}`,
    );
    return group(separated(items, BREAK), 4);
  }

  definition(head: readonly Document[], value: Expression): Document {
    return group([...head, " =", BREAK, this.term(value, true)], 2);
  }

  call(head: Document, values: readonly Argument[], known = true): Document {
    const items = values.map((value) =>
      value.kind === "type" ? `@${this.type(value.type, "atom")}` : this.#atom(value, known),
    );
    const leadingTypes = countValues(values) === 0 ? values.length : values.findIndex((value) => value.kind !== "type");
    return group(
      separated([group(separated([head, ...items.slice(0, leadingTypes)], " ")), ...items.slice(leadingTypes)], BREAK),
      2,
    );
  }

  #atom(term: Expression, known: boolean): Document {
    const bare =
      term.kind === "construct" || term.kind === "primop"
        ? isTupleName(term.name) || term.arguments.length + term.typeArguments.length === 0
        : term.kind === "variable" || term.kind === "global" || term.kind === "literal";
    return bare ? this.term(term, known) : group(["(", this.term(term, known), ")"]);
  }

  #ascribed(known: boolean, type: Type, document: () => Document): Document {
    return known ? document() : group(["(", document(), ` :: ${this.type(type)})`]);
  }

  #saturated(term: Term.Construct | Term.PrimopCall, known: boolean): Document {
    if (isTupleName(term.name)) {
      const components = term.arguments.map((value) => this.term(value, known));
      return components.length === 0 ? "(# #)" : group(["(# ", ...separated(components, ",", BREAK), " #)"], 3);
    }
    const head = term.kind === "primop" ? term.name : this.topLevel(term.name);
    const forced = term.kind === "construct" && (!looksLikeConstructor(term.name) || this.#names.has(head));
    const types = term.typeArguments.map((type): Argument => ({ kind: "type", type }));
    return this.call(forced ? `construct ${head}` : head, [...types, ...term.arguments]);
  }

  #binding({ binder, value }: Term.Binding, keyword: string, name: () => string): Document {
    const rest = this.definition([` :: ${this.type(binder.type)}`, ...this.pragmas(binder.pragmas)], value);
    return group([keyword + name(), rest]);
  }

  #point(point: Term.JoinPoint, known: boolean, keyword: string, name: () => string): Document {
    const rest = this.#scoped(() => {
      const parameters = point.parameters.length === 0 ? [] : [" ", this.parameters(point.parameters)];
      return group([...parameters, ...this.pragmas(point.pragmas), " =", BREAK, this.term(point.body, known)], 2);
    });
    return group([keyword + name(), rest]);
  }

  #block(opening: readonly Document[], members: readonly Document[]): Document {
    if (members.length === 0) return group([...opening, " {}"]);
    return group([group([...opening, " {", BREAK, ...separated(members, ";", BREAK)], 2), " }"]);
  }

  #pattern(alternative: Term.Alternative): Document {
    if (alternative.kind === "literalAlternative") return printLiteral(alternative.literal);
    const variables = alternative.typeVariables.map((variable) => `@${this.typeBinder(variable)}`);
    const fields = alternative.fields.map((field) => this.#patternBinder(field));
    if (!isTupleName(alternative.name))
      return group(separated([this.topLevel(alternative.name), ...variables, ...fields], " "));
    return fields.length === 0 ? "(# #)" : group(["(# ", ...separated(fields, ", "), " #)"]);
  }

  #caseHead(term: Term.Case): Document[] {
    const simple = !["case", "join", "let", "letrec", "lambda"].includes(term.scrutinee.kind);
    const scrutinee = simple ? this.term(term.scrutinee, false) : this.#atom(term.scrutinee, true);
    const binder = simple ? this.#patternBinder(term.binder) : this.#typedBinder(term.binder);
    return ["case ", scrutinee, ...(binder === "_" ? [] : [" as ", binder]), " of"];
  }

  #branches(term: Term.Case): Document {
    const head = this.#caseHead(term);
    const branch = (pattern: Document, body: Expression): Document =>
      group([pattern, " ->", BREAK, this.term(body, true)], 2);
    const branches = term.alternatives.map((each) => this.#scoped(() => branch(this.#pattern(each), each.body)));
    return this.#block(head, term.fallback ? [...branches, branch("_", term.fallback)] : branches);
  }

  /** Bindings and cases with one branch follow each other down the page, without indenting. */
  #spine(start: Expression, known: boolean): Document {
    const lines: Document[] = [];
    let closing = "";
    for (let term = start; ; ) {
      const own = (name: Name) => () => this.#names.of(name);
      const bound = (name: Name) => () => this.#bind(name);
      if (term.kind === "let") {
        lines.push(group([this.#binding(term.binding, "let ", bound(term.binding.binder.name)), " in"]));
      } else if (term.kind === "letrec") {
        for (const { binder } of term.bindings) this.#bind(binder.name);
        const members = term.bindings.map((binding) => this.#binding(binding, "", own(binding.binder.name)));
        lines.push(group([this.#block(["letrec"], members), " in"]));
      } else if (term.kind === "join" && !term.recursive) {
        lines.push(group([this.#point(term.points[0], known, "join ", bound(term.points[0].name)), " in"]));
      } else if (term.kind === "join") {
        for (const point of term.points) this.#bind(point.name);
        const members = term.points.map((point) => this.#point(point, known, "", own(point.name)));
        lines.push(group([this.#block(["joinrec"], members), " in"]));
      } else if (term.kind === "case" && known && term.alternatives.length + (term.fallback ? 1 : 0) === 1) {
        const head = this.#caseHead(term);
        lines.push(group([...head, " { ", term.fallback ? "_" : this.#pattern(term.alternatives[0]), " ->"]));
        closing += closing === "" ? " }" : "}";
        term = term.fallback ?? term.alternatives[0].body;
        continue;
      } else {
        const last = term;
        lines.push(
          last.kind === "case"
            ? this.#ascribed(known, last.type, () => this.#scoped(() => this.#branches(last)))
            : this.term(last, known),
        );
        return group([...separated(lines, BREAK), closing]);
      }
      term = term.body;
    }
  }

  term(term: Expression, known: boolean): Document {
    switch (term.kind) {
      case "variable":
        return this.#names.of(term.name);
      case "global":
        return (looksLikeConstructor(term.name) ? "value " : "") + this.valueName(term.name);
      case "literal":
        return printLiteral(term);
      case "lambda":
        return this.#scoped(() =>
          group(["\\", this.parameters(term.parameters), " ->", BREAK, this.term(term.body, known)], 2),
        );
      case "apply": {
        const saturated = term.callee.kind === "construct" || term.callee.kind === "primop";
        return this.call(
          saturated ? group(["(", this.term(term.callee, false), ")"]) : this.#atom(term.callee, false),
          term.arguments,
        );
      }
      case "construct":
      case "primop":
        return this.#saturated(term, known);
      case "jump":
        return this.#ascribed(known, term.type, () => this.call(`jump ${this.#names.of(term.target)}`, term.arguments));
      case "cast": {
        const closed = ["apply", "construct", "primop"].includes(term.expression.kind);
        const reason = term.reason === "newtype" ? "" : ` ${term.reason}`;
        const evidence =
          term.evidence.length === 0 ? "" : ` [${term.evidence.map((name) => this.#names.of(name)).join(", ")}]`;
        const inner = closed ? this.term(term.expression, false) : this.#atom(term.expression, false);
        return group([inner, BREAK, `|>${reason}${evidence} ${this.type(term.to)}`], 2);
      }
      default:
        return this.#scoped(() => this.#spine(term, known));
    }
  }
}

/** Names of `module` are written without their qualifier, and so are its imports if it is given whole. */
export function printExpression(expression: Expression, module: Module | string | null = null): string {
  const printer = new ExpressionPrinter(new ShortNames(module));
  printer.noteMentions(expression);
  return render(printer.term(expression, true));
}
