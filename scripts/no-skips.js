/** A vitest reporter that names the tests that were skipped, and fails the run for them if WHITTLE_NO_SKIP is set. */
export default class NoSkips {
  /** @param {readonly import("vitest/node").TestModule[]} modules */
  onTestRunEnd(modules) {
    const skipped = modules.flatMap((module) => [...module.children.allTests("skipped")]);
    if (process.argv.some((word) => /^(-t|--testNamePattern)/.test(word))) return;
    for (const test of skipped) process.stderr.write(`Skipped: ${test.fullName}\n`);
    if (skipped.length > 0 && process.env.WHITTLE_NO_SKIP) process.exitCode = 1;
  }
}
