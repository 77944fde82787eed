/** The expressions whose values have a name at the point that the traversal has reached. */
import { type Expression, equalExpressions, forEachChild } from "@whittle/core-ir";

export interface Named {
  readonly value: Expression;
  /** A variable or a global. */
  readonly holder: Expression;
  readonly evaluated: boolean;
}

/** Of expressions with one hash, only this many are compared, which keeps the pass linear. */
const MOST_COMPARED = 16;
/** How far the hash looks into a term that binds variables. */
const OUTLINE_DEPTH = 5;

function mix(hash: number, text: string): number {
  let result = hash;
  for (let index = 0; index < text.length; index++) result = (Math.imul(result, 31) + text.charCodeAt(index)) | 0;
  return result;
}

function label(term: Expression): string {
  if (term.kind === "literal") return String(term.value);
  return term.kind === "global" || term.kind === "construct" || term.kind === "primop" ? term.name : term.kind;
}

/** Ignores the names of variables, since they may be bound inside. */
function outline(term: Expression, depth: number): number {
  let hash = mix(0, label(term));
  if (depth > 0) {
    forEachChild(term, (child) => {
      hash = (Math.imul(hash, 33) + outline(child, depth - 1)) | 0;
    });
  }
  return hash;
}

export class Available {
  readonly #buckets = new Map<number, Named[]>();
  readonly #added: Named[][] = [];
  readonly #hashes = new Map<Expression, number>();

  hash(term: Expression): number {
    if (term.kind === "variable" || term.kind === "global") return mix(0, term.name);
    let hash = this.#hashes.get(term);
    if (hash !== undefined) return hash;
    if (term.kind === "apply" || term.kind === "construct" || term.kind === "primop" || term.kind === "cast") {
      let combined = mix(0, label(term));
      forEachChild(term, (child) => {
        combined = (Math.imul(combined, 33) + this.hash(child)) | 0;
      });
      hash = combined;
    } else
      hash =
        term.kind === "case" ? outline(term, OUTLINE_DEPTH) ^ this.hash(term.scrutinee) : outline(term, OUTLINE_DEPTH);
    this.#hashes.set(term, hash);
    return hash;
  }

  find(term: Expression): Named | undefined {
    const bucket = this.#added.length > 0 ? this.#buckets.get(this.hash(term)) : undefined;
    return bucket?.slice(-MOST_COMPARED).findLast(({ value }) => equalExpressions(value, term));
  }

  add(named: Named): void {
    const hash = this.hash(named.value);
    const bucket = this.#buckets.get(hash) ?? [];
    this.#buckets.set(hash, bucket);
    bucket.push(named);
    this.#added.push(bucket);
  }

  /** What is added during the work is forgotten after it. */
  scoped<Result>(work: () => Result): Result {
    const mark = this.#added.length;
    const result = work();
    while (this.#added.length > mark) this.#added.pop()?.pop();
    return result;
  }
}
