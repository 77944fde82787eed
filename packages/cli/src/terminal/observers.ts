/** Taps a session's hooks for what the flags ask to see: warnings, progress, reasons, dumps, statistics, timings. */
import { printCore } from "@whittle/core-ir";
import { type Driver, type PassOutcome, suggestion, WhittleError } from "@whittle/driver";
import type { SharedFlags } from "../flags.ts";
import { isTerminal, print, printError, table } from "./output.ts";
import { reportDiagnostic } from "./report.ts";

const TAP = "whittle";
const CLEAR_LINE = "\r\x1b[K";

export function showDump(form: string, moduleName: string, text: string): void {
  print(`-- ${moduleName}: ${form}\n${text.trimEnd()}\n\n`);
}

function dumpAfter({ hooks, passes }: Driver, names: readonly string[]): void {
  const known = passes.filter(({ entry }) => (entry.stage ?? "core") === "core").map(({ entry }) => entry.name);
  for (const name of names) {
    if (known.includes(name)) continue;
    throw new WhittleError("usage", `--dump-after: There is no Core pass named "${name}".${suggestion(name, known)}`);
  }
  hooks.afterPass.tap(TAP, ({ pass, module }) => {
    if (names.includes(pass.name)) showDump(`after ${pass.name}`, module.name, printCore(module));
  });
}

function gatherStatistics({ hooks }: Driver): () => void {
  const counts = new Map<string, number>();
  const count = ({ pass, statistics }: PassOutcome<unknown>) => {
    for (const [kind, made] of statistics)
      counts.set(`${pass.name}\n${kind}`, (counts.get(`${pass.name}\n${kind}`) ?? 0) + made);
  };
  hooks.afterPass.tap(TAP, count);
  hooks.afterBackendPass.tap(TAP, count);
  return () => {
    const rows = [...counts].map(([key, made]) => [...key.split("\n"), `${made}`]).sort();
    printError(table([["pass", "rewrite", "count"], ...rows], "llr"));
  };
}

function gatherTimings({ timings }: Driver): () => void {
  const startUp = process.uptime() * 1000;
  return () => {
    const total = process.uptime() * 1000;
    const measured = [["start-up", startUp] as const, ...timings];
    const other = total - measured.reduce((sum, [, time]) => sum + time, 0);
    const all = [...measured, ["other", Math.max(0, other)] as const, ["total", total] as const];
    printError(
      table(
        all.map(([name, time]) => [name, `${time.toFixed(1)} ms`, `${Math.round((100 * time) / total)}%`]),
        "lrr",
      ),
    );
  };
}

/** One line that is written over, and gone before anything else is printed. */
function showProgress({ hooks }: Driver): () => void {
  let isShown = false;
  const clear = () => {
    if (isShown) printError(CLEAR_LINE);
    isShown = false;
  };
  hooks.beforeModule.tap(TAP, ({ name, finished, total }) => {
    printError(`${CLEAR_LINE}[${finished + 1} of ${total}] Compiling ${name}`);
    isShown = true;
  });
  hooks.diagnostic.tap(TAP, clear);
  hooks.done.tap({ name: TAP, stage: -1 }, clear);
  return clear;
}

/** Returns what to call when the command is over. */
export function attachObservers(driver: Driver, flags: SharedFlags): () => void {
  const { hooks } = driver;
  const endings: (() => void)[] = [];
  if (flags.verbose) {
    hooks.afterModule.tap(TAP, ({ name, status, reason }) => {
      printError(status === "failed" ? `${name}: failed\n` : `${name}: ${status}, since ${reason}\n`);
    });
  } else if (!flags.dump && !flags.dumpAfter && isTerminal()) endings.push(showProgress(driver));
  // Errors are printed when they are thrown, with the exit status that goes with them.
  hooks.diagnostic.tap(TAP, (diagnostic) => {
    if (diagnostic.severity === "note" || (diagnostic.severity === "warning" && !flags.w))
      reportDiagnostic(diagnostic, driver.sources);
  });
  if (flags.dumpAfter) dumpAfter(driver, flags.dumpAfter);
  if (flags.statistics) endings.push(gatherStatistics(driver));
  if (flags.timings) endings.push(gatherTimings(driver));
  return () => {
    for (const ending of endings) ending();
  };
}
