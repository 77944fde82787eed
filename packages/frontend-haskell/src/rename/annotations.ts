/** The signatures, fixities and pragmas of one block of declarations, by the name that each is about. */
import type { Name } from "@whittle/core-ir";
import type { Problems } from "../syntax/problems.ts";
import { didYouMean } from "../syntax/suggestions.ts";
import type { Annotation, Fixity, Located, ValueBinder } from "../syntax/tree.ts";
import { appendTo, DEFAULT_FIXITY } from "./entities.ts";
import type { Scope } from "./scope.ts";
import { renameSignature } from "./types.ts";

type Kind = Annotation["kind"];
type OfKind<Wanted extends Kind> = Annotation & { readonly kind: Wanted };

const nouns: Readonly<Record<Kind, string>> = {
  signature: "type signature",
  defaultSignature: "default signature",
  specialise: "SPECIALISE pragma",
  fixity: "fixity declaration",
  inline: "inlining pragma",
  costCentre: "SCC pragma",
};

export class Annotations {
  private readonly byName = new Map<string, Annotation[]>();
  private readonly untaken: Set<Annotation>;

  constructor(annotations: readonly Annotation[], problems: Problems) {
    this.untaken = new Set(annotations);
    for (const annotation of annotations) {
      const { kind, target } = annotation;
      const earlier = this.byName.get(target.name)?.find((other) => other.kind === kind);
      if (earlier && (kind === "signature" || kind === "defaultSignature" || kind === "fixity")) {
        problems.add(
          target.span,
          `\`${target.name}\` already has a ${nouns[kind]}, at line ${earlier.target.span.line}.`,
        );
      }
      appendTo(this.byName, target.name, annotation);
    }
  }

  /** Gives those of one kind about one name, and notes that they have found what they are about. */
  take<Wanted extends Kind>(name: string, kind: Wanted): OfKind<Wanted>[] {
    const found =
      this.byName.get(name)?.filter((annotation): annotation is OfKind<Wanted> => annotation.kind === kind) ?? [];
    for (const annotation of found) this.untaken.delete(annotation);
    return found;
  }

  fixityOf(name: string): Fixity {
    return this.take(name, "fixity")[0]?.fixity ?? DEFAULT_FIXITY;
  }

  /** A binder under its new name, with all that is said about it. */
  binder(scope: Scope, written: Located, name: Name): ValueBinder {
    const [signature] = this.take(written.name, "signature");
    const [inlining] = this.take(written.name, "inline");
    return {
      name,
      span: written.span,
      signature: signature ? renameSignature(scope, signature.type) : null,
      inline: inlining?.inline ?? null,
      conlike: inlining?.conlike ?? false,
      specialisations: this.take(written.name, "specialise").map(({ type }) => renameSignature(scope, type)),
      costCentre: this.take(written.name, "costCentre")[0]?.label ?? null,
    };
  }

  remaining(): Annotation[] {
    return [...this.untaken];
  }

  /** `defined` lists the names that the block does define. */
  refuseRemaining(problems: Problems, defined: () => Iterable<string>): void {
    for (const { kind, target } of this.untaken) {
      if (problems.full) return;
      const suggestion = didYouMean(target.name, defined());
      problems.add(
        target.span,
        `The ${nouns[kind]} for \`${target.name}\` has no definition of \`${target.name}\` beside it.${suggestion}`,
      );
    }
  }
}
