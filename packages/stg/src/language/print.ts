/** STG as text, for `--dump stg` and for tests. A `!` marks a variable that is surely evaluated. */
import { soleAlternative } from "../traverse/walk.ts";
import type { StgModule } from "./module.ts";
import type { Alternative, Atom, Closure, Expression, Operation, Variable, Void } from "./terms.ts";

export function printStg(module: StgModule): string {
  const printer = new Printer();
  for (const { name, exported, closure } of module.definitions) {
    printer.startDefinition();
    printer.closure(`${exported ? "export " : ""}${name}`, closure, "");
  }
  return `module ${module.name}\n${printer.lines.join("\n")}\n`;
}

class Printer {
  readonly lines: string[] = [];
  readonly #names = new Map<number, string>();
  readonly #counts = new Map<string, number>();

  startDefinition(): void {
    this.lines.push("");
    this.#counts.clear();
  }

  closure(name: string, closure: Closure, indent: string): void {
    if (closure.kind === "construct") {
      this.lines.push(`${indent}${name} = ${closure.constructor.name}${this.#atoms(closure.arguments)}`);
      return;
    }
    const free = closure.free.length === 0 ? "" : ` [${this.#atoms(closure.free).slice(1)}]`;
    const head =
      closure.kind === "function"
        ? `function${free}${this.#binders(closure.parameters)}`
        : `${closure.eager ? "eager " : ""}${closure.updatable ? "" : "single-entry "}${closure.form ? `${closure.form.kind} ` : ""}thunk${free}`;
    this.lines.push(`${indent}${name} = ${head}:`);
    this.#expression(closure.body, `${indent}  `);
  }

  /** A suffix stands only where two names of one definition clash. */
  #name({ id, name }: { readonly id: number; readonly name: string }): string {
    let shown = this.#names.get(id);
    if (shown === undefined) {
      const count = this.#counts.get(name) ?? 0;
      this.#counts.set(name, count + 1);
      shown = count === 0 ? name : `${name}%${count}`;
      this.#names.set(id, shown);
    }
    return shown;
  }

  #binders(variables: readonly (Variable | Void | null)[]): string {
    const show = (variable: Variable | Void | null): string => {
      if (variable?.kind !== "variable") return variable ? "void" : "_";
      const kind = variable.holds === "lifted" ? "" : `:${variable.holds}`;
      return `${variable.evaluated ? "!" : ""}${this.#name(variable)}${kind}`;
    };
    return variables.map((variable) => ` ${show(variable)}`).join("");
  }

  #atom(atom: Atom | Void): string {
    switch (atom.kind) {
      case "variable":
        return this.#name(atom);
      case "global":
        return atom.name;
      case "nullary":
        return atom.constructor.name;
      case "literal":
        return atom.sort === "string"
          ? JSON.stringify(atom.value)
          : `${atom.value}${atom.sort === "integer" ? "" : "#"}`;
      default:
        return atom.kind;
    }
  }

  #atoms(atoms: readonly (Atom | Void)[]): string {
    return atoms.map((atom) => ` ${this.#atom(atom)}`).join("");
  }

  #operation(operation: Operation): string {
    switch (operation.kind) {
      case "call":
        return `${operation.target ? "call" : "apply"} ${this.#atom(operation.callee)}${this.#atoms(operation.arguments)}`;
      case "evaluate":
        return `evaluate ${this.#atom(operation.value)}`;
      case "primop":
        return `${operation.name}${this.#atoms(operation.arguments)}`;
      case "foreign":
        return `foreign ${JSON.stringify(operation.declaration.symbol)}${this.#atoms(operation.arguments)}`;
      case "enumerate":
        return `enumerate ${this.#atom(operation.tag)}`;
    }
  }

  #pattern(alternative: Alternative): string {
    if (alternative.kind === "literalAlternative") return `${alternative.value}#`;
    return `${alternative.constructor.name}${this.#binders(alternative.fields)}`;
  }

  #expression(expression: Expression, indent: string): void {
    for (let rest: Expression | null = expression; rest; ) rest = this.#statement(rest, indent);
  }

  /** Prints one node, and gives what follows it at the same depth. */
  #statement(node: Expression, indent: string): Expression | null {
    const line = (text: string): null => {
      this.lines.push(indent + text);
      return null;
    };
    const nested = (head: string, body: Expression): void => {
      line(`${head}:`);
      this.#expression(body, `${indent}  `);
    };
    switch (node.kind) {
      case "allocate":
        for (const [index, { variable, closure }] of node.allocations.entries()) {
          const keyword = index > 0 ? "and" : node.recursive ? "allocate recursive" : "allocate";
          this.closure(keyword + this.#binders([variable]), closure, indent);
        }
        return node.body;
      case "bind":
        line(
          `${node.results.length > 0 ? `${this.#binders(node.results).slice(1)} = ` : ""}${this.#operation(node.operation)}`,
        );
        return node.body;
      case "switch": {
        const [scrutinee, sole] = [this.#atom(node.scrutinee), soleAlternative(node)];
        if (sole) return line(`${this.#pattern(sole)} = ${scrutinee}`) ?? sole.body;
        for (const each of node.alternatives) nested(`when ${scrutinee} is ${this.#pattern(each)}`, each.body);
        if (node.fallback) nested("otherwise", node.fallback);
        return null;
      }
      case "join":
        for (const point of node.points)
          nested(`join ${this.#name(point)}${this.#binders(point.parameters)}`, point.body);
        return node.body;
      case "jump":
        return line(`jump ${this.#name({ id: node.target, name: "label" })}${this.#atoms(node.arguments)}`);
      case "return":
        return line(`return${this.#atoms(node.values)}`);
      case "tail":
        return line(`tail ${this.#operation(node.operation)}${node.diverges ? " (never returns)" : ""}`);
      case "unreachable":
        return line("unreachable");
    }
  }
}
