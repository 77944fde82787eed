/** How a run ends. */

export type Outcome =
  /** A negative status stands for that signal. */
  | { readonly kind: "exit"; readonly status: number }
  /** An exception that nothing caught. The status is what a native program would end with. */
  | { readonly kind: "exception"; readonly status: number; readonly message: string }
  | { readonly kind: "stepLimit" };

/** The program cannot go on, through no exception of its own: a C function is missing, say. */
export class Fault extends Error {
  readonly exitStatus = 1;
}

/** Thrown by `exitProgram#`, to get out of the interpreter. */
export class Exit {
  readonly status: number;

  constructor(status: number) {
    this.status = status;
  }
}

/** The exceptions that the runtime raises itself, by their numbers for `setRuntimeException#`. */
export const LOOP = 0;
export const STACK_OVERFLOW = 1;
export const HEAP_OVERFLOW = 2;
export const INTERRUPT = 3;

export const UNCAUGHT: readonly Outcome[] = [
  { kind: "exception", status: 1, message: "<<loop>>" },
  { kind: "exception", status: 2, message: "stack overflow" },
  { kind: "exception", status: 251, message: "heap overflow" },
  { kind: "exception", status: -2, message: "interrupted" },
];
