/**
 * Builds straight-line code from the top down. A run of statements nests as deeply as it is long, so it is gathered
 * in a list and folded by a loop.
 */
import * as make from "../language/make.ts";
import type { Allocation, Atom, Constructor, Expression, Operation, Variable } from "../language/terms.ts";

export class Block {
  readonly #statements: ((rest: Expression) => Expression)[] = [];

  add(statement: (rest: Expression) => Expression): void {
    this.#statements.push(statement);
  }

  allocate(recursive: boolean, allocations: readonly Allocation[]): void {
    this.add((rest) => make.allocate(recursive, allocations, rest));
  }

  bind(results: readonly Variable[], operation: Operation): void {
    this.add((rest) => make.bind(results, operation, rest));
  }

  /** Names the fields of a value whose constructor is certain. */
  unpack(scrutinee: Atom, declared: Constructor, fields: readonly (Variable | null)[]): void {
    this.add((rest) => make.switchOn(scrutinee, [make.constructorAlternative(declared, fields, rest)], null));
  }

  /** Whatever is added after this is dropped. */
  stop(): void {
    this.add(() => make.UNREACHABLE);
  }

  close(last: Expression): Expression {
    return this.#statements.reduceRight((rest, statement) => statement(rest), last);
  }
}
