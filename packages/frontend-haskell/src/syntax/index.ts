/** From the text of a file to its syntax tree. Each function reports its errors, and then gives null. */
import type { ScanContext, Source } from "@whittle/driver";
import { Cursor } from "./parser/cursor.ts";
import { parseHeader } from "./parser/header.ts";
import { parseModule } from "./parser/module.ts";
import { Problems } from "./problems.ts";
import { prepareSource } from "./source/prepare.ts";
import type { Module } from "./tree.ts";

function read<Result>(source: Source, context: ScanContext, parser: (cursor: Cursor) => Result): Result | null {
  const problems = new Problems();
  let result: Result | null = null;
  try {
    const prepared = prepareSource(source, context, problems);
    if (!problems.any) result = parser(new Cursor(prepared, problems));
  } catch (thrown) {
    problems.addFailure(thrown);
  }
  problems.report(source.file, context);
  return problems.any ? null : result;
}

export function parse(source: Source, context: ScanContext): Module | null {
  return read(source, context, parseModule);
}

/** The module's name and imports, without a look at the rest. */
export function scanHeader(source: Source, context: ScanContext): Pick<Module, "name" | "imports"> | null {
  return read(source, context, parseHeader);
}
