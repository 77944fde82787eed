/** The JSON Schema of a pipeline file. */
import type { JsonSchema } from "@whittle/core-ir";
import type { AnyPass } from "../contracts/plugin.ts";

const text = { type: "string", minLength: 1 };
const steps = { type: "array", items: { $ref: "#/definitions/step" } };

function closed(properties: { readonly [key: string]: JsonSchema }, required: readonly string[] = []): JsonSchema {
  return { type: "object", properties, required, additionalProperties: false };
}

/**
 * Given the registered passes, it also holds their names and options, for an editor to complete. Without them it holds
 * the shape alone: the driver checks that before it loads the plugins that a file names.
 */
export function pipelineSchema(passes: readonly AnyPass[] | null = null): JsonSchema {
  const passName: JsonSchema = passes ? { enum: passes.map((pass) => pass.name) } : text;
  const options = Object.fromEntries(
    (passes ?? []).map((pass) => [pass.name, { description: pass.summary ?? "", ...pass.options }]),
  );
  const choices = {
    extends: { description: "A preset, a file or a package.", type: ["string", "null"], examples: ["O0", "O1", "O2"] },
    options: {
      description: "Options for every use of a pass.",
      type: "object",
      properties: options,
      additionalProperties: { type: "object" },
    },
    edit: {
      description: "Changes to the steps that are extended.",
      type: "array",
      items: { $ref: "#/definitions/edit" },
    },
    pipeline: { description: "The whole list of Core passes.", ...steps },
    backendPipeline: { description: "The whole list of passes of the later stages.", ...steps },
  };
  const repeat = closed({ atMost: { type: "integer", minimum: 1, maximum: 1000 }, steps }, ["steps"]);
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Whittle pipeline",
    ...closed({
      $schema: { type: "string" },
      ...choices,
      plugins: {
        description: "Paths from this file, or package names; [name, options] too.",
        type: "array",
        items: { type: ["string", "array", "object"], minLength: 1, minItems: 1, maxItems: 2 },
      },
      overrides: {
        description: "Other choices for some modules.",
        type: "array",
        items: closed({ modules: { type: ["string", "array"], minLength: 1, items: text }, ...choices }, ["modules"]),
      },
      backend: { description: "The back end.", ...text, examples: ["ncg", "bytecode"] },
    }),
    definitions: {
      step: {
        type: ["string", "object"],
        ...(passes ? { anyOf: [passName, { type: "object" }] } : {}),
        properties: { ...options, repeat },
        additionalProperties: { type: ["object", "null"] },
      },
      edit: closed({
        insert: { $ref: "#/definitions/step" },
        before: passName,
        after: passName,
        at: { enum: ["start", "end"] },
        remove: passName,
      }),
    },
  };
}
