import type { PassContext } from "@whittle/core-ir";

export interface SpecialiseOptions {
  readonly afterRules: boolean;
  readonly maxSize: number;
  readonly maxFunctionArgumentSize: number;
  readonly maxGrowth: number;
}

export type Context = PassContext<SpecialiseOptions>;

export const optionsSchema = {
  type: "object",
  additionalProperties: false,
  properties: {
    afterRules: {
      description: "Rules have had their turn, so functions that rules or phases wait for may be copied too.",
      type: "boolean",
      default: false,
    },
    maxSize: {
      description: "The largest imported function, in nodes, that is copied for its dictionaries without a pragma.",
      type: "integer",
      minimum: 0,
      default: 3000,
    },
    maxFunctionArgumentSize: {
      description: "The largest function, in nodes, that is copied into a call for a known function argument.",
      type: "integer",
      minimum: 0,
      default: 200,
    },
    maxGrowth: {
      description: "How many nodes of copies one run may add to a module.",
      type: "integer",
      minimum: 0,
      default: 100000,
    },
  },
};
