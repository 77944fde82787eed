/** The command as a process: its exit status, closed pipes, and the thread with a large stack. */
import { Worker } from "node:worker_threads";
import { LARGE_THREAD, serveJobs } from "@whittle/driver";
import { distribution } from "@whittle/preset-default";
import { commandFile } from "./installation.ts";
import { main } from "./main.ts";
import { reportFailure } from "./terminal/report.ts";

const ON_LARGE_STACK = "--large-stack";

/** The usual stack is enough for nearly every program, and a thread takes time to start. So it is the second try. */
function onLargeStack(words: readonly string[]): Promise<number> {
  const thread = new Worker(commandFile, { argv: [ON_LARGE_STACK, ...words], resourceLimits: LARGE_THREAD });
  return new Promise((done, fail) => thread.on("exit", done).on("error", fail));
}

/** `beforeInterpreting` is called when a program has been compiled that will run inside this process. */
export async function start(words: readonly string[], beforeInterpreting?: () => void): Promise<void> {
  const hasLargeStack = words[0] === ON_LARGE_STACK;
  const fail = (error: unknown) => reportFailure(error, words.includes("--stack-trace"));
  // A plugin may throw from a timer or a promise, where no caller can catch it.
  process.on("uncaughtException", (error) => process.exit(fail(error)));
  const outcome = await main(hasLargeStack ? words.slice(1) : words, { hasLargeStack, beforeInterpreting });
  process.exitCode = outcome === "needs a large stack" ? await onLargeStack(words).catch(fail) : outcome;
  // Left to end by itself, Node would first give back its heap page by page.
  process.once("beforeExit", () => process.exit());
}

export function createWorker(): ReturnType<typeof serveJobs> {
  return serveJobs(distribution);
}
