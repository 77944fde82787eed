/** Parses what is typed at the prompt: a statement as in a `do` block, or else imports and declarations. */
import type { ScanContext } from "@whittle/driver";
import { parseStatement } from "../syntax/parser/clauses.ts";
import { Cursor } from "../syntax/parser/cursor.ts";
import { parseModule } from "../syntax/parser/module.ts";
import { Problems } from "../syntax/problems.ts";
import { type PreparedSource, prepareSource } from "../syntax/source/prepare.ts";
import type { Module, Statement } from "../syntax/tree.ts";

export interface Input {
  /** Its imports and declarations. For a statement it has none. */
  readonly module: Module;
  readonly statement: Statement | null;
  /** The qualifiers that it uses. */
  readonly qualifiers: ReadonlySet<string>;
}

export interface Reading {
  readonly input: Input | null;
  readonly problems: Problems;
  /** It fails only because it ends too soon. */
  readonly isUnfinished: boolean;
}

function attempt<Result>(source: PreparedSource, parser: (cursor: Cursor) => Result) {
  const problems = new Problems();
  let cursor: Cursor | null = null;
  let result: Result | null = null;
  try {
    cursor = new Cursor(source, problems);
    result = parser(cursor);
  } catch (thrown) {
    problems.addFailure(thrown);
  }
  return { result, problems, qualifiers: cursor?.qualifiers() ?? new Set<string>() };
}

function wholeStatement(cursor: Cursor): Statement {
  const statement = parseStatement(cursor);
  return cursor.at("end") ? statement : cursor.unexpected("the end of the input");
}

export function readInput(file: string, text: string, flags: readonly string[]): Reading {
  const problems = new Problems();
  const context: ScanContext = { flags, readFile: () => null, report: () => undefined };
  let source: PreparedSource;
  try {
    source = prepareSource({ file, text }, context, problems);
  } catch (thrown) {
    problems.addFailure(thrown);
    return { input: null, problems, isUnfinished: false };
  }
  if (problems.any) return { input: null, problems, isUnfinished: false };
  const asStatement = attempt(source, wholeStatement);
  const statement = asStatement.result;
  const asModule = attempt(statement ? { ...source, text: "" } : source, parseModule);
  const chosen =
    statement || (asModule.problems.any && asStatement.problems.reachesAsFarAs(asModule.problems))
      ? asStatement
      : asModule;
  const input =
    asModule.result && !chosen.problems.any
      ? { module: asModule.result, statement, qualifiers: chosen.qualifiers }
      : null;
  return {
    input,
    problems: chosen.problems,
    isUnfinished: chosen.problems.mentions(/the file ends|never closed|block is empty|no alternatives/),
  };
}
