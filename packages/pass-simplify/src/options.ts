/** The simplifier's options, and their schema. */
import type { JsonSchema, Phase } from "@whittle/core-ir";

export interface SimplifyOptions {
  readonly phase: Phase;
  readonly inlineThreshold: number;
  readonly iterations: number;
  readonly growthLimit: number;
  readonly quick: boolean;
}

export const optionsSchema: JsonSchema = {
  type: "object",
  additionalProperties: false,
  properties: {
    phase: {
      description: "Which rules and INLINE pragmas are active. Wrappers are inlined from phase 1.",
      enum: ["gentle", 2, 1, 0],
      default: 0,
    },
    inlineThreshold: {
      description: "The code that inlining may add at one call. A call costs 10, and each argument 10 more.",
      type: "number",
      minimum: 0,
      default: 90,
    },
    iterations: {
      description: "How often at most each top-level binding is simplified in a row, while it still changes.",
      type: "integer",
      minimum: 1,
      default: 5,
    },
    quick: {
      description: "Stops at a binding once little is left to gain, and leaves the rest to a later run.",
      type: "boolean",
      default: false,
    },
    growthLimit: {
      description: "How many nodes inlining and rules may copy for each node of a binding before they are given up.",
      type: "number",
      minimum: 1,
      default: 100,
    },
  },
};
