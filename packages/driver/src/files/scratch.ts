/** A temporary folder that is only made if somebody asks for it. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cannotWrite } from "./replace.ts";

export class Scratch {
  #path: string | null = null;

  get path(): string {
    try {
      this.#path ??= mkdtempSync(join(tmpdir(), "whittle-"));
    } catch (error) {
      throw cannotWrite(tmpdir(), error);
    }
    return this.#path;
  }

  remove(): void {
    if (this.#path !== null) rmSync(this.#path, { recursive: true, force: true });
    this.#path = null;
  }
}
