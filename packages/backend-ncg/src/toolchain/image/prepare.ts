/** Makes the image, when the library has been compiled. Where the linker's output does not suit, there is none. */
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeDirectory } from "./directory.ts";
import * as elf from "./elf.ts";
import { IMAGE_FILES, type ImageDescription, originOf } from "./image.ts";

/** Links these files, with 0 for the entry. */
type Link = (inputs: readonly string[], output: string) => void;

const IMPORT_TABLE = "whittle_imports";
/** Of the sections that a program adds. */
const ADDED_NAMES = ".text.program\0.data.program\0";

export function prepareImage(folder: string, runtime: string, objects: readonly string[], link: Link): void {
  const [table, executable] = [join(folder, "imports.s"), join(folder, "image")];
  rmSync(join(folder, IMAGE_FILES.description), { force: true });
  try {
    // The functions of shared libraries have no symbol in an executable, so a table says where their stubs are.
    const imports = functionsOfC(objects);
    const entries = imports.map((name) => `.long ${name}\n`).join("");
    writeFileSync(table, `.section ${IMPORT_TABLE},"a"\n${entries}.section .note.GNU-stack,"",@progbits\n`);
    link([runtime, ...objects, table], executable);
    writeImage(folder, readFileSync(executable), imports, originOf(runtime));
  } finally {
    for (const file of [table, executable]) rmSync(file, { force: true });
  }
}

function functionsOfC(objects: readonly string[]): string[] {
  const names = objects.flatMap((path) => {
    const file = readFileSync(path);
    const symbols = elf.readSymbols(file, elf.readSections(file));
    return symbols.filter(({ section }) => section === elf.UNDEFINED_SECTION).map(({ name }) => name);
  });
  return [...new Set(names.filter((name) => /^(?!whittle_)[a-z]\w*$/.test(name)))].sort();
}

function writeImage(folder: string, file: Buffer, imports: readonly string[], origin: string): void {
  const sections = elf.readSections(file);
  const position = (wanted: string): number => sections.findIndex(({ name }) => name === wanted);
  const [code, data, symbols, names] = [".text", ".data", ".symtab", ".strtab"].map(position);
  const defined = elf.readSymbols(file, sections).filter(({ section }) => section !== elf.UNDEFINED_SECTION);
  const addresses = new Map(defined.filter((it) => it.isGlobal && it.value > 0).map((it) => [it.name, it.value]));
  imports.forEach((name, index) => {
    addresses.set(name, file.readUInt32LE(sections[position(IMPORT_TABLE)].offset + 4 * index));
  });
  const program = addresses.get("whittle_program");
  const directory = writeDirectory(addresses);
  const segmentsOffset = freeTwoSegments(file);
  if (Math.min(code, data, symbols, names) < 0 || !program || !directory || segmentsOffset === null) return;

  const functions = elf.writeSymbols(
    defined.filter(({ section, name }) => section === code && name),
    1,
  );
  const kept = sections.filter(
    ({ type }, index) => type !== elf.SECTION_TYPE.zeros && index !== symbols && index !== names,
  );
  const loaded = kept.filter(({ flags }) => flags & elf.SECTION_FLAG.loaded);
  let size = Math.max(...loaded.map((section) => section.offset + section.size));
  const parts = [file.subarray(0, size)];
  const append = (section: elf.SectionHeader, contents: Buffer): void => {
    parts.push(contents);
    Object.assign(section, { offset: size, size: contents.length, alignment: 1 });
    size += contents.length;
  };
  const sectionNames = sections[file.readUInt16LE(elf.HEADER.sectionNames)];
  const addedNames = { code: sectionNames.size, data: sectionNames.size + ADDED_NAMES.indexOf("\0") + 1 };
  for (const section of kept.slice(1).filter((section) => !loaded.includes(section))) {
    const added = Buffer.from(section === sectionNames ? ADDED_NAMES : "");
    append(section, Buffer.concat([elf.contentsOf(file, section), added]));
  }
  append(sections[names], Buffer.concat([Buffer.alloc(1), functions.names]));

  const description: ImageDescription = {
    origin,
    sections,
    positions: { code, data, symbols, names },
    freeAddress: elf.alignUp(Math.max(...sections.map((it) => it.address && it.address + it.size)), elf.PAGE_BYTES),
    addedNames,
    segmentsOffset,
    programOffset: program - sections[data].address + sections[data].offset,
  };
  writeFileSync(join(folder, IMAGE_FILES.start), Buffer.concat(parts));
  writeFileSync(join(folder, IMAGE_FILES.symbols), Buffer.concat([Buffer.alloc(elf.SYMBOL_BYTES), functions.table]));
  writeFileSync(join(folder, IMAGE_FILES.directory), directory);
  writeFileSync(join(folder, IMAGE_FILES.description), JSON.stringify(description));
}

/** The table of segments cannot grow, so two that nothing here needs give way. Gives where its last two entries are. */
function freeTwoSegments(file: Buffer): number | null {
  const start = file.readUInt32LE(elf.HEADER.segments);
  const segments = Array.from({ length: file.readUInt16LE(elf.HEADER.segmentCount) }, (_, index) =>
    file.subarray(start + index * elf.SEGMENT_BYTES, start + (index + 1) * elf.SEGMENT_BYTES),
  );
  const needless: readonly number[] = [elf.SEGMENT_TYPE.note, elf.SEGMENT_TYPE.unwindIndex];
  const dropped = segments.filter((segment) => needless.includes(segment.readUInt32LE(0))).slice(0, 2);
  if (dropped.length < 2) return null;
  return start + Buffer.concat(segments.filter((segment) => !dropped.includes(segment))).copy(file, start);
}
