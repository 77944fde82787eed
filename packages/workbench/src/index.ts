/** Tools for those who write passes and tune pipelines. They use only the driver's public hooks. */
export type { Bench } from "./bench.ts";
export { bisect, type Culprit, describeCulprit } from "./bisect.ts";
export { type Explanation, explain } from "./explain/explain.ts";
export type { Note } from "./explain/notes.ts";
export { initPipeline, initPlugin } from "./init/init.ts";
export { type ReduceSettings, type Reduction, reduce } from "./reduce/reduce.ts";
export { report } from "./report/report.ts";
export { type Verdict, verify } from "./verify.ts";
