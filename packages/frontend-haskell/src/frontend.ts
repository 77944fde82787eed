/** The way from Haskell to Core: parse, rename, check types, desugar. */
import type { Frontend } from "@whittle/driver";
import { converse, splitTurn } from "./interactive/conversation.ts";
import { compileTurn, scanTurn } from "./interactive/turn.ts";
import { rename } from "./rename/index.ts";
import { headerOf, resultOf } from "./stages.ts";
import { parse, scanHeader } from "./syntax/index.ts";
import { typecheck } from "./typecheck/index.ts";

export const haskell: Frontend = {
  name: "haskell",
  extensions: [".hs", ".lhs"],

  scan(source, context) {
    const turn = splitTurn(source);
    if (turn) return scanTurn(source.file, turn.typed, turn.circumstances, context);
    const header = scanHeader(source, context);
    return header && headerOf(header);
  },

  compile(source, context) {
    const turn = splitTurn(source);
    if (turn) return compileTurn(source.file, turn.typed, turn.circumstances, context);
    const parsed = parse(source, context);
    const renamed = parsed && rename(parsed, context);
    const checked = renamed && typecheck(renamed, context);
    return renamed && checked && resultOf(renamed, checked, context);
  },

  converse,
};
