/** The state of renaming one module: what each name means at the place being renamed. */
import { moduleOf, type Name, type Span } from "@whittle/core-ir";
import { type Extension, needsExtension } from "../syntax/extensions.ts";
import type { Problems } from "../syntax/problems.ts";
import type { Fixity, Located, Module } from "../syntax/tree.ts";
import { oversizedTuple } from "./built-in.ts";
import { DEFAULT_FIXITY, type Entity, type Namespace } from "./entities.ts";
import type { Globals } from "./globals.ts";
import { describeAmbiguity, describeUnknown } from "./unresolved.ts";

/** What a name resolves to, be it local or top-level. */
export interface Resolved {
  readonly name: Name;
  readonly fixity: Fixity;
}

export interface Local extends Resolved {
  /** Binders are numbered in the order in which they are met. */
  readonly suffix: number;
}

/** Nested scopes as one map, with a log of what to undo on leaving each. */
export class Locals {
  private readonly current = new Map<string, Local>();
  private readonly shadowed: { readonly written: string; readonly previous: Local | undefined }[] = [];

  get(written: string): Local | undefined {
    return this.current.get(written);
  }

  names(): Iterable<string> {
    return this.current.keys();
  }

  set(written: string, local: Local): void {
    this.shadowed.push({ written, previous: this.current.get(written) });
    this.current.set(written, local);
  }

  get height(): number {
    return this.shadowed.length;
  }

  unwind(height: number): void {
    for (let index = this.shadowed.length - 1; index >= height; index--) {
      const { written, previous } = this.shadowed[index];
      if (previous) this.current.set(written, previous);
      else this.current.delete(written);
    }
    this.shadowed.length = height;
  }
}

export interface Mark {
  readonly values: number;
  readonly types: number;
}

export class Scope {
  readonly module: Module;
  readonly globals: Globals;
  readonly problems: Problems;
  readonly values = new Locals();
  readonly types = new Locals();
  /** The locals and the module's own variables that were named, for dependency analysis. */
  readonly mentions: (Local | Entity)[] = [];
  /** The same for types, and for constructors that are used as types. */
  readonly typeMentions: Name[] = [];
  nextSuffix = 1;

  constructor(module: Module, globals: Globals, problems: Problems) {
    this.module = module;
    this.globals = globals;
    this.problems = problems;
  }

  has(extension: Extension): boolean {
    return this.module.extensions.has(extension);
  }

  require(extension: Extension, construct: string, span: Span): void {
    if (!this.has(extension)) this.problems.add(span, needsExtension(construct, extension));
  }

  enter(): Mark {
    return { values: this.values.height, types: this.types.height };
  }

  /** Forgets what was bound since `enter`, and passes a result through. */
  leave<Result>(mark: Mark, result: Result): Result {
    this.values.unwind(mark.values);
    this.types.unwind(mark.types);
    return result;
  }

  fresh(stem: string, fixity = DEFAULT_FIXITY): Local {
    const suffix = this.nextSuffix++;
    return { name: `${stem}%${suffix}`, fixity, suffix };
  }

  /** Binds a name. It is an error if it was already bound since `nextSuffix` was `since`. */
  bind(locals: Locals, { name, span }: Located, since: number, fixity = DEFAULT_FIXITY): Name {
    if ((locals.get(name)?.suffix ?? 0) >= since) this.problems.add(span, `\`${name}\` is bound more than once here.`);
    const local = this.fresh(name, fixity);
    locals.set(name, local);
    return local.name;
  }

  /** The Core name of one of the module's own definitions. */
  qualify(name: string): Name {
    return `${this.module.name}.${name}`;
  }

  /** Reports a name that means nothing, or several things, and then gives null. */
  global(namespace: Namespace, { name, span }: Located): Entity | null {
    const meanings = this.globals.meanings(namespace, name);
    if (name[0] === "(" && name[1] === ",") this.checkTupleSize(name.length - 1, span);
    if (meanings.length === 1) return meanings[0];
    if (this.problems.full) return null;
    this.problems.add(
      span,
      meanings.length > 1 ? describeAmbiguity(this, name, meanings) : describeUnknown(this, namespace, name),
    );
    return null;
  }

  /** After an error it gives the name as written, so that renaming goes on to find others. */
  value(written: Located): Resolved {
    const local = this.values.get(written.name);
    const resolved = local ?? this.global("value", written);
    if (resolved && (local || this.globals.own.variables.has(resolved.name))) this.mentions.push(resolved);
    return resolved ?? { name: written.name, fixity: DEFAULT_FIXITY };
  }

  checkTupleSize(size: number, span: Span): void {
    const refusal = oversizedTuple(size);
    if (refusal) this.problems.add(span, refusal);
  }

  /** For a place where a name is defined. */
  refuseQualified({ name, span }: Located): void {
    if (name.includes(".") && moduleOf(name) !== "")
      this.problems.add(span, `The qualified name \`${name}\` cannot be defined.`);
  }
}
