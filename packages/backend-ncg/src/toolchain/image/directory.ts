/**
 * The addresses of the image's symbols, as a hash table that is used just as it is read from its file. An entry is two
 * hashes of the name and the address, which is 0 in an empty one.
 */

const ENTRY_WORDS = 3;
/** Entries for each symbol: a smaller file, against longer searches. */
const ROOM = 1.25;

/** The position of the name's entry, or of the empty one that it would take. That is then given the hashes. */
function find(table: Int32Array, name: string): number {
  let first = 0x811c9dc5 | 0;
  let second = name.length;
  for (let index = 0; index < name.length; index++) {
    const code = name.charCodeAt(index);
    first = Math.imul(first ^ code, 0x01000193);
    second = Math.imul((second ^ (second >>> 15)) + code, 0x2c1b3c6d);
  }
  let at = ((first >>> 0) % (table.length / ENTRY_WORDS)) * ENTRY_WORDS;
  while (table[at + 2] !== 0 && (table[at] !== first || table[at + 1] !== second)) {
    at = (at + ENTRY_WORDS) % table.length;
  }
  table[at] = first;
  table[at + 1] = second;
  return at;
}

/** Null if two names cannot be told apart. */
export function writeDirectory(addresses: ReadonlyMap<string, number>): Int32Array | null {
  const table = new Int32Array(ENTRY_WORDS * Math.ceil(addresses.size * ROOM + 1));
  for (const [name, address] of addresses) {
    const at = find(table, name);
    if (table[at + 2] !== 0) return null;
    table[at + 2] = address;
  }
  return table;
}

export function readDirectory(bytes: Uint8Array): (name: string) => number | undefined {
  const table = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / Int32Array.BYTES_PER_ELEMENT);
  return (name) => table[find(table, name) + 2] || undefined;
}
