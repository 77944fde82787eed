/** What a plugin's own tests need. */
export { type CheckSettings, checkPass } from "./check-pass.ts";
export { bytesAllocated, coreDifference, meaningDifference } from "./compare.ts";
export { type Evaluation, evaluateProgram } from "./evaluator/evaluate.ts";
export { type CoreMatchers, coreMatchers } from "./matchers.ts";
export { type ProgramSettings, programs, randomProgram } from "./programs/arbitrary.ts";
