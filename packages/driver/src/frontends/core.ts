/** The front ends for Core itself. What they read was written by hand or by another compiler, so it is always linted. */
import {
  CoreJsonError,
  CoreSyntaxError,
  coreFromJson,
  lint,
  type Module,
  type Problem,
  parseCore,
  type Span,
} from "@whittle/core-ir";
import type { Frontend, FrontendContext, Header, Source } from "../contracts/frontend.ts";
import type { Plugin } from "../contracts/plugin.ts";
import { errorAt, isStackOverflow } from "../diagnostics/failure.ts";
import { strayByteOffset } from "../files/decode.ts";
import { spanOf } from "../files/positions.ts";
import { type Parsed, parseJson, SyntaxFault } from "../pipeline/formats.ts";

const COMMENT_OR_LITERAL = /(?<![^\s(){};])--.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'/g;
const JSON_LITERAL = /"(?:value|sourceFile)"\s*:\s*"(?:[^"\\]|\\.)*"/g;
const QUALIFIER = /(?<![\p{L}\p{N}_'$.])(?:\p{Lu}[\p{L}\p{N}_']*\.)+(?=\S)/gu;

/** Core declares all that it mentions, so each module that it names is used if it is there, and not missed if not. */
function headerOf(name: string, text: string): Header {
  const mentioned = new Set(text.match(QUALIFIER)?.map((qualifier) => qualifier.slice(0, -1)));
  mentioned.delete(name);
  return { name, imports: [...mentioned].sort().map((other) => ({ name: other, span: null, optional: true })) };
}

interface Reading {
  readonly module: Module;
  /** The place in the file that was read. */
  locate(problem: Problem): Span | null;
}

export function lintedCore(
  module: Module,
  file: string,
  context: FrontendContext,
  locate: Reading["locate"] = ({ span }) => span,
): { module: Module } | null {
  const problems = lint(module, context.environment);
  for (const problem of problems)
    context.report(errorAt(file, locate(problem), `In ${problem.binding}: ${problem.message}`));
  return problems.length > 0 ? null : { module };
}

function read(
  { file, text }: Source,
  context: FrontendContext,
  parse: (text: string) => Reading,
): ReturnType<Frontend["compile"]> {
  try {
    const { module, locate } = parse(text);
    return lintedCore(module, file, context, locate);
  } catch (error) {
    if (!(error instanceof CoreSyntaxError) || isStackOverflow(error)) throw error;
    context.report(errorAt(file, error.span, error.message));
    return null;
  }
}

/** Says where a byte that is not UTF-8 stands outside a comment. */
function hasStrayByte({ file, text }: Source, context: FrontendContext): boolean {
  if (strayByteOffset(text) < 0) return false;
  const offset = strayByteOffset(
    text.replace(COMMENT_OR_LITERAL, (it) => (it[0] === "-" ? " ".repeat(it.length) : it)),
  );
  if (offset >= 0)
    context.report(errorAt(file, spanOf(text, offset, 1), "This byte is not UTF-8. Save the file as UTF-8."));
  return offset >= 0;
}

const withoutInterpreter = (text: string): string => text.replace(/^#!.*/, "");

const coreText: Frontend = {
  name: "core",
  extensions: [".core"],
  scan({ text }) {
    const code = withoutInterpreter(text).replace(COMMENT_OR_LITERAL, "");
    return headerOf(/^\s*module\s+`?([^\s`]+)/.exec(code)?.[1] ?? "Main", code);
  },
  compile(source, context) {
    if (hasStrayByte(source, context)) return null;
    const starts = new Map<string, Span>();
    return read(source, context, (text) => ({
      module: parseCore(withoutInterpreter(text), {
        file: source.file,
        environment: context.environment,
        onDeclaration: (path, span) => starts.set(path.join(), span),
      }),
      locate: ({ span, path }) => span ?? starts.get(path.join()) ?? null,
    }));
  },
};

/** The spans inside the JSON are those of the program that it was made from, so they are no place in this file. */
function parseCoreJson(text: string): Reading {
  let parsed: Parsed | undefined;
  const locate = ({ path: [key, index] }: Problem): Span =>
    spanOf(text, parsed?.find(index === undefined ? [key] : [key, index], "value")?.offset ?? 0, 1);
  try {
    parsed = parseJson(text);
    return { module: coreFromJson(parsed.value), locate };
  } catch (error) {
    if (!(error instanceof SyntaxFault || error instanceof CoreJsonError)) throw error;
    const place = error instanceof SyntaxFault ? error.stretch : parsed?.find(error.path, "value");
    throw new CoreSyntaxError(error.message, spanOf(text, place?.offset ?? 0, place?.length ?? 1));
  }
}

const coreJson: Frontend = {
  name: "core-json",
  extensions: [".core.json"],
  scan({ text }) {
    try {
      const { name } = parseJson(text).value as { readonly name?: unknown };
      return headerOf(typeof name === "string" ? name : "Main", text.replace(JSON_LITERAL, ""));
    } catch {
      // Compiling it says what is wrong, and where.
      return headerOf("Main", "");
    }
  },
  compile: (source, context) => (hasStrayByte(source, context) ? null : read(source, context, parseCoreJson)),
};

export const coreFrontends: Plugin = {
  name: "@whittle/driver",
  apply({ hooks }) {
    hooks.frontends.tap("core", (registry) => {
      registry.add(coreText);
      registry.add(coreJson);
    });
  },
};
