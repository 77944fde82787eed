/**
 * A 64-bit hash that tells whether something changed. It is fed word by word while an entry is written, which a
 * cryptographic hash would make several times slower; and loading `node:crypto` would show in the start-up time.
 * It guards against accidents, not against an adversary.
 */
export type Fingerprint = string;

export class Hasher {
  low = 0x2545f491;
  high = 0x6c8e9cf5;

  /** Each step is a bijection of the state, so a single changed word always changes the result. */
  word(value: number): this {
    const low = Math.imul(this.low ^ value, 0x9e3779b1);
    const high = Math.imul(this.high + (low ^ (low >>> 15)), 0x85ebca77);
    this.high = high ^ (high >>> 13);
    this.low = (((low << 13) | (low >>> 19)) + this.high) | 0;
    return this;
  }

  include(other: Hasher): this {
    return this.word(other.low).word(other.high);
  }

  text(text: string): this {
    const { length } = text;
    for (let index = 0; index < length; index += 2) {
      this.word(
        index + 1 < length ? text.charCodeAt(index) | (text.charCodeAt(index + 1) << 16) : text.charCodeAt(index),
      );
    }
    return this.word(length);
  }

  bytes(bytes: Uint8Array): this {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const whole = bytes.length & ~3;
    for (let offset = 0; offset < whole; offset += 4) this.word(view.getInt32(offset, true));
    for (let offset = whole; offset < bytes.length; offset++) this.word(bytes[offset]);
    return this.word(bytes.length);
  }

  get fingerprint(): Fingerprint {
    return formatFingerprint(this.low, this.high);
  }
}

export function formatFingerprint(low: number, high: number): Fingerprint {
  return (high >>> 0).toString(36).padStart(7, "0") + (low >>> 0).toString(36).padStart(7, "0");
}

export function fingerprintOf(...texts: readonly string[]): Fingerprint {
  const hasher = new Hasher();
  for (const text of texts) hasher.text(text);
  return hasher.fingerprint;
}

export function fingerprintOfBytes(bytes: Uint8Array): Fingerprint {
  return new Hasher().bytes(bytes).fingerprint;
}
