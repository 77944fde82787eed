/** An interface file in memory: finds an entry through the index, and decodes strings and types as they are asked for. */
import {
  applyType,
  forallType,
  functionType,
  type Type,
  type TypeVariable,
  typeConstructor,
  typeLiteral,
  typeVariable,
} from "@whittle/core-ir";
import { ByteReader, DamagedInterface } from "./bytes.ts";
import { EntryReader, type Pools } from "./entry-reader.ts";
import { type Fingerprint, fingerprintOfBytes, formatFingerprint } from "./fingerprint.ts";
import {
  CHECKSUM_OFFSET,
  FINGERPRINT_SIZE,
  FORMAT_VERSION,
  firstSlot,
  hashOfName,
  type Kind,
  MAGIC,
  PREAMBLE_SIZE,
  SECTION_COUNT,
  SECTION_ENDS_OFFSET,
  Section,
  SLOT_SIZE,
  TypeTag,
} from "./format.ts";

/** What is wrong with the preamble, or null. `thorough` also holds every byte against the checksum. */
export function flawOf(bytes: Buffer, thorough: boolean): string | null {
  if (bytes.length < PREAMBLE_SIZE || bytes.readUInt32LE(0) !== MAGIC) return "is damaged";
  if (bytes.readUInt32LE(4) !== FORMAT_VERSION) return "is from another version";
  if (bytes.readUInt32LE(SECTION_ENDS_OFFSET + 4 * (SECTION_COUNT - 1)) !== bytes.length) return "is damaged";
  return thorough && fingerprintOfBytes(bytes.subarray(SECTION_ENDS_OFFSET)) !== checksumOf(bytes)
    ? "is damaged"
    : null;
}

export function checksumOf(bytes: Buffer): Fingerprint {
  return formatFingerprint(bytes.readInt32LE(CHECKSUM_OFFSET), bytes.readInt32LE(CHECKSUM_OFFSET + 4));
}

export class InterfaceFile implements Pools {
  readonly bytes: Buffer;
  readonly #view: DataView;
  readonly #stringEnds: number;
  readonly #stringBytes: number;
  readonly #typeStarts: number;
  readonly #typeBytes: number;
  readonly #index: number;
  readonly #entries: number;
  readonly #strings = new Map<number, string>();
  readonly #keywords = new Map<number, string>();
  readonly #types = new Map<number, Type>();

  constructor(bytes: Buffer) {
    this.bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#stringEnds = this.#start(Section.strings) + 4;
    this.#stringBytes = this.#stringEnds + 4 * this.#word(this.#stringEnds - 4);
    this.#typeStarts = this.#start(Section.types) + 4;
    this.#typeBytes = this.#typeStarts + 4 * this.#word(this.#typeStarts - 4);
    this.#index = this.#start(Section.index);
    this.#entries = this.#start(Section.entries);
  }

  #word(offset: number): number {
    return this.#view.getUint32(offset, true);
  }

  #start(section: number): number {
    return section === 0 ? PREAMBLE_SIZE : this.#word(SECTION_ENDS_OFFSET + 4 * (section - 1));
  }

  section(section: number): Buffer {
    return this.bytes.subarray(this.#start(section), this.#start(section + 1));
  }

  text(index: number): string {
    let text = this.#strings.get(index);
    if (text === undefined) {
      const start = index === 0 ? 0 : this.#word(this.#stringEnds + 4 * (index - 1));
      const end = this.#word(this.#stringEnds + 4 * index);
      text = this.bytes.toString(undefined, this.#stringBytes + start, this.#stringBytes + end);
      this.#strings.set(index, text);
    }
    return text;
  }

  keyword(index: number): string {
    let keyword = this.#keywords.get(index);
    if (keyword === undefined) {
      // V8 interns the keys of an object.
      [keyword] = Object.keys({ [this.text(index)]: null });
      this.#keywords.set(index, keyword);
    }
    return keyword;
  }

  type(index: number): Type {
    let type = this.#types.get(index);
    if (!type) {
      type = this.#decodeType(new ByteReader(this.bytes, this.#typeBytes + this.#word(this.#typeStarts + 4 * index)));
      this.#types.set(index, type);
    }
    return type;
  }

  #decodeType(reader: ByteReader): Type {
    const tagAndCount = reader.number();
    const first = reader.number();
    switch (tagAndCount & 7) {
      case TypeTag.lifted:
        return typeVariable(this.text(first));
      case TypeTag.any:
        return typeVariable(this.text(first), "any");
      case TypeTag.named: {
        const typeArguments: Type[] = [];
        for (let count = tagAndCount >> 3; count > 1; count--) typeArguments.push(this.type(reader.number()));
        return typeConstructor(this.keyword(first), typeArguments);
      }
      case TypeTag.application:
        return applyType(this.type(first), this.type(reader.number()));
      case TypeTag.function:
        return functionType(this.type(first), this.type(reader.number()));
      case TypeTag.forall:
        return forallType([this.type(first) as TypeVariable], this.type(reader.number()));
      case TypeTag.number:
        return typeLiteral(BigInt(this.text(first)));
      default:
        return typeLiteral(this.text(first));
    }
  }

  /** The offset of an entry, or -1. */
  #find(kind: Kind, name: string): number {
    const slots = (this.#entries - this.#index) / SLOT_SIZE;
    let slot = firstSlot(hashOfName(name), kind, slots);
    for (let tried = 0; tried < slots; tried++, slot = (slot + 1) & (slots - 1)) {
      const place = this.#index + slot * SLOT_SIZE;
      const key = this.#word(place);
      if (key === 0) return -1;
      if ((key & 15) === kind && this.text(key >>> 4) === name) return this.#entries + this.#word(place + 4);
    }
    throw new DamagedInterface("its index has no empty slot");
  }

  has(kind: Kind, name: string): boolean {
    return this.#find(kind, name) >= 0;
  }

  /** Empty if there is no such entry. */
  fingerprint(kind: Kind, name: string): Fingerprint {
    const offset = this.#find(kind, name);
    return offset < 0 ? "" : formatFingerprint(this.#word(offset), this.#word(offset + 4));
  }

  open(kind: Kind, name: string): EntryReader | undefined {
    const offset = this.#find(kind, name);
    return offset < 0 ? undefined : new EntryReader(this.bytes, offset + FINGERPRINT_SIZE, this);
  }
}
