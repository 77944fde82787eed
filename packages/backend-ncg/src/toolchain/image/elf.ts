/** Reads and writes as much of 64-bit ELF as the image needs. Every address and size there fits in 32 bits. */

export const SECTION_BYTES = 64;
export const SEGMENT_BYTES = 56;
export const SYMBOL_BYTES = 24;
export const RELOCATION_BYTES = 24;
export const PAGE_BYTES = 4096;

/** Where the fields of the file's header are. */
export const HEADER = { segments: 32, sections: 40, segmentCount: 56, sectionCount: 60, sectionNames: 62 } as const;
export const SECTION_TYPE = { contents: 1, symbols: 2, relocations: 4, zeros: 8 } as const;
export const SECTION_FLAG = { writable: 1, loaded: 2, executable: 4 } as const;
export const SEGMENT_TYPE = { load: 1, note: 4, unwindIndex: 0x6474e550 } as const;
export const SEGMENT_FLAG = { executable: 1, writable: 2, readable: 4 } as const;
export const UNDEFINED_SECTION = 0;

const SECTION_FIELDS = {
  nameOffset: 0,
  type: 4,
  flags: 8,
  address: 16,
  offset: 24,
  size: 32,
  link: 40,
  info: 44,
  alignment: 48,
  entrySize: 56,
} as const;

export type SectionHeader = Record<keyof typeof SECTION_FIELDS, number>;

export interface Section extends SectionHeader {
  readonly name: string;
}

export interface ElfSymbol {
  readonly name: string;
  readonly isGlobal: boolean;
  /** A position among the sections, or one of ELF's special numbers. */
  readonly section: number;
  readonly value: number;
  readonly size: number;
}

export const alignUp = (size: number, unit: number): number => Math.ceil(size / unit) * unit;

export const viewOf = (bytes: Buffer): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function readSections(file: Buffer): Section[] {
  const view = viewOf(file);
  const headers = Array.from({ length: view.getUint16(HEADER.sectionCount, true) }, (_, index) => {
    const start = view.getUint32(HEADER.sections, true) + index * SECTION_BYTES;
    const fields = Object.entries(SECTION_FIELDS).map(([field, at]) => [field, view.getUint32(start + at, true)]);
    return Object.fromEntries(fields) as SectionHeader;
  });
  const nameAt = stringTable(file, headers[view.getUint16(HEADER.sectionNames, true)]);
  return headers.map((header) => ({ ...header, name: nameAt(header.nameOffset) }));
}

export const contentsOf = (file: Buffer, { offset, size }: SectionHeader): Buffer =>
  file.subarray(offset, offset + size);

function stringTable(file: Buffer, section: SectionHeader): (offset: number) => string {
  const text = contentsOf(file, section).toString("latin1");
  return (offset) => text.slice(offset, text.indexOf("\0", offset));
}

export function readSymbols(file: Buffer, sections: readonly Section[]): ElfSymbol[] {
  const table = sections.find(({ type }) => type === SECTION_TYPE.symbols);
  if (!table) return [];
  const view = viewOf(file);
  const nameAt = stringTable(file, sections[table.link]);
  const symbols: ElfSymbol[] = [];
  for (let at = table.offset; at < table.offset + table.size; at += SYMBOL_BYTES) {
    symbols.push({
      name: nameAt(view.getUint32(at, true)),
      isGlobal: view.getUint8(at + 4) >> 4 !== 0,
      section: view.getUint16(at + 6, true),
      value: view.getUint32(at + 8, true),
      size: view.getUint32(at + 16, true),
    });
  }
  return symbols;
}

export function writeSections(headers: readonly SectionHeader[]): Buffer {
  const bytes = Buffer.alloc(headers.length * SECTION_BYTES);
  const view = viewOf(bytes);
  const fields = Object.entries(SECTION_FIELDS) as [keyof SectionHeader, number][];
  headers.forEach((header, index) => {
    for (const [field, at] of fields) view.setUint32(index * SECTION_BYTES + at, header[field], true);
  });
  return bytes;
}

const LOCAL_FUNCTION = 2;

/** All become local functions. `firstName` is where these names will start in their table. */
export function writeSymbols(symbols: readonly ElfSymbol[], firstName: number): { table: Buffer; names: Buffer } {
  const table = Buffer.alloc(symbols.length * SYMBOL_BYTES);
  const view = viewOf(table);
  let names = "";
  symbols.forEach(({ name, section, value, size }, index) => {
    const at = index * SYMBOL_BYTES;
    view.setUint32(at, firstName + names.length, true);
    view.setUint8(at + 4, LOCAL_FUNCTION);
    view.setUint16(at + 6, section, true);
    view.setUint32(at + 8, value, true);
    view.setUint32(at + 16, size, true);
    names += `${name}\0`;
  });
  return { table, names: Buffer.from(names, "latin1") };
}

export function writeLoadedSegment(flags: number, { offset, address, size }: SectionHeader): Buffer {
  const bytes = Buffer.alloc(SEGMENT_BYTES);
  bytes.writeUInt32LE(SEGMENT_TYPE.load, 0);
  bytes.writeUInt32LE(flags, 4);
  [offset, address, address, size, size, PAGE_BYTES].forEach((word, index) => {
    bytes.writeUInt32LE(word, 8 + 8 * index);
  });
  return bytes;
}
