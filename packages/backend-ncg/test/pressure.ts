/** Random programs that keep more values alive than there are registers, across calls, loops, thunks and divisions. */
import { inSequence } from "./native.ts";

type Sort = "Int#" | "Double#" | "Int" | "Integer";
type Variables = Readonly<Record<Sort, readonly string[]>>;

const SORTS: readonly Sort[] = ["Int#", "Int#", "Double#", "Int", "Int", "Integer"];
const NO_VARIABLES: Variables = { "Int#": [], "Double#": [], Int: [], Integer: [] };

export class PressureGenerator {
  private state: number;
  private names = 0;
  private readonly functions: { readonly name: string; readonly sorts: readonly Sort[] }[] = [];

  constructor(seed: number) {
    this.state = seed;
  }

  /** Each function may call those before it. `main` says the result of each. */
  definitions(count: number): string {
    const lines = ["conceal :: forall a. a -> a = \\@a x -> x"];
    const calls: string[] = [];
    for (let index = 0; index < count; index++) {
      const sorts = this.sorts(1, 18);
      const [variables, parameters] = this.bind(NO_VARIABLES, sorts);
      const name = `f${index}`;
      lines.push(
        `${name} :: ${sorts.join(" -> ")} -> Int# = \\${parameters} ->\n  ${this.body(variables, 14, (scope) => this.digest(scope))}`,
      );
      if (index < 4) this.functions.push({ name, sorts });
      lines.push(
        `run${index} :: World -> World = \\s -> case ${name} ${this.atoms(NO_VARIABLES, sorts)} as r of { _ -> say r s }`,
      );
      calls.push(`run${index}`);
    }
    return `${lines.join("\n")}\nmain :: World -> World = \\s -> ${inSequence(calls)}`;
  }

