/** STG: Core made ready for a back end. */
export { foreignStub } from "./foreign-stub.ts";
export { isEvaluated, kindOf } from "./language/atoms.ts";
export type * from "./language/module.ts";
export { canBeTried } from "./language/primops.ts";
export { printStg } from "./language/print.ts";
export type * from "./language/terms.ts";
export { stgPasses, stgPlugin as default, stgSteps } from "./plugin.ts";
export { type Prepared, prepareDefinition, prepareStg, type StgContext } from "./prepare.ts";
export { Block } from "./traverse/block.ts";
export { Rewriter } from "./traverse/rewriter.ts";
export { forEachExpression, forEachNested, forEachOperand } from "./traverse/walk.ts";
