/** Lays text out within a width: a group goes on one line if it fits, and otherwise breaks at each of its spaces. */
export type Document = string | Group | typeof BREAK;

interface Group {
  readonly parts: readonly Document[];
  readonly indent: number;
  /** Its length on one line. */
  readonly width: number;
}

/** A space, or a new line if its group does not fit. */
export const BREAK = null;

const WIDTH = 110;
/** Deeper nesting is not indented further, so that the text stays linear in the size of the term. */
const DEEPEST_INDENT = 70;

const widthOf = (part: Document): number => (part === BREAK ? 1 : typeof part === "string" ? part.length : part.width);

/** `indent` applies to the lines that start inside the group. */
export function group(parts: readonly Document[], indent = 0): Document {
  return { parts, indent, width: parts.reduce((sum: number, part) => sum + widthOf(part), 0) };
}

export function separated(items: readonly Document[], ...separator: readonly Document[]): Document[] {
  return items.flatMap((item, index) => (index === 0 ? [item] : [...separator, item]));
}

export function render(document: Document): string {
  const output: string[] = [];
  const pending = [{ part: document, indent: 0, flat: false }];
  let column = 0;
  let lineIndent = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { part, indent, flat } = next;
    if (part === BREAK && !flat) {
      column = lineIndent = Math.min(indent, DEEPEST_INDENT);
      output.push(`\n${" ".repeat(column)}`);
    } else if (part === BREAK || typeof part === "string") {
      output.push(part ?? " ");
      column += widthOf(part);
    } else {
      const inner = { indent: Math.max(2, lineIndent + part.indent), flat: flat || column + part.width <= WIDTH };
      for (let index = part.parts.length - 1; index >= 0; index--) pending.push({ part: part.parts[index], ...inner });
    }
  }
  return output.join("");
}
