/**
 * The randomness behind a program. Each subterm has a seed of its own, made from its parent's, so one subterm can be
 * cut off or replaced while the rest stays as it was. That is what shrinking does.
 */

/** Where a subterm's choices come from, and roughly how large it may be. */
export interface Site {
  readonly seed: number;
  readonly size: number;
}

/** A subterm that was generated. */
export interface Visit extends Site {
  /** The seed under which it can be replaced. */
  readonly key: number;
  readonly sort: string;
  readonly children: Visit[];
}

export type Replacements = ReadonlyMap<number, Site>;

/**
 * What one program is rich in. A fault often needs several rare things at once, and they meet far sooner in a program
 * that is full of them than in an even mixture of everything.
 */
export interface Style {
  /** Few types, so that most variables fit most places, and are passed on in another order. */
  readonly fewTypes: boolean;
  /** Undefined values where a lazy program need not touch them. */
  readonly bottoms: boolean;
  readonly effects: boolean;
}

function mix(seed: number, salt: number): number {
  let bits = Math.imul(seed ^ (seed >>> 16), 0x45d9f3b) + Math.imul(salt + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d);
  bits = Math.imul(bits ^ (bits >>> 12), 0x297a2d39);
  return (bits ^ (bits >>> 15)) >>> 0;
}

export class Choices {
  readonly visit: Visit;
  readonly #replacements: Replacements;
  readonly #program: { nameCount: number; readonly style: Style };
  #drawn = 0;

  constructor(site: Site, sort: string, replacements: Replacements, parent?: Choices) {
    const { seed, size } = replacements.get(site.seed) ?? site;
    this.visit = { seed, size, key: site.seed, sort, children: [] };
    this.#replacements = replacements;
    this.#program = parent
      ? parent.#program
      : { nameCount: 0, style: { fewTypes: this.oneIn(2), bottoms: this.oneIn(2), effects: this.oneIn(3) } };
  }

  get style(): Style {
    return this.#program.style;
  }

  get size(): number {
    return this.visit.size;
  }

  /** The choices for a subterm that gets this share of the size. */
  part(sort: string, share: number): Choices {
    const site = {
      seed: mix(this.visit.seed, -2 - this.visit.children.length),
      size: Math.floor((this.size - 1) * share),
    };
    const part = new Choices(site, sort, this.#replacements, this);
    this.visit.children.push(part.visit);
    return part;
  }

  name(stem: string): string {
    return `${stem}${++this.#program.nameCount}`;
  }

  below(bound: number): number {
    return mix(this.visit.seed, this.#drawn++) % bound;
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** Prefers the last items, which in a scope are the innermost. */
  recent<Item>(items: readonly Item[]): Item {
    return items[Math.max(this.below(items.length), this.below(items.length))];
  }

  weighted<Item>(items: readonly (readonly [weight: number, item: Item])[]): Item {
    let left = this.below(items.reduce((total, [weight]) => total + weight, 0));
    for (const [weight, item] of items) {
      left -= weight;
      if (left < 0) return item;
    }
    throw new Error("There is nothing to choose from.");
  }

  /** From `least` to `most` things. */
  several<Item>(least: number, most: number, make: () => Item): Item[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }
}
