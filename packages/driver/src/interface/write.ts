/** Lays a compiled module out as an interface file. */
import type { Facts, Json, Module, Name, Rule } from "@whittle/core-ir";
import { ByteWriter } from "./bytes.ts";
import { type Destination, EntryWriter } from "./entry-writer.ts";
import { Hasher } from "./fingerprint.ts";
import {
  CHECKSUM_OFFSET,
  FINGERPRINT_SIZE,
  FORMAT_VERSION,
  firstSlot,
  hashOfName,
  type InterfaceHeader,
  Kind,
  MAGIC,
  PREAMBLE_SIZE,
  SECTION_ENDS_OFFSET,
  SLOT_SIZE,
  type Use,
} from "./format.ts";
import { StringPool, TypePool } from "./pools.ts";

export interface Contents {
  readonly header: Omit<InterfaceHeader, "surface" | "ruleHeads" | "entry">;
  readonly module: Module;
  readonly facts: ReadonlyMap<Name, Facts>;
  readonly tables: ReadonlyMap<string, Json>;
  readonly backendFacts: ReadonlyMap<Name, Json>;
  readonly uses: readonly Use[];
  readonly object: Uint8Array | null;
}

/** The entry that lists a module's other entries. */
export interface Outline {
  readonly types: readonly Name[];
  readonly bindings: readonly Name[];
  readonly foreignImports: readonly Omit<Module["foreignImports"][number], "type">[];
  readonly exports: readonly Name[];
  readonly tables: readonly string[];
}

class Entries implements Destination {
  readonly output = new ByteWriter();
  readonly strings = new StringPool();
  readonly types = new TypePool();
  readonly surface = new Hasher();
  readonly #written: { kind: Kind; name: string; key: number; offset: number }[] = [];

  add(kind: Kind, name: string, write: (writer: EntryWriter) => void): void {
    const offset = this.output.length;
    this.output.skipWords(FINGERPRINT_SIZE / 4);
    const writer = new EntryWriter(this, kind);
    write(writer);
    this.output.setWord(offset, writer.hash.low);
    this.output.setWord(offset + 4, writer.hash.high);
    const pooled = this.strings.add(name);
    this.surface.word(kind).include(pooled.hash).include(writer.hash);
    this.#written.push({ kind, name, key: (pooled.index << 4) | kind, offset });
  }

  /** At most half full, so that a search for a name that is not there ends soon. */
  index(): Uint8Array {
    const slots = 2 ** Math.ceil(Math.log2(2 * this.#written.length + 1));
    const view = new DataView(new ArrayBuffer(slots * SLOT_SIZE));
    for (const { kind, name, key, offset } of this.#written) {
      let slot = firstSlot(hashOfName(name), kind, slots);
      while (view.getUint32(slot * SLOT_SIZE, true) !== 0) slot = (slot + 1) & (slots - 1);
      view.setUint32(slot * SLOT_SIZE, key, true);
      view.setUint32(slot * SLOT_SIZE + 4, offset, true);
    }
    return new Uint8Array(view.buffer);
  }
}

function addValues(entries: Entries, { module, facts, backendFacts }: Contents): void {
  for (const { binder, value } of module.bindings) {
    const { name, pragmas } = binder;
    entries.add(Kind.signature, name, (writer) => {
      writer.type(binder.type);
      writer.pragmaSummary(pragmas);
    });
    const known = facts.get(name);
    if (known) {
      entries.add(Kind.facts, name, (writer) => writer.json({ ...known, size: undefined }));
      entries.add(Kind.size, name, (writer) => writer.json(known.size));
    }
    entries.add(Kind.value, name, (writer) => writer.expression(value));
    const { unfolding, template } = pragmas ?? {};
    if (unfolding) entries.add(Kind.unfolding, name, (writer) => writer.expression(unfolding.value));
    if (template) entries.add(Kind.template, name, (writer) => writer.expression(template));
  }
  for (const { name, type } of module.foreignImports) {
    entries.add(Kind.signature, name, (writer) => {
      writer.type(type);
      writer.pragmaSummary(null);
    });
  }
  for (const [name, fact] of backendFacts) entries.add(Kind.backendFact, name, (writer) => writer.json(fact));
}

function addTypes(entries: Entries, module: Module): void {
  for (const declaration of module.types) {
    entries.add(Kind.type, declaration.name, (writer) => writer.declaration(declaration));
    if (declaration.kind !== "data") continue;
    for (const { name } of declaration.constructors) {
      entries.add(Kind.owner, name, (writer) => writer.text(declaration.name));
    }
  }
}

/** Returns their heads. */
function addRules(entries: Entries, module: Module): Name[] {
  const byHead = new Map<Name, Rule[]>();
  for (const rule of module.rules) {
    const rules = byHead.get(rule.head);
    if (rules) rules.push(rule);
    else byHead.set(rule.head, [rule]);
  }
  for (const [head, rules] of byHead) entries.add(Kind.rules, head, (writer) => writer.rules(rules));
  return [...byHead.keys()];
}

export function writeInterface(contents: Contents): Buffer {
  const { module, tables } = contents;
  const entries = new Entries();
  addValues(entries, contents);
  addTypes(entries, module);
  const ruleHeads = addRules(entries, module);
  for (const [key, value] of tables) entries.add(Kind.table, key, (writer) => writer.json(value));
  const outline: Outline = {
    types: module.types.map(({ name }) => name),
    bindings: module.bindings.map(({ binder }) => binder.name),
    foreignImports: module.foreignImports.map(({ type: _, ...rest }) => rest),
    exports: module.exports,
    tables: [...tables.keys()],
  };
  entries.add(Kind.outline, "", (writer) => writer.json(outline));
  const header: InterfaceHeader = {
    ...contents.header,
    ruleHeads,
    entry: module.entry,
    surface: entries.surface.fingerprint,
  };
  return joinSections([
    Buffer.from(JSON.stringify(header)),
    entries.strings.section(),
    entries.types.section(),
    entries.index(),
    entries.output.bytes,
    Buffer.from(JSON.stringify(contents.uses)),
    contents.object ?? new Uint8Array(),
  ]);
}

export function joinSections(sections: readonly Uint8Array[]): Buffer {
  const file = Buffer.concat([Buffer.alloc(PREAMBLE_SIZE), ...sections]);
  file.writeUInt32LE(MAGIC, 0);
  file.writeUInt32LE(FORMAT_VERSION, 4);
  let end = PREAMBLE_SIZE;
  for (const [index, section] of sections.entries()) {
    end += section.length;
    file.writeUInt32LE(end, SECTION_ENDS_OFFSET + 4 * index);
  }
  const checksum = new Hasher().bytes(file.subarray(SECTION_ENDS_OFFSET));
  file.writeInt32LE(checksum.low, CHECKSUM_OFFSET);
  file.writeInt32LE(checksum.high, CHECKSUM_OFFSET + 4);
  return file;
}
