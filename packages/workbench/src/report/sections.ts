/** The four parts of the report. Whatever has the class `item` is kept or hidden by the search. */
import { unqualified } from "@whittle/core-ir";
import { type Change, diffLines } from "../changes.ts";
import { describeNote, type Note } from "../explain/notes.ts";
import { drawProcedure, type Procedure } from "./graph.ts";
import { html, type Markup } from "./html.ts";

export interface Step {
  /** Counts the runs of passes in the whole build, from 1. */
  readonly number: number;
  readonly title: string;
  readonly moduleName: string;
  readonly milliseconds: number;
  readonly size: number;
  readonly statistics: ReadonlyMap<string, number>;
  readonly changes: readonly Change[];
}

const rewritesOf = ({ statistics }: Step): number => [...statistics.values()].reduce((sum, count) => sum + count, 0);

export function pipelineSection(steps: readonly Step[]): Markup {
  const measures = [
    { of: (step: Step) => step.milliseconds, digits: 1, name: "time" },
    { of: (step: Step) => step.size, digits: 0, name: "size" },
    { of: rewritesOf, digits: 0, name: "rewrites" },
  ].map((measure) => ({ ...measure, most: Math.max(1, ...steps.map(measure.of)) }));
  const rows = steps.map((step) => {
    const kinds = [...step.statistics].sort((a, b) => b[1] - a[1]).map(([kind, count]) => `${kind} ${count}`);
    const bars = measures.map(
      ({ of, digits, name, most }) =>
        html`<td class="measure"><span class="bar ${name}" style="width:${((100 * of(step)) / most).toFixed(1)}%"></span><span>${of(step).toFixed(digits)}</span></td>`,
    );
    return html`<tr class="item"><td>${step.moduleName}</td><th scope="row"><a href="#core" data-step="${step.number}">${step.title}</a></th>${bars}<td class="kinds" title="${kinds.join(", ")}">${kinds.slice(0, 3).join(", ")}</td></tr>`;
  });
  return html`<table><thead><tr><th>Module</th><th>Pass</th><th>Time (ms)</th><th>Size after (nodes)</th><th>Rewrites</th><th>Most made</th></tr></thead><tbody>${rows}</tbody></table>`;
}

export function sourceSection(
  sources: ReadonlyMap<string, string>,
  notes: ReadonlyMap<string, ReadonlyMap<number, readonly Note[]>>,
): Markup {
  const files = [...sources].map(([file, text]) => {
    const rows = text
      .replace(/\n$/, "")
      .split("\n")
      .map((line, index) => {
        const own = (notes.get(file)?.get(index + 1) ?? []).map(
          (note) => html`<div class="${note.outcome}">${describeNote(note)}</div>`,
        );
        return html`<tr class="item"><td class="number">${index + 1}</td><td class="code">${line}</td><td class="notes">${own}</td></tr>`;
      });
    return html`<h2>${file}</h2><table class="source"><tbody>${rows}</tbody></table>`;
  });
  return html`${files}`;
}

const LINE_CLASSES: Readonly<Record<string, string>> = { "+": "added", "-": "removed" };

export function coreSection(steps: readonly Step[]): Markup {
  const options = steps.map(
    ({ number, moduleName, title, changes }) =>
      html`<option value="${number}">${moduleName}: ${title} (${changes.length})</option>`,
  );
  const changes = steps.flatMap((step) =>
    step.changes.map((change) => {
      const lines = diffLines(change, Number.MAX_SAFE_INTEGER).map(
        (line) => html`<span class="${LINE_CLASSES[line[0]] ?? ""}">${line}\n</span>`,
      );
      const fate = change.before === "" ? "made" : change.after === "" ? "dropped" : "changed";
      return html`<details class="item" data-step="${step.number}"><summary><b>${unqualified(change.binding)}</b> ${fate} by ${step.title} in ${step.moduleName}</summary><pre>${lines}</pre></details>`;
    }),
  );
  return html`<p><label>Pass <select id="step"><option value="">all</option>${options}</select></label></p>${changes}`;
}

export function graphSection(procedures: readonly Procedure[]): Markup {
  if (procedures.length === 0) return html`<p>This back end has no control-flow graph.</p>`;
  const drawn = procedures.map((procedure) => {
    const loops = procedure.blocks.filter((block) => block.isLoopHeader).length;
    return html`<details class="item"><summary><b>${procedure.name}</b> blocks: ${procedure.blocks.length}, loops: ${loops}</summary>${drawProcedure(procedure)}</details>`;
  });
  return html`<svg width="0" height="0" aria-hidden="true"><marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto"><path d="M0 0 8 4 0 8z"/></marker></svg>${drawn}`;
}
