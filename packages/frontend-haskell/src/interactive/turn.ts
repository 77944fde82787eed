/** Scans and compiles the module that stands for one input of the REPL. */
import type { Answer, Diagnostic, FrontendContext, FrontendResult, Header, ScanContext } from "@whittle/driver";
import { rename } from "../rename/index.ts";
import type { Renamed } from "../rename/result.ts";
import { headerOf, resultOf } from "../stages.ts";
import { printType, typecheck } from "../typecheck/index.ts";
import type { TypedModule } from "../typecheck/output/tree.ts";
import { ANSWER_KEY, type Circumstances } from "./conversation.ts";
import { type Input, readInput } from "./input.ts";
import { ENTRY, EXPRESSION, GENERATED_LINE, importsOf, type Meaning, meaningsOf } from "./meanings.ts";

function inputOf(file: string, typed: string, { flags, request }: Circumstances, context: ScanContext): Input | null {
  const { input, problems } = readInput(file, typed, flags);
  if (input && (request === "type" || request === "core") && input.statement?.kind !== "expressionStatement") {
    problems.add(null, `:${request} takes an expression.`);
  }
  problems.report(file, context);
  return problems.any ? null : input;
}

export function scanTurn(
  file: string,
  typed: string,
  circumstances: Circumstances,
  context: ScanContext,
): Header | null {
  const input = inputOf(file, typed, circumstances, context);
  if (!input) return null;
  const { needed, optional } = importsOf(input, circumstances);
  const { name, imports } = headerOf({ name: circumstances.name, imports: needed });
  return {
    name,
    imports: [...imports, ...optional.map(({ module }) => ({ name: module, span: null, optional: true }))],
  };
}

export function compileTurn(
  file: string,
  typed: string,
  circumstances: Circumstances,
  context: FrontendContext,
): FrontendResult | null {
  const input = inputOf(file, typed, circumstances, context);
  if (!input) return null;
  let errors: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic) => {
    const span = diagnostic.span?.line === GENERATED_LINE ? (input.statement?.span ?? null) : diagnostic.span;
    if (diagnostic.severity === "error") errors.push({ ...diagnostic, span });
  };
  const quiet = { ...context, report };
  for (const meaning of meaningsOf(input, circumstances)) {
    errors = [];
    const { earlier, loaded } = circumstances;
    const renamed = rename(meaning.module, quiet, { earlier, loaded, seesItself: !meaning.isStatement });
    if (!renamed) break;
    const checked = typecheck(renamed, quiet);
    if (!checked) continue;
    const { module, tables } = resultOf(renamed, checked, quiet);
    return {
      module,
      tables: new Map([...tables, [ANSWER_KEY, { ...answerOf(circumstances, meaning, renamed, checked) }]]),
    };
  }
  errors.forEach(context.report);
  return null;
}

function answerOf({ name, request }: Circumstances, meaning: Meaning, renamed: Renamed, checked: TypedModule): Answer {
  const expression = `${name}.${EXPRESSION}`;
  const [binding] = renamed.module.bindings.groups[0]?.bindings ?? [];
  const body = binding?.kind === "functionBinding" ? binding.clauses[0].rightSide.branches[0].body : null;
  const value = body?.kind === "variable" ? body.name : expression;
  switch (request) {
    case "run":
      return { value: meaning.hasEntry ? `${name}.${ENTRY}` : null, lines: [] };
    case "core":
      return { value, lines: [] };
    case "type":
      return { value: null, lines: [printType(checked.globalType(value))] };
    case "names":
      return {
        value: null,
        lines: renamed.namesInScope().filter((other) => !/^(input|outcome|run)'$|'\d*\./.test(other)),
      };
  }
}
