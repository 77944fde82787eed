/** Where the standard library is: its Haskell sources, and what set-up compiled from them. */
import { fileURLToPath } from "node:url";

export const sourceFolder: string = fileURLToPath(new URL("../lib", import.meta.url));
export const libraryFolder: string = fileURLToPath(new URL("../dist/library", import.meta.url));