  private below(limit: number): number {
    this.state = (Math.imul(this.state, 1103515245) + 12345) >>> 0;
    return (this.state >>> 8) % limit;
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  private sorts(least: number, most: number): Sort[] {
    return Array.from({ length: least + this.below(most - least + 1) }, () => this.pick(SORTS));
  }

  private bind(variables: Variables, sorts: readonly Sort[]): [Variables, string, string[]] {
    const extended = { ...variables };
    const names = sorts.map((sort) => {
      const name = `v${this.names++}`;
      extended[sort] = [...extended[sort], name];
      return name;
    });
    return [extended, names.map((name, index) => `(${name} :: ${sorts[index]})`).join(" "), names];
  }

  private atom(variables: Variables, sort: Sort): string {
    if (variables[sort].length > 0 && this.below(8) > 0) return this.pick(variables[sort]);
    const number = this.pick(["0", "5", "-77", "4000000000", "4611686018427387904"]);
    return { "Int#": `${number}#`, "Double#": `${this.below(9)}.5##`, Int: `(I# ${number}#)`, Integer: number }[sort];
  }

  private atoms(variables: Variables, sorts: readonly Sort[]): string {
    return sorts.map((sort) => this.atom(variables, sort)).join(" ");
  }

  /** A word that depends on most of what is in scope. */
  private digest(variables: Variables): string {
    const some = (sort: Sort) => variables[sort].filter(() => this.below(3) > 0);
    const boxes = some("Int");
    const words = [
      ...some("Int#"),
      ...boxes.map((name) => `${name}_`),
      ...some("Double#").map((name) => `(double2Int# ${name})`),
      ...some("Integer").map((name) => `${name}_`),
    ];
    const integers = variables.Integer.filter((name) => words.includes(`${name}_`));
    const opened = [
      ...boxes.map((name) => `case ${name} of { I# ${name}_ -> `),
      ...integers.map((name) => `case integerToInt# ${name} as ${name}_ of { _ -> `),
    ];
    return `${opened.join("")}${words.reduce((sum, word) => `(+# (*# ${sum} 31#) ${word})`, "1#")}${" }".repeat(opened.length)}`;
  }

  private operation(variables: Variables): [Sort, string] {
    const [word, double, integer] = (["Int#", "Double#", "Integer"] as const).map(
      (sort) => () => this.atom(variables, sort),
    );
    switch (this.below(9)) {
      case 0:
      case 1:
        return [
          "Int#",
          `${this.pick(["+#", "-#", "*#", "xorI#", "uncheckedIShiftL#", "uncheckedIShiftRA#", "<#"])} ${word()} ${word()}`,
        ];
      case 2:
        return [
          "Int#",
          `${this.pick(["quotInt#", "remInt#"])} ${word()} ${this.pick(["7#", `(orI# (andI# ${word()} 255#) 1#)`])}`,
        ];
      case 3:
        return [
          "Double#",
          `${this.pick(["+##", "-##", "*##"])} ${double()} ${this.pick([double(), `(int2Double# (andI# ${word()} 7#))`])}`,
        ];
      case 4:
        return ["Integer", `${this.pick(["addInteger#", "subtractInteger#"])} ${integer()} ${integer()}`];
      case 5:
        return ["Integer", `intToInteger# ${word()}`];
      case 6:
        return ["Int#", `case ${this.atom(variables, "Int")} of { I# n -> n }`];
      default:
        return this.functions.length === 0 ? ["Int#", word()] : ["Int#", this.call(variables)];
    }
  }

  private call(variables: Variables): string {
    const { name, sorts } = this.pick(this.functions.slice(0, 2));
    const typeOf = (rest: readonly Sort[]) => `@(${[...rest, "Int#"].join(" -> ")})`;
    if (this.below(2) === 0) return `${name} ${this.atoms(variables, sorts)}`;
    let callee = name;
    for (let given = 0; given < sorts.length; ) {
      const end = Math.min(sorts.length, given + 1 + this.below(12));
      callee = `(conceal ${typeOf(sorts.slice(given))} ${callee} ${this.atoms(variables, sorts.slice(given, end))})`;
      given = end;
    }
    return callee;
  }

  private body(variables: Variables, size: number, finish: (variables: Variables) => string): string {
    if (size <= 0) return finish(variables);
    const choice = this.below(12);
    const word = () => this.atom(variables, "Int#");
    if (choice === 0) {
      const arms = this.pick([[0], [1, 2], [0, 1, 2, 3, 5]]).map(
        (value) => `${value}# -> ${this.body(variables, size / 4 - 1, finish)}; `,
      );
      return `case andI# ${word()} 7# of { ${arms.join("")}_ -> ${this.body(variables, size - 2, finish)} }`;
    }
    if (choice <= 2) return this.joinPoint(variables, size, finish, choice === 1);
    if (choice <= 4) {
      const [scope, binder] = this.bind(variables, ["Int"]);
      const value =
        this.below(2) === 0
          ? `I# ${word()}`
          : `case ${this.body(variables, 2, (inner) => this.digest(inner))} as n of { _ -> I# n }`;
      return `let ${binder.slice(1, -1)} = ${value} in\n  ${this.body(scope, size - 1, finish)}`;
    }
    const [sort, operation] = this.operation(variables);
    const [scope, , [name]] = this.bind(variables, [sort]);
    return `case ${operation} as ${name} of { _ ->\n  ${this.body(scope, size - 1, finish)} }`;
  }

  private joinPoint(
    variables: Variables,
    size: number,
    finish: (variables: Variables) => string,
    loops: boolean,
  ): string {
    const sorts = this.sorts(1, 8);
    const [inside, parameters] = this.bind(variables, sorts);
    const name = `j${this.names++}`;
    const jump = (count: string) => (scope: Variables) => `jump ${name} ${count} ${this.atoms(scope, sorts)}`;
    const after = this.body(inside, size - 3, finish);
    if (!loops) return `join ${name} ${parameters} = ${after} in\n  ${this.body(variables, size / 2, jump(""))}`;
    const round = this.body(inside, size / 2, jump(`(-# ${name}n 1#)`));
    return `joinrec { ${name} (${name}n :: Int#) ${parameters} = case ${name}n of { 0# -> ${after}; _ -> ${round} } } in\n  ${jump("2#")(variables)}`;
  }
}
