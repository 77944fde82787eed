/** Parses what may stand in any block of declarations: equations, pattern bindings, signatures and fixities. */
import { joinSpans } from "../problems.ts";
import type { Annotation, Binding, Bindings, Clause, Fixity, Located, Pattern, ValueBinder } from "../tree.ts";
import { parseRightSide } from "./clauses.ts";
import type { Cursor } from "./cursor.ts";
import { afterName, atOperator, atVariable, parseInteger, parseOperator, parseVariable } from "./names.ts";
import { parseAtomicPatterns, parsePatternChain, withSignature } from "./patterns.ts";
import { parseValuePragma } from "./pragmas.ts";
import { parseType } from "./types.ts";

const HIGHEST_PRECEDENCE = 9n;

const associativities: Readonly<Record<string, Fixity["associativity"]>> = {
  infixl: "left",
  infixr: "right",
  infix: "none",
};

interface FunctionHead {
  readonly name: Located;
  readonly patterns: readonly Pattern[];
}

export function bareBinder({ name, span }: Located): ValueBinder {
  return { name, span, signature: null, inline: null, conlike: false, specialisations: [], costCentre: null };
}

/** Gathers the declarations of one block, and joins the equations of each function. */
export class BindingCollector {
  readonly annotations: Annotation[] = [];
  private readonly cursor: Cursor;
  private readonly bindings: Binding[] = [];
  private open: { readonly name: Located; readonly clauses: Clause[]; readonly strict: boolean } | null = null;

  constructor(cursor: Cursor) {
    this.cursor = cursor;
  }

  /** Says that something else came between two equations. */
  endFunction(): void {
    if (!this.open) return;
    const { name, clauses, strict } = this.open;
    const span = joinSpans(clauses[0].span, clauses[clauses.length - 1].span);
    this.bindings.push({ kind: "functionBinding", span, binder: bareBinder(name), clauses, strict, mentions: [] });
    this.open = null;
  }

  finish(): Bindings {
    this.endFunction();
    return { groups: [{ recursive: true, bindings: this.bindings, parts: [] }], annotations: this.annotations };
  }

  parseDeclaration(): void {
    const { cursor } = this;
    if (Object.hasOwn(associativities, cursor.kind)) this.parseFixity();
    else if (cursor.at("pragma")) this.annotate(parseValuePragma(cursor));
    else if (atSignature(cursor)) this.parseSignature("signature");
    else this.parseEquation();
  }

  parseSignature(kind: "signature" | "defaultSignature"): void {
    const targets = this.cursor.separated(",", parseVariable);
    this.cursor.expect("::");
    const type = parseType(this.cursor);
    this.annotate(targets.map((target) => ({ kind, target, type })));
  }

  private annotate(annotations: readonly Annotation[]): void {
    this.endFunction();
    for (const annotation of annotations) this.annotations.push(annotation);
  }

  private parseFixity(): void {
    const { cursor } = this;
    const associativity = associativities[cursor.advance().kind];
    const { span } = cursor.token;
    const precedence = cursor.at("literal") ? parseInteger(cursor, "a precedence") : HIGHEST_PRECEDENCE;
    if (precedence > HIGHEST_PRECEDENCE) cursor.fail(span, "A precedence must be between 0 and 9.");
    const fixity = { associativity, precedence: Number(precedence) };
    this.annotate(cursor.separated(",", parseOperator).map((target) => ({ kind: "fixity", target, fixity })));
  }

  private parseEquation(): void {
    const { cursor } = this;
    const start = cursor.token.span;
    const left = parseLeftSide(cursor);
    if (cursor.atItemEnd() || cursor.at("end")) {
      cursor.fail(
        cursor.spanFrom(start),
        "Parse error: this is no definition, for it has no `=`.\nAn expression cannot stand alone here. If this line goes on from the one before, indent it more.",
      );
    }
    const rightSide = parseRightSide(cursor, "=");
    const span = cursor.spanFrom(start);
    if (!("kind" in left)) {
      this.addClause(left.name, { span, patterns: left.patterns, rightSide }, false);
    } else if (left.kind === "bangPattern" && left.pattern.kind === "variablePattern") {
      this.addClause(left.pattern, { span, patterns: [], rightSide }, true);
    } else {
      this.endFunction();
      this.bindings.push({ kind: "patternBinding", span, pattern: left, rightSide, binders: [], mentions: [] });
    }
  }

  private addClause(name: Located, clause: Clause, strict: boolean): void {
    const { open } = this;
    const arity = open?.clauses[0].patterns.length;
    if (open?.name.name !== name.name || arity === 0) {
      this.endFunction();
      this.open = { name, clauses: [clause], strict };
    } else if (arity === clause.patterns.length) {
      open.clauses.push(clause);
    } else {
      const counts = `${clause.patterns.length} here, and ${arity} at line ${open.name.span.line}`;
      this.cursor.problems.add(
        name.span,
        `The equations of \`${name.name}\` have different numbers of arguments: ${counts}.`,
      );
    }
  }
}

export function parseLocalBindings(cursor: Cursor): Bindings {
  const collector = new BindingCollector(cursor);
  cursor.descend();
  cursor.block(() => collector.parseDeclaration());
  return cursor.ascend(collector.finish());
}

/** At `x, y :: T` or `x :: T`, but not at the pattern binding `x :: T = value`. */
function atSignature(cursor: Cursor): boolean {
  if (!atVariable(cursor)) return false;
  const next = afterName(cursor).kind;
  if (next !== "::") return next === ",";
  const end = cursor.peek(cursor.distanceTo(({ kind }) => kind === "=" || kind === "in" || kind === ","));
  return end.kind !== "=";
}

function parseLeftSide(cursor: Cursor): FunctionHead | Pattern {
  if (atEnclosedHead(cursor)) {
    const opening = cursor.advance();
    cursor.descend();
    const inner = cursor.ascend(parseLeftSide(cursor));
    if ("kind" in inner) return cursor.fail(inner.span, "A pattern cannot be applied to arguments.");
    cursor.close(")", opening);
    return { name: inner.name, patterns: [...inner.patterns, ...parseAtomicPatterns(cursor)] };
  }
  const startsWithVariable = atVariable(cursor);
  const first = parsePatternChain(cursor);
  if (startsWithVariable && first.kind === "variablePattern" && !cursor.at("::")) {
    const patterns = parseAtomicPatterns(cursor);
    if (
      first.name === "pattern" &&
      patterns[0]?.kind === "constructorPattern" &&
      (cursor.at("<-") || cursor.at("::"))
    ) {
      cursor.unsupported("A pattern synonym", "PatternSynonyms", first.span);
    }
    if (patterns.length > 0 || !atOperator(cursor)) return { name: first, patterns };
  }
  if (!atOperator(cursor)) return withSignature(cursor, first);
  const name = parseOperator(cursor);
  return { name, patterns: [first, parsePatternChain(cursor)] };
}

/** At `(f . g) x`: parentheses that an argument follows cannot hold a pattern. */
function atEnclosedHead(cursor: Cursor): boolean {
  if (
    !cursor.at("(") ||
    atVariable(cursor) ||
    cursor.peek(1).kind === "," ||
    cursor.peek(1).kind === "constructorOperator"
  )
    return false;
  const { kind, text, prefix } = cursor.peek(cursor.distanceTo(() => false, 1) + 1);
  if (kind === "operator") return prefix && (text === "~" || (text === "!" && cursor.has("BangPatterns")));
  return (
    kind === "variable" || kind === "constructor" || kind === "literal" || kind === "_" || kind === "(" || kind === "["
  );
}
