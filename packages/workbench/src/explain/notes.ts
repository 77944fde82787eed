/** Turns the remarks of passes, and the allocations that remain, into notes on lines of the source. */
import { bindingGroups, type Module, stemOf, unqualified } from "@whittle/core-ir";
import type { Driver, RemarkEvent } from "@whittle/driver";
import { remainingAllocations } from "./allocations.ts";

export interface Note {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly outcome: "done" | "missed" | "allocates";
  /** Null for an allocation. */
  readonly pass: string | null;
  readonly kind: string;
  /** Null for what the source does not name. */
  readonly subject: string | null;
  readonly why: string | null;
}

/** Of Whittle's own rewrites, those that mean something at the source. The rest is tidying. A plugin's all count. */
const VERBS: Readonly<Record<string, string | undefined>> = {
  inline: "inlined",
  rule: "fused or rewrote",
  specialise: "specialised",
  "specialise-on-function": "specialised",
  "spec-constr": "specialised",
  unbox: "unboxed",
  "unbox-join-point": "unboxed the loop",
  "let-to-case": "evaluated at once",
  "float-out": "shared between calls",
  share: "shared",
};

const RULE_NAME = /"(.*)"/;
const WORD = /[\p{L}_][\p{L}\p{N}_']*#*|[-!#$%&*+./<=>?@\\^|~:]+/gu;

const sourceName = (name: string): string =>
  stemOf(unqualified(name)).replace(/(?<=.)\$(worker|specialised|shape|cast)\d*/g, "");

export class NoteTaker {
  readonly #notes = new Map<string, Note>();
  readonly #latest = new Map<string, Module>();
  readonly #files = new Map<string, string>();
  readonly #rules = new Map<string, Set<string>>();
  readonly #words = new Map<string, ReadonlySet<string>[]>();
  readonly #sources: Driver["sources"];

  constructor(driver: Driver) {
    this.#sources = driver.sources;
    const ours = new Set(
      driver.passes.filter(({ plugin }) => plugin.startsWith("@whittle/")).map(({ entry }) => entry.name),
    );
    driver.hooks.remark.tap("workbench", (remark) => this.#remark(remark, ours.has(remark.pass)));
    driver.hooks.afterPass.tap("workbench", ({ module }) => void this.#latest.set(module.name, module));
  }

  #remark({ file, moduleName, pass, outcome, kind, subject, why }: RemarkEvent, isOurs: boolean): void {
    this.#files.set(moduleName, file);
    if (!subject?.span || (isOurs && !VERBS[kind])) return;
    const { line, column } = subject.span;
    const name = sourceName(subject.name);
    if (isOurs && kind === "rule" && outcome === "done") {
      const key = [file, line, kind].join("\n");
      const rules = (this.#rules.get(key) ?? new Set<string>()).add(RULE_NAME.exec(why ?? "")?.[0] ?? name);
      this.#rules.set(key, rules);
      const reason = `the rule${rules.size > 1 ? "s" : ""} ${[...rules].join(", ")}`;
      this.#notes.set(key, { file, line, column, outcome, pass, kind, subject: null, why: reason });
      return;
    }
    const isWritten = this.#isWritten(name, file, line);
    if (isOurs && !isWritten && (kind === "inline" || outcome === "missed")) return;
    // The last word on a matter stands, except that what has been done cannot be missed any more.
    const key = [file, line, kind, name, kind === "unbox" ? why : ""].join("\n");
    if (this.#notes.get(key)?.outcome !== "done")
      this.#notes.set(key, {
        file,
        line,
        column,
        outcome,
        pass,
        kind,
        subject: isWritten || !isOurs ? name : null,
        why,
      });
  }

  /** Inlined code takes the line of its call, and the names inside it mean nothing to the reader of that line. */
  #isWritten(name: string, file: string, line: number): boolean {
    let lines = this.#words.get(file);
    lines ??= (this.#sources.read(file) ?? "").split("\n").map((text) => new Set(text.match(WORD)));
    this.#words.set(file, lines);
    return lines[line - 1]?.has(name) ?? false;
  }

  /** In the order of the source. */
  notes(): Note[] {
    const notes = new Map(this.#notes);
    for (const module of this.#latest.values()) {
      const file = this.#files.get(module.name) ?? module.sourceFile ?? module.name;
      const loops = bindingGroups(module.bindings).flatMap(({ members, recursive }) => (recursive ? members : []));
      for (const { span, inLoop, ...allocation } of remainingAllocations(
        module,
        new Set(loops.map(({ binder }) => binder.name)),
      )) {
        if (!span) continue;
        const { line, column } = span;
        const name = sourceName(allocation.name ?? "");
        const what = this.#isWritten(name, file, line) ? `${allocation.what} for ${name}` : allocation.what;
        const why = inLoop ? "in a loop" : null;
        notes.set([file, line, what].join("\n"), {
          file,
          line,
          column,
          outcome: "allocates",
          pass: null,
          kind: "allocation",
          subject: what,
          why,
        });
      }
    }
    const rank = ({ outcome }: Note): number => ["done", "missed", "allocates"].indexOf(outcome);
    return [...notes.values()].sort(
      (a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line || rank(a) - rank(b) || a.column - b.column,
    );
  }
}

export function describeNote({ outcome, pass, kind, subject, why }: Note): string {
  if (outcome === "allocates") return `allocates ${subject}${why ? `, ${why}` : ""}`;
  const verb = VERBS[kind] ?? `${pass}: ${kind}`;
  return `${outcome === "missed" ? "not " : ""}${verb}${subject ? ` ${subject}` : ""}${why ? `: ${why}` : ""}`;
}

/** For each file, the notes of each line. */
export function byLine(notes: readonly Note[]): Map<string, Map<number, Note[]>> {
  const files = new Map<string, Map<number, Note[]>>();
  for (const note of notes) {
    const lines = files.get(note.file) ?? new Map<number, Note[]>();
    files.set(note.file, lines.set(note.line, [...(lines.get(note.line) ?? []), note]));
  }
  return files;
}
