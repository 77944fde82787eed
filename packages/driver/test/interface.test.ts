import { readFileSync } from "node:fs";
import { lint, type Module, parseCore, printCore, summarise } from "@whittle/core-ir";
import fc from "fast-check";
import { expect, test } from "vitest";
import { RecordingEnvironment } from "../src/interface/environment.ts";
import { Kind } from "../src/interface/format.ts";
import { Interface } from "../src/interface/interface.ts";
import { Scope } from "../src/interface/scope.ts";
import { type Contents, writeInterface } from "../src/interface/write.ts";

const sample = parseCore(readFileSync(new URL("../../core-ir/test/sample.core", import.meta.url), "utf8"));

function written(module: Module): Buffer {
  const header = { name: module.name, imports: [], needs: [] } as unknown as Contents["header"];
  const tables = new Map([["fixities", { "+": [6, "left"], "é\ud800": null }]]);
  return writeInterface({
    header,
    module,
    facts: summarise(module),
    tables,
    backendFacts: new Map(),
    uses: [],
    object: Buffer.from("code"),
  });
}

const opened = (text: string) => Interface.trusting(written(parseCore(text)));

test("a module comes back as it went in", () => {
  const stored = Interface.trusting(written(sample));
  const back = { ...stored.module(), imports: sample.imports, specialisations: sample.specialisations };
  expect(printCore(back)).toBe(printCore(sample));
  expect(lint(back)).toEqual([]);
  expect(stored.entry(Kind.table, "fixities")).toEqual({ "+": [6, "left"], "é\ud800": null });
  expect(stored.object.toString()).toBe("code");
});

test("a fingerprint ignores places, the numbers of local names, and other declarations", () => {
  const twice = "twice :: Int# -> Int# = \\x -> case +# x x as y of { _ -> y }\n";
  const before = opened(`module A\n${twice}`);
  const moved = opened(`module A\n\nother :: Int# -> Int# = \\x -> case x as y of { _ -> y }\n\n${twice}`);
  const edited = opened(`module A\n${twice.replace("+#", "*#")}`);
  const of = (module: Interface) =>
    [Kind.signature, Kind.value].map((kind) => module.file.fingerprint(kind, "A.twice"));
  expect(of(moved)).toEqual(of(before));
  expect(of(edited)[0]).toBe(of(before)[0]);
  expect(of(edited)[1]).not.toBe(of(before)[1]);
});

test("an importer depends on a body only once it has read it", () => {
  const environment = new RecordingEnvironment(new Scope("Main", [Interface.trusting(written(sample))], null));
  const kinds = () => environment.uses.map(([kind]) => kind);
  const ones = environment.lookup("Sample.ones");
  expect(ones?.binder.pragmas?.unfolding?.arity).toBe(0);
  expect(kinds()).toEqual([Kind.signature]);
  expect(ones?.value?.kind).toBe("letrec");
  expect(ones?.binder.pragmas?.unfolding?.value.kind).toBe("construct");
  expect(kinds()).toEqual([Kind.signature, Kind.value, Kind.unfolding]);
  expect(environment.rulesFor("Base.++")).toHaveLength(1);
  expect(environment.typeOfConstructor("Sample.Cons")?.name).toBe("Sample.List");
});

test("no damaged file is taken for an interface", () => {
  const bytes = written(sample);
  const place = fc.nat(bytes.length - 1);
  const flipped = fc
    .uniqueArray(place, { minLength: 1, maxLength: 4 })
    .chain((places) =>
      fc
        .integer({ min: 1, max: 255 })
        .map((mask) => Buffer.from(bytes.map((byte, at) => (places.includes(at) ? byte ^ mask : byte)))),
    );
  const cut = fc
    .tuple(place, fc.integer({ min: 1, max: bytes.length }))
    .map(([at, length]) => Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + length)]));
  const property = fc.property(fc.oneof(flipped, cut), (damaged) => {
    expect(Interface.verified(damaged)).toMatch(/^is (damaged|from another version)$/);
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.WHITTLE_FUZZ_RUNS ?? 2000) });
  expect(Interface.verified(bytes)).toBeInstanceOf(Interface);
});
