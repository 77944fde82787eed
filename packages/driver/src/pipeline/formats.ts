/** Parses the text of a pipeline file, and keeps the way back from each value to its place in the text. */
import type { Node as JsonNode, ParseError } from "jsonc-parser";
import { messageOf } from "../diagnostics/failure.ts";
import { onDemand } from "../plugins/on-demand.ts";
import type { Part, Path } from "./document.ts";

export interface Stretch {
  readonly offset: number;
  readonly length: number;
}

export interface Parsed {
  readonly value: unknown;
  /** The place of the value at a path, or of the nearest one around it. */
  find(path: Path, part: Part): Stretch | null;
}

export class SyntaxFault extends Error {
  readonly stretch: Stretch;

  constructor(message: string, stretch: Stretch = { offset: 0, length: 1 }) {
    super(message);
    this.stretch = stretch;
  }
}

function refuseRepeatedKeys(node: JsonNode): void {
  const seen = new Set<string>();
  for (const child of node.children ?? []) {
    const key = child.type === "property" ? child.children?.[0] : undefined;
    if (key && seen.has(key.value)) throw new SyntaxFault(`The key "${key.value}" stands twice.`, key);
    if (key) seen.add(key.value);
    refuseRepeatedKeys(child);
  }
}

/** With comments and trailing commas. */
export function parseJson(text: string): Parsed {
  const { parseTree, getNodeValue, findNodeAtLocation, printParseErrorCode } = onDemand("jsonc-parser");
  const errors: ParseError[] = [];
  const root = parseTree(text.replace(/^#!/, "//"), errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) {
    const words = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&");
    throw new SyntaxFault(`This is not JSON: ${words.toLowerCase()}.`, errors[0]);
  }
  if (root) refuseRepeatedKeys(root);
  const find = (path: Path, part: Part): Stretch | null => {
    const node = root && findNodeAtLocation(root, [...path]);
    if (!node) return path.length > 0 ? find(path.slice(0, -1), "value") : null;
    return (part === "key" && node.parent?.type === "property" && node.parent.children?.[0]) || node;
  };
  return { value: root ? getNodeValue(root) : null, find };
}

export function parseYaml(text: string): Parsed {
  const { parseDocument, isMap, isNode, isScalar } = onDemand("yaml");
  const document = parseDocument(text, { prettyErrors: false, logLevel: "error" });
  const [error] = document.errors;
  if (error) {
    const stretch = { offset: error.pos[0], length: error.pos[1] - error.pos[0] };
    throw new SyntaxFault(`This is not YAML: ${error.message}.`, stretch);
  }
  const find = (path: Path, part: Part): Stretch | null => {
    const parent = part === "key" ? document.getIn(path.slice(0, -1), true) : null;
    const pair = isMap(parent) ? parent.items.find(({ key }) => isScalar(key) && `${key.value}` === path.at(-1)) : null;
    const node = pair?.key ?? document.getIn(path, true);
    if (isNode(node) && node.range) return { offset: node.range[0], length: node.range[1] - node.range[0] };
    return path.length > 0 ? find(path.slice(0, -1), "value") : null;
  };
  try {
    return { value: document.toJS(), find };
  } catch (problem) {
    throw new SyntaxFault(`This is not YAML: ${messageOf(problem)}.`);
  }
}

/** A program has no places for its values. Its keys and strings, looked for in turn, nearly always lead there. */
export function guessInCode(text: string, value: unknown): Parsed {
  const find = (path: Path, part: Part): Stretch | null => {
    let inner = value;
    for (const step of path) inner = (inner as Record<string | number, unknown> | null | undefined)?.[step];
    let found: Stretch | null = null;
    for (const word of part === "value" ? [...path, inner] : path) {
      const offset: number =
        typeof word === "string" ? text.indexOf(word, found ? found.offset + found.length : 0) : -1;
      if (offset >= 0) found = { offset, length: `${word}`.length };
    }
    return found;
  };
  return { value, find };
}
