/** A pipeline file that has been read, and places in it. */
import type { Span } from "@whittle/core-ir";
import type { PipelineConfig } from "../contracts/pipeline.ts";
import { errorAt, WhittleError } from "../diagnostics/failure.ts";

export type Path = readonly (string | number)[];
export type Part = "key" | "value";

export interface Document {
  /** As the user would name it. Null for a preset, and for a pipeline given in code. */
  readonly file: string | null;
  /** Where its paths start. */
  readonly folder: string;
  readonly config: PipelineConfig;
  /** It ships with Whittle, and need not be held against the schema each time. */
  readonly trusted: boolean;
  /** The full paths of the files that it was made from. */
  readonly inputs: readonly string[];
  locate(path: Path, part: Part): Span | null;
}

export function documentOf(config: PipelineConfig, folder: string, trusted: boolean): Document {
  return { file: null, folder, config, trusted, inputs: [], locate: () => null };
}

export class Place {
  readonly document: Document;
  readonly path: Path;
  readonly #part: Part;

  constructor(document: Document, path: Path = [], part: Part = "value") {
    this.document = document;
    this.path = path;
    this.#part = part;
  }

  at(...path: Path): Place {
    return new Place(this.document, [...this.path, ...path]);
  }

  get key(): Place {
    return new Place(this.document, this.path, "key");
  }

  /** `edit[0].insert` */
  get trail(): string {
    return this.path
      .map((part, index) => (typeof part === "number" ? `[${part}]` : index ? `.${part}` : part))
      .join("");
  }

  refuse(message: string, cause?: unknown): WhittleError {
    const { file, locate } = this.document;
    const where = this.path.length > 0 ? ` (at ${this.trail})` : "";
    const [first, ...rest] = message.split("\n");
    const diagnostic = errorAt(file, locate(this.path, this.#part), [first + where, ...rest].join("\n"));
    return new WhittleError("usage", [diagnostic], cause);
  }
}
