/**
 * Small programs, in the `.cases` files beside this one. Each starts with `=== its title`, and `--- FILE` starts
 * another file of it.
 *
 * A right one ends with what it prints, in lines that start with `-- >`, and must pass Lint. In a wrong one, each line
 * that must be blamed ends with `-- error:` and a text that the message must hold. Every verdict and every output is
 * that of GHC 9.0.2.
 */
import { expect, test } from "vitest";
import { canRunNatively, project, whittle } from "../command.ts";
import { cases, failureOf } from "./cases.ts";

/** These call C, or print `sin` and its kin to the last digit. */
const NEEDING_C = ["numeric corners", "foreign calls and pointers"];

for (const { group, title, root, files, printed } of cases.filter(({ blamed }) => blamed.length === 0)) {
  const needsC = NEEDING_C.includes(title);
  test(`${group}: ${title}`, { concurrent: true, skip: needsC && !canRunNatively }, async () => {
    const flags = ["-O0", "--lint", "--no-config", "--backend", canRunNatively ? "ncg" : "bytecode"];
    const { stdout, stderr, status } = await whittle(project(files), ["run", root, ...flags]);
    expect(stdout, stderr).toBe(printed);
    expect(status, stderr).toBe(0);
  });
}

for (const wrong of cases.filter(({ blamed }) => blamed.length > 0)) {
  test(`${wrong.group}: ${wrong.title}`, async () => {
    const failure = await failureOf(wrong);
    const errors = failure?.diagnostics.filter(({ severity }) => severity === "error") ?? [];
    const shown = errors.map(({ span, message }) => `${span?.line}: ${message}`).join("\n");
    expect([...new Set(errors.map(({ span }) => span?.line))], shown).toEqual(wrong.blamed.map(({ line }) => line));
    for (const { line, mention } of wrong.blamed) {
      expect(errors.flatMap(({ span, message }) => (span?.line === line ? message : [])).join("\n")).toContain(mention);
    }
  });
}
