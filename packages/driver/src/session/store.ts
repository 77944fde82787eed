/**
 * Keeps compiled modules: in memory for this session, and in the build folder for later ones. A module is one file with
 * a checksum, its object included, so there is no state in which half of it can be trusted.
 */
import { join } from "node:path";
import { readIfPossible, replaceFile } from "../files/replace.ts";
import type { Fingerprint } from "../interface/fingerprint.ts";
import { fileStemOf, INTERFACE_EXTENSION } from "../interface/format.ts";
import { Interface } from "../interface/interface.ts";

export class Store {
  readonly #buildFolder: string | null;
  readonly #cacheFolder: string | null;
  readonly #known = new Map<string, Interface>();

  constructor(buildFolder: string | null, cacheFolder: string | null) {
    this.#buildFolder = buildFolder;
    this.#cacheFolder = cacheFolder;
  }

  /** `shelf` keeps builds for different back ends apart. */
  #place(shelf: string, name: string): string {
    return join(fileStemOf(shelf), fileStemOf(name) + INTERFACE_EXTENSION);
  }

  /** The module, or the reason why there is none. */
  find(shelf: string, name: string): Interface | string {
    const place = this.#place(shelf, name);
    const known = this.#known.get(place);
    if (known) return known;
    const bytes = this.#buildFolder === null ? null : readIfPossible(join(this.#buildFolder, place));
    if (!bytes) return "it has not been compiled before";
    const stored = Interface.verified(bytes);
    if (typeof stored === "string") return `its interface ${stored}`;
    if (stored.name !== name) return "its interface is that of another module";
    this.#known.set(place, stored);
    return stored;
  }

  keep(shelf: string, module: Interface): void {
    const place = this.#place(shelf, module.name);
    if (this.#buildFolder !== null) replaceFile(join(this.#buildFolder, place), module.file.bytes);
    this.#known.set(place, module);
  }

  get hasCache(): boolean {
    return this.#cacheFolder !== null;
  }

  findCached(key: Fingerprint): Interface | null {
    const bytes =
      this.#cacheFolder === null ? null : readIfPossible(join(this.#cacheFolder, key + INTERFACE_EXTENSION));
    const cached = bytes && Interface.verified(bytes);
    return cached instanceof Interface ? cached : null;
  }

  cache(key: Fingerprint, module: Interface): void {
    if (this.#cacheFolder !== null) replaceFile(join(this.#cacheFolder, key + INTERFACE_EXTENSION), module.file.bytes);
  }
}
