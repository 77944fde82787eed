/** Parses and renames modules in memory, and prints syntax with every grouping explicit, for tests to compare. */
import type { Json } from "@whittle/core-ir";
import type { Diagnostic, FrontendContext } from "@whittle/driver";
import { rename } from "../src/rename/index.ts";
import type { Renamed } from "../src/rename/result.ts";
import { parse } from "../src/syntax/index.ts";
import type * as Syntax from "../src/syntax/tree.ts";

const prelude = `module Prelude where
infixl 6 +, -
infixl 7 *
infixr 0 $
infixr 9 .
infix 4 ==, <
data Bool = False | True
data Maybe a = Nothing | Just a
data Int
class Eq a where { (==), (<) :: a -> a -> Bool }
(+) = a; (-) = a; (*) = a; ($) = a; (.) = a; filter = a; a = a; b = a; c = a; f = a; g = a`;

export interface Outcome {
  readonly renamed: Renamed | null;
  /** Each as `line:column: message`. */
  readonly errors: readonly string[];
  /** The entries that the last module read, each as `Module key`. */
  readonly lookups: ReadonlySet<string>;
}

export interface Setting {
  readonly file?: string;
  readonly flags?: readonly string[];
  /** The text of modules that it may import, each after its own imports. */
  readonly modules?: readonly string[];
  readonly includes?: Readonly<Record<string, string>>;
  readonly needsEntry?: boolean;
}

export function renameText(text: string, setting: Setting = {}): Outcome {
  const tables = new Map<string, ReadonlyMap<string, Json>>();
  const compile = (source: string, own: Setting): Outcome => {
    const errors: string[] = [];
    const lookups = new Set<string>();
    const context: Omit<FrontendContext, "environment"> = {
      flags: own.flags ?? [],
      needsEntry: own.needsEntry ?? false,
      reaches: () => false,
      modulesWith: () => [],
      readFile: (file) => (own.includes?.[file] === undefined ? null : { file, text: own.includes[file] }),
      report: ({ span, message }: Diagnostic) => errors.push(`${span?.line}:${span?.column}: ${message}`),
      table(module, key) {
        lookups.add(`${module} ${key}`);
        return tables.get(module)?.get(key);
      },
    };
    const parsed = parse({ file: own.file ?? "Main.hs", text: source }, context);
    const renamed = parsed && rename(parsed, context as FrontendContext);
    if (renamed) tables.set(renamed.module.name, renamed.tables);
    return { renamed, errors, lookups };
  };
  for (const source of [prelude, ...(setting.modules ?? [])]) {
    const { errors } = compile(source, {});
    if (errors.length > 0) throw new Error(errors.join("\n"));
  }
  return compile(text, setting);
}

export function renamedModule(text: string, setting?: Setting): Syntax.Module {
  const { renamed, errors } = renameText(text, setting);
  if (!renamed) throw new Error(errors.join("\n"));
  return renamed.module;
}

export function errorsOf(text: string, setting?: Setting): string {
  return renameText(text, setting).errors.join("\n");
}

/** The module's value bindings, in the order of their groups. Names lose their qualifiers and suffixes. */
export function outline(text: string, setting?: Setting): string {
  return bindings(renamedModule(text, setting).bindings).slice(1, -1);
}

const short = (name: string): string => name.replace(/^([A-Z]\w*\.)+(?=.)|%\d+$/g, "");
const group = (parts: readonly string[]): string => `(${parts.join(" ")})`;

function literal(value: Syntax.Literal): string {
  const mark = value.sort.endsWith("#") ? `:${value.sort}` : "";
  if ("numerator" in value) return `${value.numerator}/${value.denominator}${mark}`;
  return (typeof value.value === "object" ? JSON.stringify(String.fromCodePoint(...value.value)) : value.value) + mark;
}

function bindings({ groups }: Syntax.Bindings): string {
  const one = (binding: Syntax.Binding): string =>
    binding.kind === "patternBinding"
      ? `${node(binding.pattern)} ${rightSide(binding.rightSide, "=")}`
      : binding.clauses
          .map((each) => `${binding.strict ? "!" : ""}${short(binding.binder.name)} ${clause(each, "=")}`)
          .join("; ");
  return `{${groups.flatMap((each) => each.bindings.map(one)).join("; ")}}`;
}

function clause({ patterns, rightSide: right }: Syntax.Clause, separator = "->"): string {
  return [...patterns.map(node), rightSide(right, separator)].join(" ");
}

function rightSide({ branches, where }: Syntax.RightSide, separator: string): string {
  const branch = ({ guards, body }: Syntax.Branch) =>
    `${guards.length > 0 ? `| ${guards.map(node).join(", ")} ` : ""}${separator} ${node(body)}`;
  return branches.map(branch).join(" ") + (where ? ` where ${bindings(where)}` : "");
}

/** Any part of the tree: a node with no short form of its own is its kind and its parts in parentheses. */
export function node(value: unknown): string {
  if (Array.isArray(value)) return `{${value.map(node).join("; ")}}`;
  if (typeof value !== "object" || value === null) return short(String(value));
  if ("groups" in value) return bindings(value as Syntax.Bindings);
  if ("patterns" in value) return clause(value as Syntax.Clause);
  if ("literal" in value) return literal(value.literal as Syntax.Literal);
  const { kind, span: _span, infix: _infix, ...fields } = value as Record<string, unknown>;
  const parts = Object.values(fields).filter((part) => part !== null && part !== false && String(part) !== "");
  if (kind === "apply" || kind === "typeApplication" || kind === "constructorPattern") {
    return parts.length === 1 ? node(parts[0]) : group(parts.flat().map(node));
  }
  if (kind === "expressionStatement" || (parts.length === 1 && "name" in fields)) return node(parts[0]);
  return group([...(kind ? [String(kind)] : []), ...parts.map(node)]);
}
