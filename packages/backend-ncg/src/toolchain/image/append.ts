/** Makes an executable from a copy of the image and a program's own objects. */
import {
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  fchmodSync,
  fstatSync,
  openSync,
  readFileSync,
  writeSync,
} from "node:fs";
import { join } from "node:path";
import { WORD } from "../../layout/objects.ts";
import { readDirectory } from "./directory.ts";
import * as elf from "./elf.ts";
import { IMAGE_FILES, type ImageDescription, originOf } from "./image.ts";
import { type Relocated, relocate } from "./relocate.ts";

export interface Appended {
  readonly libraryFolder: string;
  readonly runtime: string;
  readonly objects: readonly string[];
  readonly entrySymbol: string;
}

/** False, with nothing written, if this program takes the system's linker. */
export function appendToImage({ libraryFolder, runtime, objects, entrySymbol }: Appended, output: string): boolean {
  const path = (file: keyof typeof IMAGE_FILES): string => join(libraryFolder, IMAGE_FILES[file]);
  if (!existsSync(path("description"))) return false;
  const image: ImageDescription = JSON.parse(readFileSync(path("description"), "utf8"));
  if (image.origin !== originOf(runtime)) return false;
  const files = objects.map((object) => readFileSync(object));
  const symbols = readFileSync(path("symbols"));
  const program = relocate(
    files,
    baseAddress(image, [symbols, ...files]),
    readDirectory(readFileSync(path("directory"))),
  );
  const entry = program?.globals.get(entrySymbol);
  if (!program || entry === undefined) return false;

  // A file that is made here gets the permissions that the user's mask allows.
  const descriptor = openSync(output, "w", 0o777);
  try {
    const { mode } = fstatSync(descriptor);
    copyFileSync(path("start"), output, constants.COPYFILE_FICLONE);
    fchmodSync(descriptor, mode);
    const write = (bytes: Buffer, offset: number): void => {
      for (let done = 0; done < bytes.length; )
        done += writeSync(descriptor, bytes, done, bytes.length - done, offset + done);
    };
    writeAdditions(image, program, symbols, write);
    write(describeProgram(entry, program), image.programOffset);
  } finally {
    closeSync(descriptor);
  }
  return true;
}

const distanceOf = ({ address, offset }: elf.SectionHeader): number => address - offset;

/**
 * perf takes all code to be at one distance from its place in the file. So the program's address leaves room for the
 * symbols, which are no larger than the files that they come from.
 */
function baseAddress({ sections, positions, freeAddress }: ImageDescription, symbolFiles: readonly Buffer[]): number {
  const { offset, size } = sections[positions.names];
  const end = symbolFiles.reduce((sum, { length }) => sum + length, offset + size + WORD);
  return Math.max(freeAddress, elf.alignUp(end, elf.PAGE_BYTES) + distanceOf(sections[positions.code]));
}

/** After the image come the names of the program's symbols, all symbols, its two segments, and the table of sections. */
function writeAdditions(
  { sections: original, positions, addedNames, segmentsOffset }: ImageDescription,
  { memory, bounds, functions }: Relocated,
  imageSymbols: Buffer,
  write: (bytes: Buffer, offset: number) => void,
): void {
  const sections = original.slice();
  const names = original[positions.names];
  let end = names.offset + names.size;
  const append = (bytes: Buffer, alignment: number): number => {
    const offset = elf.alignUp(end, alignment);
    write(bytes, offset);
    end = offset + bytes.length;
    return offset;
  };

  const own = elf.writeSymbols(
    functions.map((symbol) => ({ ...symbol, section: original.length })),
    names.size,
  );
  append(own.names, 1);
  sections[positions.names] = { ...names, size: names.size + own.names.length };
  const symbols = { offset: append(imageSymbols, WORD), size: imageSymbols.length + own.table.length };
  append(own.table, 1);
  sections[positions.symbols] = { ...original[positions.symbols], ...symbols, info: symbols.size / elf.SYMBOL_BYTES };

  const [base] = bounds[".text"];
  end = base - distanceOf(original[positions.code]);
  const offset = append(memory, elf.PAGE_BYTES);
  const part = (like: "code" | "data", address: number, after: number): elf.SectionHeader => ({
    ...original[positions[like]],
    nameOffset: addedNames[like],
    address,
    offset: offset + address - base,
    size: after - address,
  });
  const code = part("code", base, bounds.whittle_references[1]);
  const data = part("data", bounds[".data"][0], bounds.whittle_thunks[1]);
  const { readable, writable, executable } = elf.SEGMENT_FLAG;
  const segments = [
    elf.writeLoadedSegment(readable | executable, code),
    elf.writeLoadedSegment(readable | writable, data),
  ];
  write(Buffer.concat(segments), segmentsOffset);
  write(words([append(elf.writeSections([...sections, code, data]), WORD)]), elf.HEADER.sections);
  write(words([sections.length + 2]).subarray(0, 2), elf.HEADER.sectionCount);
}

/** The start of `Program` in runtime/program.h. */
function describeProgram(entry: number, { bounds }: Relocated): Buffer {
  const whole = [bounds[".text"][0], bounds.whittle_thunks[1]];
  const parts = [bounds[".text"], bounds.whittle_modules, bounds.whittle_references, bounds.whittle_thunks];
  return words([entry, ...whole, ...parts.flat()]);
}

function words(values: readonly number[]): Buffer {
  const bytes = Buffer.alloc(values.length * WORD);
  for (const [index, value] of values.entries()) bytes.writeUInt32LE(value, index * WORD);
  return bytes;
}
