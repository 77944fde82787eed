/** `repl`: evaluates expressions and definitions as they are typed. */
import type { Commands } from "../invocation.ts";
import { runRepl } from "../repl/loop.ts";

export function addReplCommand(commands: Commands): void {
  commands.add("repl [file]", "evaluate expressions and definitions, with the file's names in scope", runRepl);
}
