/** Holds pipeline files and pass options against their schemas, and puts ajv's findings into plain words. */
import type { JsonSchema, Options } from "@whittle/core-ir";
import type { Ajv, ErrorObject } from "ajv";
import type { AnyPass } from "../contracts/plugin.ts";
import { messageOf, WhittleError } from "../diagnostics/failure.ts";
import { suggestion } from "../diagnostics/suggest.ts";
import { exactJson, type Memo } from "../files/memo.ts";
import { onDemand } from "../plugins/on-demand.ts";
import type { Registered } from "../plugins/registry.ts";
import { type Document, type Path, Place } from "./document.ts";
import { pipelineSchema } from "./schema.ts";

const MOST_PROBLEMS = 8;
const TYPE_WORDS: { readonly [type: string]: string } = {
  array: "a list",
  boolean: "true or false",
  integer: "a whole number",
  null: "null",
  number: "a number",
  object: "an object",
  string: "a string",
};

function pathOf(error: ErrorObject, data: unknown): Path {
  let inner = data;
  return error.instancePath
    .split("/")
    .slice(1)
    .map((part) => {
      const key = Array.isArray(inner) ? Number(part) : part.replaceAll("~1", "/").replaceAll("~0", "~");
      inner = (inner as Record<string | number, unknown>)[key];
      return key;
    });
}

function shown(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  return typeof value === "string" ? `"${value}"` : typeof value === "function" ? "a function" : String(value);
}

/** `noun` is what a key is called here: "key", or "option of simplify". */
function explain(error: ErrorObject, place: Place, noun: string): WhittleError {
  const { keyword, params, data } = error;
  switch (keyword) {
    case "additionalProperties": {
      const key: string = params.additionalProperty;
      const known = Object.keys(error.parentSchema?.properties ?? {});
      return place.at(key).key.refuse(`There is no ${noun} named "${key}".${suggestion(key, known)}`);
    }
    case "required":
      return place.refuse(`This needs "${params.missingProperty}".`);
    case "type": {
      const wanted = [params.type].flat().map((type: string) => TYPE_WORDS[type]);
      return place.refuse(`This must be ${wanted.join(" or ")}, not ${shown(data)}.`);
    }
    case "enum": {
      const allowed: unknown[] = params.allowedValues;
      const near = typeof data === "string" ? suggestion(data, allowed.map(String)) : "";
      const hint = near.startsWith(" Did") ? near : "";
      return place.refuse(`This must be one of ${allowed.map(shown).join(", ")}, not ${shown(data)}.${hint}`);
    }
    default:
      return place.refuse(`This ${error.message}.`);
  }
}

export class Validator {
  #ajv: Ajv | null = null;
  readonly #shape = pipelineSchema();

  readonly #memo: Memo;

  constructor(memo: Memo) {
    this.#memo = memo;
  }

  #problems(schema: JsonSchema, data: unknown): ErrorObject[] {
    const question = exactJson([schema, data]);
    const fits =
      question !== null && this.#memo.recall(["validate", question], () => this.#validate(schema, data).length === 0);
    return fits ? [] : this.#validate(schema, data);
  }

  #validate(schema: JsonSchema, data: unknown): ErrorObject[] {
    this.#ajv ??= new (onDemand("ajv").Ajv)({
      allErrors: true,
      verbose: true,
      strict: false,
      logger: false,
      meta: false,
      validateSchema: false,
      addUsedSchema: false,
      code: { optimize: false },
    });
    const validate = this.#ajv.compile(schema);
    return validate(data) ? [] : (validate.errors ?? []);
  }

  #refuse(errors: readonly ErrorObject[], data: unknown, place: Place, noun: string): void {
    if (errors.length === 0) return;
    const explained = errors.slice(0, MOST_PROBLEMS).map((it) => explain(it, place.at(...pathOf(it, data)), noun));
    throw new WhittleError(
      "usage",
      explained.flatMap((error) => error.diagnostics),
    );
  }

  checkShape(document: Document): void {
    const { config, trusted } = document;
    if (trusted) return;
    this.#refuse(this.#problems(this.#shape, config), config, new Place(document), "key");
  }

  /** Options come in parts, from several places, so one part need not have those that are required. */
  checkOptions({ entry: pass, plugin }: Registered<AnyPass>, options: Options, place: Place): void {
    if (!pass.options || place.document.trusted || Object.keys(options).length === 0) return;
    let problems: ErrorObject[];
    try {
      problems = this.#problems(pass.options, options);
    } catch (error) {
      const message = `The options schema of the pass ${pass.name} (plugin ${plugin}) is wrong: ${messageOf(error)}`;
      throw new WhittleError("internal", message, error);
    }
    const relevant = problems.filter((error) => error.keyword !== "required" || error.instancePath !== "");
    this.#refuse(relevant, options, place, `option of ${pass.name}`);
  }
}
