/** Remembers from what each step of set-up was last done, and keeps two set-ups from working at once. */
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { root } from "./workspace.js";

const folder = join(root, ".whittle", "setup");
const LOCK_POLL_MILLISECONDS = 200;

/** @param {string} name */
export function readStamp(name) {
  const file = join(folder, name);
  return existsSync(file) ? readFileSync(file, "utf8") : null;
}

/**
 * @param {string} name
 * @param {string} key
 */
export function writeStamp(name, key) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), key);
}

/**
 * The stamp is cleared first, so a step that is cut short is done again.
 * @param {string} name
 * @param {string} key
 * @param {string} output
 * @param {() => unknown} work
 */
export async function step(name, key, output, work) {
  if (readStamp(name) === key && existsSync(output)) return;
  writeStamp(name, "");
  await work();
  writeStamp(name, key);
}

/** @param {number} pid */
function isRunning(pid) {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** @param {() => Promise<void>} work */
export async function exclusively(work) {
  const lock = join(folder, "lock");
  mkdirSync(folder, { recursive: true });
  for (;;) {
    try {
      writeFileSync(lock, `${process.pid}`, { flag: "wx" });
      break;
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EEXIST") throw error;
      await setTimeout(LOCK_POLL_MILLISECONDS);
      if (!isRunning(Number(readStamp("lock")))) rmSync(lock, { force: true });
    }
  }
  try {
    await work();
  } finally {
    rmSync(lock, { force: true });
  }
}
