/** A failure that is no bug of the compiler. The driver shows its message as it is. */
export function plainError(message: string): Error {
  return Object.assign(new Error(message), { exitStatus: 1 });
}
