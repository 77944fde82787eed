/** Writes a module as plain JSON data, and the JSON Schema of that form. */
import type { Module } from "../language/module.ts";
import type { Json } from "../language/pragmas.ts";
import type { JsonSchema } from "../pass/pass.ts";
import { type Fields, FORMAT_VERSION, fieldOf, type Shape, shapes } from "./shapes.ts";

function writeRecord(value: Readonly<Record<string, unknown>>, fields: Fields, start: Record<string, Json>): Json {
  for (const [key, field] of Object.entries(fields)) {
    const { shape, optional, fallback } = fieldOf(field);
    const given = value[key];
    const isUsual = given === undefined || given === fallback || (Array.isArray(given) && given.length === 0);
    if (!optional || !isUsual) start[key] = write(given, shape);
  }
  return start;
}

function write(value: unknown, shape: Shape): Json {
  const object = value as Readonly<Record<string, unknown>>;
  switch (shape.form) {
    case "literalValue":
      if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
      return typeof value !== "number" || Number.isFinite(value)
        ? Object.is(value, -0)
          ? "-0"
          : (value as Json)
        : String(value);
    case "typeLiteralValue":
      return typeof value === "string"
        ? value
        : Number.isSafeInteger(Number(value))
          ? Number(value)
          : { digits: String(value) };
    case "list":
      return (value as unknown[]).map((item) => write(item, shape.inner));
    case "nullable":
      return value === null ? null : write(value, shape.inner);
    case "named":
      return write(value, shapes[shape.name]);
    case "record":
      return writeRecord(object, shape.fields, {});
    case "union":
      return writeRecord(object, shape.cases[String(object.kind)], { kind: String(object.kind) });
    default:
      return value as Json;
  }
}

/** Ready for `JSON.stringify`. What has its usual value is left out. */
export function coreToJson(module: Module): Json {
  return write({ format: FORMAT_VERSION, ...module }, shapes.module);
}

function recordSchema(fields: Fields): JsonSchema {
  const entries = Object.entries(fields).map(([key, field]) => ({ key, ...fieldOf(field) }));
  return {
    type: "object",
    additionalProperties: false,
    required: entries.flatMap(({ key, optional }) => (optional ? [] : [key])),
    properties: Object.fromEntries(entries.map(({ key, shape }) => [key, schemaOf(shape)])),
  };
}

function schemaOf(shape: Shape): JsonSchema {
  switch (shape.form) {
    case "string":
    case "boolean":
      return { type: shape.form };
    case "count":
      return { type: "integer", minimum: 0 };
    case "anyObject":
      return { type: "object" };
    case "literalValue":
      return { anyOf: [{ type: "number" }, { type: "string" }] };
    case "typeLiteralValue":
      return { anyOf: [{ type: "integer" }, { type: "string" }, recordSchema({ digits: { form: "string" } })] };
    case "oneOf":
      return { enum: shape.values };
    case "list":
      return { type: "array", items: schemaOf(shape.inner) };
    case "nullable":
      return { anyOf: [{ type: "null" }, schemaOf(shape.inner)] };
    case "named":
      return { $ref: `#/definitions/${shape.name}` };
    case "record":
      return recordSchema(shape.fields);
    case "union":
      return {
        anyOf: Object.entries(shape.cases).map(([kind, fields]) =>
          recordSchema({ kind: { form: "oneOf", values: [kind] }, ...fields }),
        ),
      };
  }
}

/** The same is published as `@whittle/core-ir/core.schema.json`. */
export function coreJsonSchema(): JsonSchema {
  const definitions = Object.fromEntries(Object.entries(shapes).map(([name, shape]) => [name, schemaOf(shape)]));
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Whittle Core",
    $ref: "#/definitions/module",
    definitions,
  };
}
