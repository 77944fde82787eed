/** `npm run pack -- FOLDER`: writes a tarball of every package. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pnpm } from "./setup/dependencies.js";
import { setUp } from "./setup/index.js";

const [given, ...others] = process.argv.slice(2);
if (given === undefined || others.length > 0) {
  process.stderr.write("Usage: npm run pack -- FOLDER\n");
  process.exit(2);
}
const destination = resolve(process.env.INIT_CWD ?? ".", given);

await setUp([]);
// This needs what set-up has installed.
const { declarationsOfPackages } = await import("./release/declarations.js");
const packages = await declarationsOfPackages();
for (const { folder, text } of packages) writeFileSync(join(folder, "dist", "index.d.ts"), text);
mkdirSync(destination, { recursive: true });
pnpm(["--filter", "./packages/*", "pack", "--pack-destination", destination]);
process.stderr.write(`Wrote ${packages.length} tarballs to ${destination}\n`);
