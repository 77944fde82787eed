/** The one error that the driver throws on purpose. It says whose fault it is, which decides the exit status. */
import type { Diagnostic } from "../contracts/diagnostic.ts";

/** `program`: the user's sources. `usage`: the command or the pipeline file. `internal`: a plugin or Whittle. */
export type Blame = "program" | "usage" | "internal";

const EXIT_STATUS = { program: 1, usage: 2, internal: 70 } as const;

export class WhittleError extends Error {
  override readonly name = "WhittleError";
  readonly blame: Blame;
  readonly exitStatus: number;
  readonly diagnostics: readonly Diagnostic[];

  constructor(blame: Blame, what: string | readonly Diagnostic[], cause?: unknown) {
    const diagnostics = typeof what === "string" ? [errorAt(null, null, what)] : what;
    super(diagnostics.map((diagnostic) => `${placeOf(diagnostic)}${diagnostic.message}`).join("\n"), { cause });
    this.blame = blame;
    this.exitStatus = EXIT_STATUS[blame];
    this.diagnostics = diagnostics;
  }
}

export function errorAt(file: string | null, span: Diagnostic["span"], message: string): Diagnostic {
  return { severity: "error", file, span, message };
}

/** `Main.hs:3:7: `, as far as it is known. */
export function placeOf({ file, span }: Diagnostic): string {
  if (file === null) return "";
  return span ? `${file}:${span.line}:${span.column}: ` : `${file}: `;
}

export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null)?.message;
  return typeof message === "string" ? message : String(error);
}

/** Whether the error, or one that caused it, would go away on a larger stack. */
export function isStackOverflow(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return error.message.endsWith("Maximum call stack size exceeded") || isStackOverflow(error.cause);
}

/** Takes an error out of foreign code. `culprit` starts a sentence: "The pass cse (plugin @whittle/pass-cse)". */
export function blameOn(culprit: string, error: unknown): WhittleError {
  if (error instanceof WhittleError) return error;
  const status = (error as { exitStatus?: unknown } | null)?.exitStatus;
  if (status === 1 || status === 2) {
    return new WhittleError(status === 1 ? "program" : "usage", messageOf(error), error);
  }
  if (isSystemError(error)) return new WhittleError("internal", `${culprit} stopped: ${describe(error)}.`, error);
  return new WhittleError("internal", `${culprit} failed: ${messageOf(error)}`, error);
}

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && "syscall" in error;
}

/** `ENOSPC: no space left on device, write` gives `no space left on device`. */
export function systemReason(error: unknown): string {
  return /^[A-Z]+: ([^,]+)/.exec(messageOf(error))?.[1] ?? messageOf(error);
}

function describe(error: NodeJS.ErrnoException): string {
  return error.path ? `${systemReason(error)} (${error.path})` : systemReason(error);
}
