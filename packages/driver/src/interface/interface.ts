/** A compiled module. Its file is read, and each entry decoded, when first asked for, and never twice. */
import {
  type Expression,
  type Facts,
  type Json,
  type Module,
  make,
  type Name,
  type Pragmas,
  type Rule,
  type Type,
  type TypeDeclaration,
} from "@whittle/core-ir";
import { messageOf, WhittleError } from "../diagnostics/failure.ts";
import type { EntryReader, PragmaSummary } from "./entry-reader.ts";
import { checksumOf, flawOf, InterfaceFile } from "./file.ts";
import { type Fingerprint, Hasher } from "./fingerprint.ts";
import { type InterfaceHeader, Kind, Section, type Use } from "./format.ts";
import type { Outline } from "./write.ts";

interface Decoded {
  [Kind.signature]: { readonly type: Type; readonly pragmas: PragmaSummary | null };
  [Kind.facts]: Omit<Facts, "size">;
  [Kind.size]: number;
  [Kind.value]: Expression;
  [Kind.unfolding]: Expression;
  [Kind.template]: Expression;
  [Kind.backendFact]: Json;
  [Kind.type]: TypeDeclaration;
  [Kind.owner]: Name;
  [Kind.rules]: readonly Rule[];
  [Kind.table]: Json;
  [Kind.outline]: Outline;
}

export type EntryOf<Of extends Kind> = Decoded[Of];

function decode(kind: Kind, name: string, reader: EntryReader): unknown {
  switch (kind) {
    case Kind.signature:
      return { type: reader.type(), pragmas: reader.pragmaSummary() };
    case Kind.value:
    case Kind.unfolding:
    case Kind.template:
      return reader.expression();
    case Kind.type:
      return reader.declaration(name);
    case Kind.owner:
      return reader.text();
    case Kind.rules:
      return reader.rules(name);
    default:
      return reader.json();
  }
}

/** What is known of a module without opening its file. */
export type Summary = Pick<InterfaceHeader, "name" | "needs" | "ruleHeads" | "surface"> & {
  readonly imports: readonly string[];
};

export class Interface {
  readonly summary: Summary;
  readonly #load: () => InterfaceFile;
  #file: InterfaceFile | null = null;
  #header: InterfaceHeader | null = null;
  #identity: Hasher | null = null;
  readonly #decoded: (Map<string, unknown> | undefined)[] = [];

  constructor(summary: Summary, load: () => InterfaceFile) {
    this.summary = summary;
    this.#load = load;
  }

  /** Takes bytes that were just written, or that `Interface.verified` has taken before. */
  static trusting(bytes: Buffer): Interface {
    const file = new InterfaceFile(bytes);
    const header: InterfaceHeader = JSON.parse(file.section(Section.header).toString());
    const { name, needs, ruleHeads, surface } = header;
    const imports = header.imports.map((imported) => imported.name);
    const opened = new Interface({ name, imports, needs, ruleHeads, surface }, () => file);
    opened.#header = header;
    return opened;
  }

  /** The interface, or what is wrong with it, such as "is damaged". */
  static verified(bytes: Buffer): Interface | string {
    return flawOf(bytes, true) ?? Interface.trusting(bytes);
  }

  get name(): string {
    return this.summary.name;
  }

  get file(): InterfaceFile {
    this.#file ??= this.#load();
    return this.#file;
  }

  get header(): InterfaceHeader {
    this.#header ??= JSON.parse(this.file.section(Section.header).toString()) as InterfaceHeader;
    return this.#header;
  }

  /** Over its name and all of its entries. */
  get identity(): Hasher {
    this.#identity ??= new Hasher().text(this.name).text(this.summary.surface);
    return this.#identity;
  }

  get checksum(): Fingerprint {
    return checksumOf(this.file.bytes);
  }

  get uses(): readonly Use[] {
    return JSON.parse(this.file.section(Section.uses).toString());
  }

  /** Empty if the back end makes none. */
  get object(): Buffer {
    return this.file.section(Section.object);
  }

  entry<Of extends Kind>(kind: Of, name: string): EntryOf<Of> | undefined {
    const decoded = this.#decoded[kind] ?? new Map<string, unknown>();
    this.#decoded[kind] = decoded;
    let value = decoded.get(name);
    if (value !== undefined) return value as EntryOf<Of>;
    try {
      const reader = this.file.open(kind, name);
      if (!reader) return undefined;
      value = decode(kind, name, reader);
    } catch (error) {
      if (error instanceof WhittleError || !flawOf(this.file.bytes, true)) throw error;
      throw new WhittleError("internal", `The interface of ${this.name} is damaged: ${messageOf(error)}.`);
    }
    decoded.set(name, value);
    return value as EntryOf<Of>;
  }

  /** An entry that another entry says is there. */
  listed<Of extends Kind>(kind: Of, name: string): EntryOf<Of> {
    const value = this.entry(kind, name);
    if (value !== undefined) return value;
    throw new WhittleError("internal", `The interface of ${this.name} is damaged: it lacks a part of ${name}.`);
  }

  get tables(): Map<string, Json> {
    return new Map(this.listed(Kind.outline, "").tables.map((key) => [key, this.listed(Kind.table, key)]));
  }

  /** All of its Core, with no imports declared. */
  module(): Module {
    const outline = this.listed(Kind.outline, "");
    return make.module(this.name, {
      sourceFile: this.header.file,
      types: outline.types.map((name) => this.listed(Kind.type, name)),
      foreignImports: outline.foreignImports.map((it) => ({ ...it, type: this.listed(Kind.signature, it.name).type })),
      bindings: outline.bindings.map((name) => {
        const { type, pragmas } = this.listed(Kind.signature, name);
        const whole = pragmasOf(pragmas, (kind) => this.listed(kind, name));
        return make.binding(make.binder(name, type, null, whole), this.listed(Kind.value, name));
      }),
      rules: this.summary.ruleHeads.flatMap((head) => this.listed(Kind.rules, head)),
      exports: outline.exports,
      entry: this.header.entry,
    });
  }
}

type ReadBody = (kind: typeof Kind.unfolding | typeof Kind.template) => Expression;

/** Pragmas whose expressions are read only if somebody looks at them. */
export function pragmasOf(summary: PragmaSummary | null, read: ReadBody): Pragmas | null {
  if (!summary) return null;
  const { plain, unfoldingArity: arity, hasTemplate } = summary;
  if (arity === null && !hasTemplate) return plain;
  const pragmas = arity === null ? { ...plain } : { ...plain, unfolding: lazyUnfolding(arity, read) };
  if (!hasTemplate) return pragmas;
  return Object.defineProperty(pragmas, "template", { enumerable: true, get: () => read(Kind.template) });
}

function lazyUnfolding(arity: number, read: ReadBody): Pragmas["unfolding"] {
  return {
    get value() {
      return read(Kind.unfolding);
    },
    arity,
  };
}
