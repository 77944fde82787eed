/** STG: Core made ready for a back end. */
export { isEvaluated, kindOf } from "./language/atoms.ts";
export type * from "./language/module.ts";
export type * from "./language/terms.ts";
export { type Prepared, prepareStg, type StgContext, stgSteps } from "./prepare.ts";
