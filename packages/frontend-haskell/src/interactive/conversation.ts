/**
 * The REPL's memory. Each input becomes a module that imports the earlier ones. Its file is the input and one more
 * line, which holds its `Circumstances`, so that compiling it needs no state.
 */

import type { Answer, Conversation, ConversationSettings, Request, Source } from "@whittle/driver";
import { INPUT_MODULE } from "../known-names.ts";
import { scanHeader } from "../syntax/index.ts";
import type { Import } from "../syntax/tree.ts";
import { readInput } from "./input.ts";

/** A character that no source can hold outside a comment. */
const MARK = "\n\0";

export const ANSWER_KEY = "interactive:answer";

export interface Circumstances {
  readonly name: string;
  readonly request: Request;
  readonly flags: readonly string[];
  readonly imports: readonly Import[];
  /** The modules of earlier inputs, the latest first. */
  readonly earlier: readonly string[];
  readonly loaded: string | null;
}

const TURN_FILE = /^Input'\d+\.hs$/;

/** Null for an ordinary source. */
export function splitTurn({
  file,
  text,
}: Source): { readonly typed: string; readonly circumstances: Circumstances } | null {
  const end = TURN_FILE.test(file) ? text.lastIndexOf(MARK) : -1;
  return end < 0 ? null : { typed: text.slice(0, end), circumstances: JSON.parse(text.slice(end + MARK.length)) };
}

export function converse(settings: ConversationSettings): Conversation {
  const { loaded: source, readFile } = settings;
  const header = source && scanHeader(source, { flags: settings.flags, readFile, report: () => undefined });
  const remembered = (imports: readonly Import[]) => imports.map((entry) => ({ ...entry, span: null }));
  const imports: Import[] = remembered(header?.imports ?? []);
  const earlier: string[] = [];
  let turns = 0;
  return {
    isUnfinished: (typed) => readInput("", typed, settings.flags).isUnfinished,
    turn(request, typed) {
      const { flags } = settings;
      const name = `${INPUT_MODULE}${++turns}`;
      const circumstances: Circumstances = { name, request, flags, imports, earlier, loaded: header?.name ?? null };
      return {
        file: `${name}.hs`,
        text: typed + MARK + JSON.stringify(circumstances),
        answer: (table) => table(ANSWER_KEY) as unknown as Answer,
        accept() {
          const written = readInput("", typed, flags).input?.module.imports.filter(({ span }) => span !== null);
          imports.push(...remembered(written ?? []));
          earlier.unshift(name);
        },
      };
    },
  };
}
