/** Lays a program's own objects out as one stretch of memory, and fills in the addresses that they mention. */
import * as elf from "./elf.ts";

/** The sections that the back end writes, in the order of their addresses. Those from `.data` on are writable. */
const GROUPS = [".text", ".rodata", "whittle_modules", "whittle_references", ".data", "whittle_thunks"] as const;

/** By type: whether the address is relative to the place. The upper half of a 64-bit place stays 0. */
const IS_RELATIVE: Readonly<Record<number, boolean | undefined>> = { 1: false, 2: true, 4: true, 10: false, 11: false };

export interface Relocated {
  readonly memory: Buffer;
  /** The first address of each group, and the one after its last. */
  readonly bounds: Readonly<Record<(typeof GROUPS)[number], readonly [number, number]>>;
  readonly globals: ReadonlyMap<string, number>;
  readonly functions: readonly elf.ElfSymbol[];
}

interface Input {
  readonly file: Buffer;
  readonly sections: readonly elf.Section[];
  readonly symbols: readonly elf.ElfSymbol[];
}

type Resolve = (name: string) => number | undefined;

/** Null if it takes the system's linker: for another section, another kind of relocation, or an unknown symbol. */
export function relocate(files: readonly Buffer[], base: number, resolveElsewhere: Resolve): Relocated | null {
  const inputs = files.map((file): Input => {
    const sections = elf.readSections(file);
    return { file, sections, symbols: elf.readSymbols(file, sections) };
  });
  const loaded = inputs.flatMap(({ sections }) => sections.filter((it) => it.flags & elf.SECTION_FLAG.loaded));
  if (loaded.some(({ name, size }) => size > 0 && !GROUPS.some((group) => group === name))) return null;
  const bounds = assignAddresses(loaded, base);

  const globals = new Map<string, number>();
  const functions: elf.ElfSymbol[] = [];
  for (const { sections, symbols } of inputs) {
    for (const symbol of symbols) {
      if (symbol.section === elf.UNDEFINED_SECTION || symbol.section >= sections.length) continue;
      const value = sections[symbol.section].address + symbol.value;
      if (symbol.isGlobal) globals.set(symbol.name, value);
      if (symbol.name && sections[symbol.section].name === ".text") functions.push({ ...symbol, value });
    }
  }
  const memory = Buffer.alloc(bounds.whittle_thunks[1] - base);
  const resolve: Resolve = (name) => globals.get(name) ?? resolveElsewhere(name);
  return inputs.every((input) => load(input, memory, base, resolve)) ? { memory, bounds, globals, functions } : null;
}

function assignAddresses(sections: readonly elf.Section[], base: number): Relocated["bounds"] {
  let next = base;
  const bounds = GROUPS.map((group) => {
    next = elf.alignUp(next, group === ".data" ? elf.PAGE_BYTES : 8);
    const start = next;
    for (const section of sections.filter(({ name }) => name === group)) {
      section.address = elf.alignUp(next, section.alignment || 1);
      next = section.address + section.size;
    }
    return [group, [start, next]];
  });
  return Object.fromEntries(bounds);
}

function load({ file, sections, symbols }: Input, memory: Buffer, base: number, resolve: Resolve): boolean {
  const addresses = symbols.map(({ name, section, value }) =>
    section === elf.UNDEFINED_SECTION ? resolve(name) : sections[section] && sections[section].address + value,
  );
  for (const section of sections)
    if (section.address) elf.contentsOf(file, section).copy(memory, section.address - base);
  const [source, target] = [elf.viewOf(file), elf.viewOf(memory)];
  for (const { type, info, offset, size } of sections) {
    if (type !== elf.SECTION_TYPE.relocations || !sections[info].address) continue;
    for (let at = offset; at < offset + size; at += elf.RELOCATION_BYTES) {
      const place = sections[info].address + source.getUint32(at, true);
      const isRelative = IS_RELATIVE[source.getUint32(at + 8, true)];
      const address = addresses[source.getUint32(at + 12, true)];
      if (isRelative === undefined || address === undefined) return false;
      target.setInt32(place - base, address + source.getInt32(at + 16, true) - (isRelative ? place : 0), true);
    }
  }
  return true;
}
