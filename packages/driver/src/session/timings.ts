/** Where a session's time goes. Work inside other work counts once, under the inner name. */
export class Timings {
  /** Milliseconds, in the order of first use. */
  readonly totals = new Map<string, number>();
  #inner = 0;

  add(name: string, milliseconds: number): void {
    this.totals.set(name, (this.totals.get(name) ?? 0) + milliseconds);
  }

  /** Returns what to call when the work is over. */
  #start(name: string): () => void {
    const outer = this.#inner;
    const start = now();
    this.#inner = 0;
    this.add(name, 0);
    return () => {
      const elapsed = now() - start;
      this.add(name, elapsed - this.#inner);
      this.#inner = outer + elapsed;
    };
  }

  measure<Result>(name: string, work: () => Result): Result {
    const stop = this.#start(name);
    try {
      return work();
    } finally {
      stop();
    }
  }

  async measureAsync<Result>(name: string, work: () => Result | Promise<Result>): Promise<Result> {
    const stop = this.#start(name);
    try {
      return await work();
    } finally {
      stop();
    }
  }
}

/** In milliseconds. The global `performance` would load a part of Node that nothing else needs. */
export function now(): number {
  return process.uptime() * 1000;
}
