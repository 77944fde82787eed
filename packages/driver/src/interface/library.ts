/**
 * A compiled library: a folder with an interface and an object for each module, and a manifest that says enough about
 * each for the module graph. A program opens only the interfaces that it reads from.
 */
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { WhittleError } from "../diagnostics/failure.ts";
import { readIfPossible, replaceFile } from "../files/replace.ts";
import { flawOf, InterfaceFile } from "./file.ts";
import { type Fingerprint, fingerprintOf } from "./fingerprint.ts";
import { FORMAT_VERSION, fileStemOf, INTERFACE_EXTENSION, Section } from "./format.ts";
import { Interface, type Summary } from "./interface.ts";
import { joinSections } from "./write.ts";

const MANIFEST = "manifest.json";

interface Manifest {
  readonly version: number;
  readonly fingerprint: Fingerprint;
  /** The back end that made its objects. */
  readonly backend: string | null;
  readonly modules: readonly Summary[];
}

function broken(file: string, flaw: string): WhittleError {
  return new WhittleError("internal", `The library's file ${file} ${flaw}. Set up or install Whittle again.`);
}

function parseManifest(file: string, bytes: Buffer): Manifest {
  let manifest: Manifest | null;
  try {
    manifest = JSON.parse(bytes.toString());
  } catch {
    throw broken(file, "is damaged");
  }
  if (manifest?.version !== FORMAT_VERSION) throw broken(file, "is from another version");
  return manifest;
}

export class Library {
  readonly folder: string;
  readonly fingerprint: Fingerprint;
  readonly backend: string | null;
  readonly modules = new Map<string, Interface>();

  private constructor(folder: string, manifest: Manifest) {
    this.folder = folder;
    this.fingerprint = manifest.fingerprint;
    this.backend = manifest.backend;
    for (const summary of manifest.modules) {
      this.modules.set(summary.name, new Interface(summary, () => this.#read(summary.name)));
    }
  }

  /** Null if the folder holds none. */
  static open(folder: string): Library | null {
    const file = join(folder, MANIFEST);
    const bytes = readIfPossible(file);
    return bytes && new Library(folder, parseManifest(file, bytes));
  }

  /** Replaces all that is in the folder. The manifest comes last, so that half a library is none. */
  static write(folder: string, modules: readonly Interface[], backend: string | null): Library {
    mkdirSync(folder, { recursive: true });
    for (const file of [MANIFEST, ...readdirSync(folder)]) rmSync(join(folder, file), { force: true, recursive: true });
    const kept = [Section.header, Section.strings, Section.types, Section.index, Section.entries];
    for (const module of modules) {
      const stem = join(folder, fileStemOf(module.name));
      const sections = kept.map((section) => module.file.section(section));
      replaceFile(stem + INTERFACE_EXTENSION, joinSections([...sections, Buffer.from("[]"), Buffer.alloc(0)]));
      if (backend !== null) replaceFile(`${stem}.o`, module.object);
    }
    const manifest: Manifest = {
      version: FORMAT_VERSION,
      fingerprint: fingerprintOf(...modules.map((module) => module.checksum)),
      backend,
      modules: modules.map((module) => module.summary),
    };
    replaceFile(join(folder, MANIFEST), JSON.stringify(manifest));
    return new Library(folder, manifest);
  }

  /** Holding every byte against its checksum would cost more than reading does: that is done once decoding fails. */
  #read(name: string): InterfaceFile {
    const file = join(this.folder, fileStemOf(name) + INTERFACE_EXTENSION);
    const bytes = readIfPossible(file);
    if (!bytes) throw broken(file, "is missing");
    const flaw = flawOf(bytes, false);
    if (flaw) throw broken(file, flaw);
    return new InterfaceFile(bytes);
  }

  /** It changes whenever any of the library does. */
  get manifestFile(): string {
    return join(this.folder, MANIFEST);
  }

  owns(module: Interface): boolean {
    return this.modules.get(module.name) === module;
  }

  objectFile(name: string): string {
    return join(this.folder, `${fileStemOf(name)}.o`);
  }
}
