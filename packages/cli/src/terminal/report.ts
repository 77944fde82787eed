/** Prints diagnostics and failures. No stack trace is shown unless it was asked for. */

import { styleText } from "node:util";
import { type Diagnostic, type Paint, renderDiagnostic, Sources, WhittleError } from "@whittle/driver";
import { isTerminal, printError } from "./output.ts";

/** After this many, the rest are most likely echoes of the first. */
const MOST_ERRORS = 50;

function painter(): Paint | undefined {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  if (NO_COLOR || FORCE_COLOR === "0" || !(FORCE_COLOR || isTerminal())) return undefined;
  const colours = { error: "red", warning: "yellow", note: "cyan", margin: "blue", place: "bold" } as const;
  return (part, text) => styleText(["bold", colours[part]], text, { validateStream: false });
}

function textOf({ file, span }: Diagnostic, sources: Pick<Sources, "read">): string | null {
  try {
    return file !== null && span ? sources.read(file) : null;
  } catch {
    return null;
  }
}

export function reportDiagnostic(diagnostic: Diagnostic, sources: Pick<Sources, "read"> = new Sources(".")): void {
  printError(renderDiagnostic(diagnostic, textOf(diagnostic, sources), painter()));
}

export function note(message: string): void {
  reportDiagnostic({ severity: "note", file: null, span: null, message });
}

function stackOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.cause ? stackOf(error.cause) : (error.stack ?? error.message);
}

/** Gives the exit status. */
export function reportFailure(error: unknown, showsStack: boolean, sources?: Pick<Sources, "read">): number {
  const message = error instanceof Error ? error.message : String(error);
  const failure =
    error instanceof WhittleError ? error : new WhittleError("internal", `Whittle failed: ${message}`, error);
  const { diagnostics, blame, cause } = failure;
  for (const diagnostic of diagnostics.slice(0, MOST_ERRORS)) reportDiagnostic(diagnostic, sources);
  if (diagnostics.length > MOST_ERRORS) note(`There are ${diagnostics.length - MOST_ERRORS} more errors.`);
  if (cause && showsStack) printError(`${stackOf(cause)}\n`);
  else if (cause && blame === "internal") note("--stack-trace shows where.");
  return failure.exitStatus;
}
