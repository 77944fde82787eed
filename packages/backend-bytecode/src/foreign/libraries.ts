/** Calls C through koffi, an optional package that is loaded when a program first needs it. */
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { ForeignImport, ForeignType } from "@whittle/core-ir";
import { foreignStub } from "@whittle/stg";
import { Fault } from "../machine/outcome.ts";
import { type Bytes, bytesIn, type Value, type Whole, word } from "../machine/values.ts";
import { type Memory, WINDOW_SIZE } from "../primops/memory.ts";
import { withSharedLibrary } from "./stubs.ts";

type CFunction = (...values: unknown[]) => Whole;

interface SharedLibrary {
  func(name: string, result: string, parameters: readonly string[]): CFunction;
}

/** What is used of koffi. Its own types are not imported, since it may not be installed. */
interface Koffi {
  load(file: string | null, options?: { global: boolean }): SharedLibrary;
  proto(result: string, parameters: readonly string[]): object;
  call(address: bigint, type: object, ...values: unknown[]): Whole;
  view(address: bigint, length: number): ArrayBuffer;
}

const STUB = "whittle_stub";

export class ForeignLibraries {
  readonly #memory: Memory;
  readonly #flags: readonly string[];
  /** Koffi unloads a library that nothing refers to. */
  readonly #loaded: SharedLibrary[] = [];
  #koffi: Koffi | null = null;

  /** The flags are `-l`, `-L` and `-I` flags, and `.c` and `.o` files. Any others are passed over. */
  constructor(memory: Memory, flags: readonly string[]) {
    this.#memory = memory;
    this.#flags = flags;
  }

  /** From here on the program's memory is C's. False if koffi is not installed. */
  open(): boolean {
    if (this.#koffi) return true;
    try {
      this.#koffi = createRequire(import.meta.url)("koffi") as Koffi;
    } catch {
      return false;
    }
    const koffi = this.#koffi;
    const own = koffi.load(null);
    this.#loaded.push(own);
    const [reallocate, free] = [
      own.func("realloc", "uint64", ["uint64", "uint64"]),
      own.func("free", "void", ["uint64"]),
    ];
    const windows = new Map<number, DataView>();
    this.#memory.real = {
      // Twice the size, so that a block that starts in a window also ends in it.
      window: (start) =>
        windows.get(start) ??
        (windows.set(start, new DataView(koffi.view(BigInt(start), 2 * WINDOW_SIZE - 1))).get(start) as DataView),
      reallocate: (address, size) => Number(reallocate(address, size)),
      free,
    };
    const files = this.#flags.filter((flag) => /^[^-].*\.[co]$/.test(flag)).map((file) => resolve(file));
    const libraries = this.#flags.filter((flag) => /^-[lL]./.test(flag) && flag !== "-lm");
    if (files.length + libraries.length > 0) {
      this.#build("the program's C", [...files, "-Wl,--no-as-needed", ...libraries, "-x", "c", "-"], "", true);
    }
    return true;
  }

  /** C buffers its own output, which would otherwise come out late, or not at all. */
  flush(): void {
    this.#loaded[0]?.func("fflush", "int", ["uint64"])(0);
  }

  bind(declaration: ForeignImport): (...values: Value[]) => Value {
    const { name, parameters } = declaration;
    if (!this.open())
      throw new Fault(`${name} calls C, which bytecode does through the optional package koffi: install that`);
    const call = this.#callee(declaration);
    return (...values) => {
      const given = call(...values.map((value, index) => this.#toC(value, parameters[index])));
      return typeof given === "bigint" ? word(given) : (given ?? null);
    };
  }

  #callee(declaration: ForeignImport): CFunction {
    const koffi = this.#koffi as Koffi;
    const { name, form, symbol, convention } = declaration;
    const parameters = declaration.parameters.map((type) => (type === "pointer" || type === "bytes" ? "void *" : type));
    const result = declaration.result === "pointer" || declaration.result === "bytes" ? "int64" : declaration.result;
    if (form === "dynamic") {
      const type = koffi.proto(result, parameters.slice(1));
      return (address, ...values) => koffi.call(address as bigint, type, ...values);
    }
    if (form === "value" || convention === "capi") {
      const library = this.#build(name, ["-x", "c", "-", "-lm"], foreignStub(declaration, STUB), false);
      return library.func(STUB, result, parameters);
    }
    const address = this.#loaded[0].func("dlsym", "int64", ["uint64", "str"])(0, symbol);
    if (address === 0)
      throw new Fault(`${name} calls the C function ${symbol}, which no library that was named defines`);
    if (form === "address") return () => address;
    const type = koffi.proto(result, parameters);
    return (...values) => koffi.call(BigInt(address), type, ...values);
  }

  #build(purpose: string, compilerArguments: readonly string[], source: string, global: boolean): SharedLibrary {
    const includes = this.#flags.filter((flag) => /^-I./.test(flag));
    const load = (file: string) => (this.#koffi as Koffi).load(file, { global });
    const library = withSharedLibrary(purpose, [...includes, ...compilerArguments], source, load);
    this.#loaded.push(library);
    return library;
  }

  #toC(value: Value, type: ForeignType): unknown {
    if (type === "bytes") return bytesIn(value as Bytes);
    if (type === "double" || type === "float") return value;
    if (type === "pointer" && this.#memory.isSimulated(value as Whole)) return this.#memory.bytes(value as number);
    return type.startsWith("int") ? BigInt(value as Whole) : BigInt.asUintN(64, BigInt(value as Whole));
  }
}
