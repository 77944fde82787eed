/** Turns parsed JSON into a module, and says where it is not one. */
import type { Module } from "../language/module.ts";
import { type Fields, FORMAT_VERSION, fieldOf, type Shape, shapes } from "./shapes.ts";

export class CoreJsonError extends Error {
  override readonly name = "CoreJsonError";
  /** The keys and positions that lead to the wrong value. */
  readonly path: readonly (string | number)[];

  constructor(message: string, path: readonly (string | number)[]) {
    super(message);
    this.path = path;
  }
}

type Plain = Readonly<Record<string, unknown>>;

const isPlain = (value: unknown): value is Plain =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const WHOLE = /^-?\d+$/;

class Reader {
  readonly #path: (string | number)[] = [];

  #refuse(message: string, ...further: string[]): never {
    throw new CoreJsonError(message, [...this.#path, ...further]);
  }

  #at(key: string | number, value: unknown, shape: Shape, around: Plain = {}): unknown {
    this.#path.push(key);
    const result = this.read(value, shape, around);
    this.#path.pop();
    return result;
  }

  #record(given: Plain, fields: Fields, start: Record<string, unknown>): Plain {
    for (const key of Object.keys(given)) {
      if (!Object.hasOwn(fields, key) && !Object.hasOwn(start, key))
        this.#refuse(`"${key}" is not one of ${Object.keys(fields).join(", ")}.`, key);
    }
    for (const [key, field] of Object.entries(fields)) {
      const { shape, optional, fallback } = fieldOf(field);
      if (given[key] !== undefined) start[key] = this.#at(key, given[key], shape, given);
      else if (!optional) this.#refuse(`This lacks "${key}".`);
      else if (fallback !== undefined) start[key] = fallback;
    }
    return start;
  }

  #literal(value: unknown, sort: unknown): bigint | number | string {
    if (sort === "string") return typeof value === "string" ? value : this.#refuse("This must be a string.");
    if (sort === "double" || sort === "float") {
      const isNumber = typeof value === "number" || (typeof value === "string" && /^(NaN|-?Infinity|-0)$/.test(value));
      if (!isNumber) this.#refuse('This must be a number, "NaN", "Infinity", "-Infinity" or "-0".');
      return sort === "float" ? Math.fround(Number(value)) : Number(value);
    }
    if (Number.isSafeInteger(value) || (typeof value === "string" && WHOLE.test(value))) return BigInt(value as string);
    return this.#refuse("This must be a whole number. Beyond 53 bits, write its digits as a string.");
  }

  read(value: unknown, shape: Shape, around: Plain): unknown {
    switch (shape.form) {
      case "string":
      case "boolean":
        return typeof value === shape.form ? value : this.#refuse(`This must be a ${shape.form}.`);
      case "count":
        return Number.isSafeInteger(value) && Number(value) >= 0
          ? value
          : this.#refuse("This must be a whole number, 0 or more.");
      case "literalValue":
        return this.#literal(value, around.sort);
      case "typeLiteralValue":
        return typeof value === "string" ? value : this.#literal(isPlain(value) ? value.digits : value, "integer");
      case "oneOf": {
        if (shape.values.includes(value as string)) return value;
        const allowed = shape.values.map((one) => JSON.stringify(one)).join(", ");
        return this.#refuse(`This must be ${shape.values.length > 1 ? "one of " : ""}${allowed}.`);
      }
      case "list":
        return Array.isArray(value)
          ? value.map((item, index) => this.#at(index, item, shape.inner))
          : this.#refuse("This must be a list.");
      case "nullable":
        return value === null ? null : this.read(value, shape.inner, around);
      case "named":
        return this.read(value, shapes[shape.name], around);
      default:
        if (!isPlain(value)) this.#refuse("This must be an object.");
        if (shape.form !== "union") return shape.form === "record" ? this.#record(value, shape.fields, {}) : value;
        if (typeof value.kind === "string" && Object.hasOwn(shape.cases, value.kind))
          return this.#record(value, shape.cases[value.kind], { kind: value.kind });
        return this.#refuse(`The kind must be one of ${Object.keys(shape.cases).join(", ")}.`, "kind");
    }
  }
}

/** Takes what `JSON.parse` gives. Throws a `CoreJsonError`. It does not lint. */
export function coreFromJson(json: unknown): Module {
  if (isPlain(json) && typeof json.format === "number" && json.format > FORMAT_VERSION) {
    throw new CoreJsonError(
      `This is format ${json.format}, from a later Whittle. This one reads up to ${FORMAT_VERSION}.`,
      ["format"],
    );
  }
  const { $schema: _schema, format: _format, ...module } = new Reader().read(json, shapes.module, {}) as Plain;
  return module as unknown as Module;
}
