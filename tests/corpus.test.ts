/**
 * Runs the program corpus through the command. Every case goes through -O2 with Lint, natively, and is held to its
 * budgets. Each also takes one of the other ways, in turn; with WHITTLE_CORPUS=all it takes all of them. For the
 * soundness cases those include each pass alone, and random orders of the passes.
 */
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { canRunNatively, whittle } from "./command.ts";

interface Case {
  readonly main?: string;
  readonly args?: readonly string[];
  readonly flags?: readonly string[];
  readonly exit?: number;
  readonly stderrContains?: string;
  readonly minLevel?: number;
  readonly heavy?: boolean;
  readonly maxAllocBytes?: number;
  readonly minAllocBytes?: number;
  readonly maxRssMb?: number;
  readonly reject?: {
    readonly lines: readonly number[];
    readonly mentions?: readonly string[];
    readonly file?: string;
  };
}

interface Way {
  readonly level: number;
  readonly backend: "ncg" | "bytecode";
  /** In place of the level's. */
  readonly pipeline?: readonly string[];
}

const corpus = fileURLToPath(new URL("corpus", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "whittle-corpus-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const MAIN_WAY: Way = { level: 2, backend: "ncg" };
const OTHER_WAYS: readonly Way[] = [
  { level: 0, backend: "ncg" },
  { level: 1, backend: "bytecode" },
  { level: 1, backend: "ncg" },
  { level: 0, backend: "bytecode" },
];

const preset = JSON.parse(readFileSync(new URL("../packages/preset-default/presets/O2.json", import.meta.url), "utf8"));
const nameOf = (step: string | object) => (typeof step === "string" ? step : Object.keys(step)[0]);
const PASSES: string[] = [...new Set<string>(preset.pipeline.map(nameOf))];
const ORDERS_IN_ALL = 3;

function pipelinesFor(turn: number): string[][] {
  const steps = [...PASSES, "simplify", "simplify", "worker-wrapper"];
  const seed = Number(process.env.WHITTLE_SEED ?? 1) * 1000 + turn;
  const orders = fc.sample(fc.shuffledSubarray(steps, { minLength: 5 }), {
    seed,
    numRuns: ORDERS_IN_ALL,
    unbiased: true,
  });
  const alone = PASSES.map((pass) => [pass]);
  if (process.env.WHITTLE_CORPUS === "all") return [...alone, ...orders];
  return [turn % 2 === 0 ? orders[0] : alone[(turn >> 1) % alone.length]];
}

function waysFor(group: string, spec: Case, turn: number): Way[] {
  if (spec.reject) return [{ level: 0, backend: "bytecode" }];
  const others =
    process.env.WHITTLE_CORPUS === "all" ? OTHER_WAYS : spec.heavy ? [] : [OTHER_WAYS[turn % OTHER_WAYS.length]];
  const pipelines = group === "soundness" && spec.minLevel === undefined ? pipelinesFor(turn) : [];
  return [MAIN_WAY, ...others, ...pipelines.map((pipeline) => ({ ...MAIN_WAY, pipeline }))].filter(
    ({ level, backend }) => level >= (spec.minLevel ?? 0) && (backend === "ncg" || !spec.heavy),
  );
}

async function check(folder: string, spec: Case, way: Way): Promise<void> {
  const { main = existsSync(join(folder, "Main.lhs")) ? "Main.lhs" : "Main.hs", reject } = spec;
  const buildFolder = mkdtempSync(join(scratch, "case-"));
  const statistics = join(buildFolder, "statistics.json");
  const config = join(buildFolder, "pipeline.json");
  writeFileSync(config, JSON.stringify({ pipeline: way.pipeline }));
  const flags = [`-O${way.level}`, "--backend", way.backend, "--lint", "--config", config, "--build-dir", buildFolder];
  const input = existsSync(join(folder, "stdin")) ? readFileSync(join(folder, "stdin")) : "";
  const words = ["run", main, ...flags, ...(spec.flags ?? []), "--", ...(spec.args ?? [])];
  const { status, stdout, stderr } = await whittle(folder, words, { input, env: { WHITTLE_STATS: statistics } });
  expect(status, stderr).toBe(reject ? 1 : (spec.exit ?? 0));
  if (reject) {
    expect(stderr).toMatch(new RegExp(`${reject.file ?? main}:(${reject.lines.join("|")}):`));
    for (const word of reject.mentions ?? []) expect(stderr).toContain(word);
    return;
  }
  expect(stdout).toBe(readFileSync(join(folder, "expected.stdout"), "utf8"));
  expect(stderr).toContain(spec.stderrContains ?? "");
  if (way !== MAIN_WAY) return;
  const { bytesAllocated, peakResidentBytes } = JSON.parse(readFileSync(statistics, "utf8"));
  expect(bytesAllocated).toBeGreaterThanOrEqual(spec.minAllocBytes ?? 0);
  if (spec.maxAllocBytes) expect(bytesAllocated).toBeLessThanOrEqual(spec.maxAllocBytes);
  expect(peakResidentBytes).toBeGreaterThan(0);
  if (spec.maxRssMb) expect(peakResidentBytes / 2 ** 20).toBeLessThanOrEqual(spec.maxRssMb);
}

const foldersIn = (folder: string) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((it) => (it.isDirectory() ? it.name : []));

describe.each(foldersIn(corpus))("%s", (group) => {
  for (const [turn, name] of foldersIn(join(corpus, group)).entries()) {
    const folder = join(corpus, group, name);
    const spec: Case = JSON.parse(readFileSync(join(folder, "case.json"), "utf8"));
    for (const way of waysFor(group, spec, turn)) {
      const how = way.pipeline ? `through ${way.pipeline.join(", ")}` : `at -O${way.level}`;
      const skip = way.backend === "ncg" && !canRunNatively;
      test(`${name} ${how} on ${way.backend}`, { skip, concurrent: true }, () => check(folder, spec, way));
    }
  }
});
