/** Draws a procedure's blocks in the order of its machine code. Forward edges bend right, and back edges left. */
import { html, type Markup } from "./html.ts";

/** What a back end gives for the dump form `graph`. */
export interface Procedure {
  readonly name: string;
  readonly blocks: readonly {
    readonly label: number;
    readonly lines: readonly string[];
    readonly successors: readonly number[];
    readonly frequency: number | null;
    readonly loopDepth: number;
    readonly isLoopHeader: boolean;
  }[];
}

const [LINE, GAP, MARGIN, WIDTH] = [15, 18, 90, 560];
const LONGEST_LINE = 76;

export function drawProcedure({ name, blocks }: Procedure): Markup {
  const places = new Map<number, { top: number; bottom: number; position: number }>();
  let height = 4;
  for (const [position, { label, lines }] of blocks.entries()) {
    places.set(label, { top: height, bottom: height + (lines.length + 1) * LINE + 10, position });
    height += (lines.length + 1) * LINE + 10 + GAP;
  }
  const hottest = Math.max(1, ...blocks.map(({ frequency }) => frequency ?? 0));
  const drawn = blocks.map(({ label, lines, successors, frequency, loopDepth, isLoopHeader }) => {
    const { top = 0, bottom = 0, position = 0 } = places.get(label) ?? {};
    const edges = [...new Set(successors)].map((target) => {
      const to = places.get(target) ?? { top, position };
      if (to.position === position + 1) return html`<path class="edge" d="M${MARGIN + 40} ${bottom} V${to.top}"/>`;
      const isBack = to.position <= position;
      const x = isBack ? MARGIN : MARGIN + WIDTH;
      const bend = x + (isBack ? -1 : 1) * Math.min(MARGIN + 15, 25 + 8 * Math.abs(to.position - position));
      return html`<path class="edge ${isBack ? "back" : ""}" d="M${x} ${bottom - 8} C${bend} ${bottom - 8} ${bend} ${to.top + 10} ${x} ${to.top + 10}"/>`;
    });
    const facts = [
      `b${label}`,
      frequency === null ? "" : `frequency ${frequency.toPrecision(3)}`,
      loopDepth > 0 ? `${isLoopHeader ? "head of" : "in"} loop, depth ${loopDepth}` : "",
    ];
    const text = lines.map(
      (line, index) =>
        html`<text x="${MARGIN + 10}" y="${top + (index + 2) * LINE}">${line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line}</text>`,
    );
    return html`<rect class="block ${loopDepth > 0 ? "loop" : ""}" x="${MARGIN}" y="${top}" width="${WIDTH}" height="${bottom - top}" rx="4"/>
<rect class="heat" x="${MARGIN}" y="${top}" width="${((WIDTH * (frequency ?? 0)) / hottest).toFixed(1)}" height="3"/>
<text class="title" x="${MARGIN + 10}" y="${top + LINE}">${facts.filter(Boolean).join(" · ")}</text>${text}${edges}`;
  });
  return html`<svg role="img" aria-label="The blocks of ${name}" width="${WIDTH + 2 * MARGIN}" height="${height}">${drawn}</svg>`;
}
