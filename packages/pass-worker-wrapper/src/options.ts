import type { PassContext } from "@whittle/core-ir";

export interface WorkerWrapperOptions {
  readonly maxWorkerArguments: number;
  readonly maxResults: number;
  readonly tinySize: number;
}

export type Context = PassContext<WorkerWrapperOptions>;

export const optionsSchema = {
  type: "object",
  additionalProperties: false,
  properties: {
    maxWorkerArguments: {
      description: "Unboxing stops here: more arguments than registers cost more moves than the box saves.",
      type: "integer",
      minimum: 1,
      default: 10,
    },
    maxResults: {
      description: "The most values that a worker returns in place of a constructor. 0 leaves results boxed.",
      type: "integer",
      minimum: 0,
      default: 8,
    },
    tinySize: {
      description: "A function of at most this many nodes that is not recursive is left whole, to be inlined.",
      type: "integer",
      minimum: 0,
      default: 12,
    },
  },
};
