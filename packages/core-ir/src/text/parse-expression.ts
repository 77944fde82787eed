/** Reads the expressions of Core text. A type that the text leaves out is `MISSING` until `complete.ts` infers it. */
import * as make from "../build/terms.ts";
import { tupleName } from "../language/built-in-types.ts";
import type { Name, Span } from "../language/names.ts";
import type { Activation, Pragmas } from "../language/pragmas.ts";
import type * as Term from "../language/terms.ts";
import type { Argument, Binder, Binding, Expression, Literal, Parameter } from "../language/terms.ts";
import { type Type, type TypeVariable, typeConstructor } from "../language/types.ts";
import { isPrimopName } from "../primops/table.ts";
import { TypeParser } from "./parse-type.ts";
import { isBuiltInName, looksLikeConstructor, ScopedMap } from "./scope.ts";
import { CoreSyntaxError, spanOf, type Token } from "./tokens.ts";

export const MISSING = typeConstructor("?");

function numberLiteral(token: Token): Literal {
  const digits = token.text.replace(/#+$/, "");
  const hashes = token.text.length - digits.length;
  const whole = /^-?\d+$/.test(digits);
  if (!whole && hashes > 0) {
    return hashes === 1 ? make.literal("float", Math.fround(Number(digits))) : make.literal("double", Number(digits));
  }
  if (!whole) throw new CoreSyntaxError("A fraction needs # for Float# or ## for Double#.", spanOf(token));
  return make.literal((["integer", "int", "word"] as const)[hashes], BigInt(digits));
}

export class ExpressionParser extends TypeParser {
  readonly #scope = new ScopedMap<Name>();
  /** Where each expression starts. */
  readonly places = new Map<Expression, Span>();
  /** The types that were written as `(expression :: type)`. */
  readonly ascriptions = new Map<Expression, Type>();

  override forgetNames(): void {
    super.forgetNames();
    this.#scope.release(0);
  }

  #scoped<Result>(read: () => Result): Result {
    const [values, types] = [this.#scope.mark(), this.typeScope.mark()];
    const result = read();
    this.#scope.release(values);
    this.typeScope.release(types);
    return result;
  }

  #bind(written: string): Name {
    const name = this.unique("value", written);
    this.#scope.set(written, name);
    return name;
  }

  #boundToken(): Token {
    return this.tokens.at("_") ? this.tokens.next() : this.tokens.take("name", "a variable");
  }

  /** `x`, `_` or `(x :: type [pragmas])`. */
  #binder(): Binder {
    const annotated = this.tokens.accept("(");
    const token = this.#boundToken();
    const type = annotated && this.tokens.accept("::") ? this.type() : MISSING;
    const pragmas = annotated ? this.pragmas() : null;
    if (annotated) this.tokens.expect(")");
    return make.binder(this.#bind(token.text), type, spanOf(token), pragmas);
  }

  parameters(): Parameter[] {
    const parameters: Parameter[] = [];
    for (const { tokens } = this; ; ) {
      if (tokens.accept("@")) parameters.push(this.typeBinder());
      else if (tokens.at("(") || tokens.at("_") || tokens.peek().kind === "name") parameters.push(this.#binder());
      else return parameters;
    }
  }

  activation(): Activation {
    for (const kind of ["from", "before"] as const) {
      if (this.tokens.acceptWord(kind)) return { kind, phase: this.tokens.count() };
    }
    return { kind: this.tokens.acceptWord("never") ? "never" : "always" };
  }

  pragmas(): Pragmas | null {
    return this.tokens.accept("[") ? Object.assign({}, ...this.tokens.list(";", "]", () => this.#pragma())) : null;
  }

  #pragma(): Pragmas {
    const { tokens } = this;
    const modes = ["inline", "noinline", "inlinable", "wrapper"] as const;
    const word = tokens.oneOf([...modes, "conlike", "oneShot", "role", "unfolding", "template", "annotations"]);
    switch (word) {
      case "conlike":
      case "oneShot":
        return { [word]: true };
      case "role":
        return { role: tokens.oneOf(["dictionary", "method", "constructor", "selector"]) };
      case "unfolding": {
        const arity = tokens.count();
        tokens.expect("=");
        return { unfolding: { arity, value: this.expression() } };
      }
      case "template":
        tokens.expect("=");
        return { template: this.expression() };
      case "annotations": {
        const token = tokens.take("string", "a string that holds a JSON object");
        try {
          return { annotations: { ...JSON.parse(token.text) } };
        } catch {
          throw new CoreSyntaxError("This string must hold a JSON object.", spanOf(token));
        }
      }
      default:
        return { inline: { mode: word, activation: this.activation() } };
    }
  }

  expression(): Expression {
    const start = spanOf(this.tokens.peek());
    const expression = this.#scoped(() => this.#openExpression(start));
    if (!this.places.has(expression)) this.places.set(expression, start);
    return expression;
  }

  #openExpression(start: Span): Expression {
    const { tokens } = this;
    if (tokens.accept("\\")) {
      const parameters = this.parameters();
      if (parameters.length === 0) tokens.fail("a parameter");
      tokens.expect("->");
      return make.lambda(parameters, this.expression());
    }
    if (tokens.accept("let")) return make.letIn(this.#binding(null), this.#body());
    if (tokens.accept("letrec"))
      return make.letrec(
        this.#group((name) => this.#binding(name)),
        this.#body(),
      );
    if (tokens.accept("join")) return make.join(false, [this.#point(null)], this.#body());
    if (tokens.accept("joinrec"))
      return make.join(
        true,
        this.#group((name) => this.#point(name)),
        this.#body(),
      );
    if (tokens.accept("jump")) return make.jump(this.#local(), this.arguments(), MISSING);
    let expression = tokens.accept("case") ? this.#case() : this.#application(start);
    while (tokens.accept("|>")) {
      const reason = (["unsafe", "equality"] as const).find((word) => tokens.acceptWord(word)) ?? "newtype";
      const evidence = tokens.accept("[") ? tokens.list(",", "]", () => this.#local()) : [];
      expression = make.cast(expression, MISSING, this.type(), reason, evidence);
    }
    return expression;
  }

  #body(): Expression {
    this.tokens.expect("in");
    return this.expression();
  }

  #local(): Name {
    const token = this.tokens.take("name", "a local name");
    const name = this.#scope.get(token.text);
    if (name === undefined) throw new CoreSyntaxError(`${token.text} is not in scope.`, spanOf(token));
    return name;
  }

  /** `{ member; member }`, with the names of all in scope in each. */
  #group<Member>(member: (name: Name) => Member): Member[] {
    const { tokens } = this;
    const names: Name[] = [];
    if (!tokens.at("{")) tokens.fail("`{`");
    for (let ahead = 0, depth = 0; ahead === 0 || (depth > 0 && tokens.peek(ahead).kind !== "end"); ahead++) {
      if (tokens.at("{", ahead) || tokens.at("[", ahead)) depth++;
      else if (tokens.at("}", ahead) || tokens.at("]", ahead)) depth--;
      const starts = depth === 1 && (ahead === 0 || tokens.at(";", ahead));
      if (starts && !tokens.at("}", ahead + 1)) names.push(this.#bind(tokens.peek(ahead + 1).text));
    }
    tokens.next();
    let index = 0;
    return tokens.list(";", "}", () => member(names[index++]));
  }

  #binding(recursiveName: Name | null): Binding {
    const token = this.#boundToken();
    if (recursiveName && !this.tokens.at("::")) this.tokens.fail("`::` and the type of this recursive binding");
    const type = this.tokens.accept("::") ? this.type() : MISSING;
    const pragmas = this.pragmas();
    this.tokens.expect("=");
    const value = this.expression();
    return make.binding(make.binder(recursiveName ?? this.#bind(token.text), type, spanOf(token), pragmas), value);
  }

  #point(recursiveName: Name | null): Term.JoinPoint {
    const token = this.#boundToken();
    const { parameters, pragmas, body } = this.#scoped(() => {
      const head = { parameters: this.parameters(), pragmas: this.pragmas() };
      this.tokens.expect("=");
      return { ...head, body: this.expression() };
    });
    return make.joinPoint(recursiveName ?? this.#bind(token.text), parameters, body, spanOf(token), pragmas);
  }

  #case(): Expression {
    const { tokens } = this;
    const scrutinee = this.expression();
    const binder = tokens.accept("as") ? this.#binder() : make.binder(this.unique("value", "_"), MISSING);
    tokens.expect("of");
    tokens.expect("{");
    const alternatives: Term.Alternative[] = [];
    let fallback: Expression | null = null;
    tokens.list(";", "}", () => {
      if (fallback) tokens.fail("`}` after the `_` branch");
      if (tokens.accept("_")) fallback = this.#branch();
      else alternatives.push(this.#scoped(() => this.#alternative()));
    });
    return make.caseOf(scrutinee, binder, alternatives, fallback, MISSING);
  }

  #branch(): Expression {
    this.tokens.expect("->");
    return this.expression();
  }

  #alternative(): Term.Alternative {
    const { tokens } = this;
    const literal = this.#literal();
    if (literal) return make.literalAlternative(literal, this.#branch());
    if (tokens.accept("(#")) {
      const components = tokens.list(",", "#)", () => this.#binder());
      return make.constructorAlternative(tupleName(components.length), [], components, this.#branch());
    }
    const name = this.#constructorName(tokens.take("name", "a pattern").text);
    const parameters = this.parameters();
    const variables = parameters.filter((parameter): parameter is TypeVariable => parameter.kind === "typeVariable");
    const fields = parameters.filter((parameter): parameter is Binder => parameter.kind === "binder");
    return make.constructorAlternative(name, variables, fields, this.#branch());
  }

  #constructorName(written: string): Name {
    return isBuiltInName(written) && written.includes("#") ? written : this.shortNames.resolve(written);
  }

  #literal(): Literal | null {
    const token = this.tokens.peek();
    if (token.kind === "number") return numberLiteral(this.tokens.next());
    if (token.kind === "string") return make.literal("string", this.tokens.next().text);
    if (token.kind !== "character") return null;
    // A value that is no Unicode character is written as its number: '1114112'#.
    const code =
      [...token.text].length === 1 ? token.text.codePointAt(0) : /^\d+$/.test(token.text) ? token.text : undefined;
    if (code === undefined) this.tokens.fail("one character between the quotes");
    this.tokens.next();
    return make.literal("char", BigInt(code ?? 0));
  }

  #atAtom(): boolean {
    const { kind, text } = this.tokens.peek();
    return kind === "symbol" ? ["(", "(#", "value", "construct"].includes(text) : kind !== "end";
  }

  arguments(): Argument[] {
    const values: Argument[] = [];
    for (;;) {
      if (this.tokens.accept("@")) values.push(make.typeArgument(this.atomicType()));
      else if (this.#atAtom()) values.push(this.#atom());
      else return values;
    }
  }

  #application(start: Span): Expression {
    const bare = !this.tokens.at("(") && !this.tokens.at("(#");
    const head = this.#atom();
    const values = this.arguments();
    if (!bare || (head.kind !== "construct" && head.kind !== "primop")) return make.apply(head, values, start);
    const typeArguments = values.flatMap((value) => (value.kind === "type" ? [value.type] : []));
    const operands = values.filter((value): value is Expression => value.kind !== "type");
    return head.kind === "primop"
      ? make.primop(head.name, typeArguments, operands)
      : make.construct(head.name, typeArguments, operands);
  }

  #atom(): Expression {
    const start = spanOf(this.tokens.peek());
    const atom = this.#literal() ?? this.#bracketed() ?? this.#named();
    if (!this.places.has(atom)) this.places.set(atom, start);
    return atom;
  }

  #bracketed(): Expression | null {
    const { tokens } = this;
    if (tokens.accept("(#")) {
      const components = tokens.list(",", "#)", () => this.expression());
      return make.tuple(
        components.map(() => MISSING),
        components,
      );
    }
    if (!tokens.accept("(")) return null;
    const inner = this.expression();
    if (tokens.accept("::")) this.ascriptions.set(inner, this.type());
    tokens.expect(")");
    return inner;
  }

  #named(): Expression {
    const forced = (["value", "construct"] as const).find((word) => this.tokens.accept(word));
    const { text } = this.tokens.take("name", "an expression");
    const local = this.#scope.get(text);
    if (forced !== "construct" && local !== undefined) return make.variable(local);
    if (forced === "construct" || (!forced && looksLikeConstructor(text))) {
      return make.construct(this.#constructorName(text), [], []);
    }
    return isPrimopName(text) ? make.primop(text, [], []) : make.global(this.shortNames.resolve(text));
  }
}
