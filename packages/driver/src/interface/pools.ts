/** The strings and types that the entries of one interface share, each stored once, as they are written. */
import { ByteWriter, offsetTable } from "./bytes.ts";
import { Hasher } from "./fingerprint.ts";

/** Its place in the pool depends on the rest of the module; its hash does not. */
export interface Pooled {
  readonly index: number;
  readonly hash: Hasher;
}

export class StringPool {
  readonly #known = new Map<string, Pooled>();

  add(text: string): Pooled {
    let pooled = this.#known.get(text);
    if (!pooled) {
      pooled = { index: this.#known.size, hash: new Hasher().text(text) };
      this.#known.set(text, pooled);
    }
    return pooled;
  }

  section(): Buffer {
    const texts = [...this.#known.keys()];
    const joined = texts.join("");
    const isAscii = Buffer.byteLength(joined) === joined.length;
    let end = 0;
    const ends = texts.map((text) => {
      end += isAscii ? text.length : Buffer.byteLength(text);
      return end;
    });
    return offsetTable(ends, isAscii ? Buffer.from(joined) : Buffer.concat(texts.map((text) => Buffer.from(text))));
  }
}

export class TypePool {
  readonly #known = new Map<string, Pooled>();
  readonly #starts: number[] = [];
  readonly #output = new ByteWriter();

  /** A type is a tag and its parts: strings, and types that are in the pool already. */
  add(tag: number, parts: readonly Pooled[]): Pooled {
    let key = `${tag}`;
    for (const part of parts) key += `,${part.index}`;
    let pooled = this.#known.get(key);
    if (pooled) return pooled;
    pooled = { index: this.#starts.length, hash: new Hasher().word(tag) };
    this.#known.set(key, pooled);
    this.#starts.push(this.#output.length);
    this.#output.number(tag | (parts.length << 3));
    for (const part of parts) {
      this.#output.number(part.index);
      pooled.hash.include(part.hash);
    }
    return pooled;
  }

  section(): Buffer {
    return offsetTable(this.#starts, this.#output.bytes);
  }
}
