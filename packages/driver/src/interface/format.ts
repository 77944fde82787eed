/**
 * The layout of an interface file. All numbers are little-endian.
 *
 *   preamble  magic, version, checksum of all that follows, then the end of each section
 *   header    JSON: `InterfaceHeader`
 *   strings   a count, the end of each string, their UTF-8 bytes
 *   types     a count, the start of each type, their bytes; equal types are stored once
 *   index     an open hash table from a kind and a name to an entry
 *   entries   each a fingerprint and its data
 *   uses      JSON: what the module asked of others, with the fingerprints of the answers
 *   object    what the back end made of it
 *
 * Nothing has to be decoded to open one, so a program pays only for the entries that it reads. Entries hold no spans,
 * and number their local names afresh, so an entry stays the same when other parts of its module are edited.
 */
import type { Name } from "@whittle/core-ir";
import type { Header } from "../contracts/frontend.ts";
import type { Fingerprint } from "./fingerprint.ts";

export const INTERFACE_EXTENSION = ".whi";
export const MAGIC = 0x1a494857;
export const FORMAT_VERSION = 1;

export const Section = { header: 0, strings: 1, types: 2, index: 3, entries: 4, uses: 5, object: 6 } as const;
export const SECTION_COUNT = 7;
export const CHECKSUM_OFFSET = 8;
export const SECTION_ENDS_OFFSET = 16;
export const PREAMBLE_SIZE = SECTION_ENDS_OFFSET + 4 * SECTION_COUNT;
export const FINGERPRINT_SIZE = 8;
/** The name's string with the kind in the low four bits, then the entry's offset. An empty slot is all zero. */
export const SLOT_SIZE = 8;

/** The kinds of entry. The parts of a value are apart, so that an importer depends only on those that it read. */
export const Kind = {
  signature: 1,
  facts: 2,
  size: 3,
  value: 4,
  unfolding: 5,
  template: 6,
  backendFact: 7,
  type: 8,
  /** From a constructor to its type. */
  owner: 9,
  /** By their head. */
  rules: 10,
  /** The front end's own. */
  table: 11,
  /** The lists that make a module of the other entries. */
  outline: 12,
} as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

/** What else a module may ask: whether a module is below it, and which of those below it have a table entry. */
export const Survey = { reaches: 13, modulesWith: 14 } as const;
export type Question = Kind | (typeof Survey)[keyof typeof Survey];

export const TypeTag = {
  lifted: 0,
  any: 1,
  named: 2,
  application: 3,
  function: 4,
  forall: 5,
  number: 6,
  text: 7,
} as const;

export const TermTag = {
  variable: 0,
  global: 1,
  literal: 2,
  lambda: 3,
  apply: 4,
  construct: 5,
  primop: 6,
  let: 7,
  letrec: 8,
  join: 9,
  jump: 10,
  case: 11,
  cast: 12,
  type: 13,
} as const;

export const PragmaBit = { plain: 1, unfolding: 2, template: 4, present: 8 } as const;

/** What a module was compiled from, apart from other modules. Each is compared by itself, to give the reason. */
export interface Inputs {
  readonly compiler: Fingerprint;
  readonly flags: string;
  readonly pipeline: Fingerprint;
  readonly backend: Fingerprint;
  readonly plugins: { readonly [name: string]: Fingerprint };
  readonly isRoot: boolean;
  readonly linted: boolean;
}

export interface InterfaceHeader extends Header {
  readonly file: string;
  readonly source: Fingerprint;
  /** The other files that the front end asked for; null for one that was not there. */
  readonly includes: { readonly [file: string]: Fingerprint | null };
  readonly inputs: Inputs;
  /** Over what decides which of its questions were written down: see `Scope.ownership`. */
  readonly ownership: Fingerprint;
  /** Over the names and surfaces of all modules below it. */
  readonly dependencySurfaces: Fingerprint;
  /** The modules whose declarations it read: they are linked with it. */
  readonly needs: readonly string[];
  /** The heads of its rules. */
  readonly ruleHeads: readonly Name[];
  readonly entry: Name | null;
  /** Over all of its entries. */
  readonly surface: Fingerprint;
}

/** A question, a name, for a table its module, and the fingerprint that was found (empty if none was). */
export type Use = readonly [kind: Question, name: string, module: string, found: Fingerprint];

/** Where the search for a name starts in the index. */
export function hashOfName(name: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < name.length; index++) hash = Math.imul(hash ^ name.charCodeAt(index), 0x01000193);
  return hash ^ (hash >>> 15);
}

export function firstSlot(nameHash: number, kind: Kind, slots: number): number {
  return (nameHash + kind * 0x9e37) & (slots - 1);
}

/** A file name for a module, whatever characters its name has. */
export function fileStemOf(moduleName: string): string {
  return moduleName.replace(/[^\p{L}\p{N}._']|^\./gu, (character) => `-${character.codePointAt(0)?.toString(16)}-`);
}
