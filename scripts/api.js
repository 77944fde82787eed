/**
 * `npm run api` records each package's public API in its `api-report.md`. With `--check` it fails if a record is out of date,
 * so that the API never changes by accident.
 */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { declarationsOfPackages } from "./release/declarations.js";

/**
 * Comments are left out, and exports stand one to a line, so that a difference is one of substance and easy to read.
 * @param {string} name
 * @param {string} declarations
 */
function reportOf(name, declarations) {
  const parsed = ts.createSourceFile("index.d.ts", declarations, ts.ScriptTarget.Latest);
  const printed = ts.createPrinter({ removeComments: true }).printFile(parsed);
  const code = printed.replace(
    /^(export (?:type )?\{) (.*) \}/gm,
    (_, start, names) => `${start}\n    ${names.replaceAll(", ", ",\n    ")}\n}`,
  );
  return `# The API of @whittle/${name}\n\nWritten by \`npm run api\`.\n\n\`\`\`ts\n${code}\`\`\`\n`;
}

for (const { name, folder, text } of await declarationsOfPackages()) {
  const file = join(folder, "api-report.md");
  const report = reportOf(name, text);
  if (!process.argv.includes("--check")) writeFileSync(file, report);
  else if (!existsSync(file) || readFileSync(file, "utf8") !== report) {
    process.stderr.write(`The API of @whittle/${name} has changed. If that is meant, run \`npm run api\`.\n`);
    process.exitCode = 1;
  }
}
