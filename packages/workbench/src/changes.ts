/** What a pass did to a module, as lines of Core text. */
import { type Module, type Name, printBindings } from "@whittle/core-ir";
import { structuredPatch } from "diff";

export interface Change {
  readonly binding: Name;
  readonly before: string;
  readonly after: string;
}

/** The text of a binding that is absent on one side is empty. */
export function changedBindings(before: Module, after: Module): Change[] {
  const [old, current] = [before, after].map(
    ({ bindings }) => new Map(bindings.map((each) => [each.binder.name, each])),
  );
  // Both sides are written with the same short names, so that a new import does not show as a change.
  const both: Module = {
    ...after,
    bindings: [...before.bindings, ...after.bindings],
    imports: {
      values: [...before.imports.values, ...after.imports.values],
      types: [...before.imports.types, ...after.imports.types],
    },
  };
  const names = [...new Set([...old.keys(), ...current.keys()])].filter((name) => old.get(name) !== current.get(name));
  const [oldTexts, currentTexts] = [old, current].map((side) => {
    const bindings = names.flatMap((name) => side.get(name) ?? []);
    return new Map(printBindings(bindings, both).map((text, index) => [bindings[index].binder.name, `${text}\n`]));
  });
  return names
    .map((name) => ({ binding: name, before: oldTexts.get(name) ?? "", after: currentTexts.get(name) ?? "" }))
    .filter((change) => change.before !== change.after);
}

/** Comparing takes the product of the two lengths, so beyond this many differing lines the whole is replaced. */
const MOST_EDITS = 400;

/** Each line starts with a space, `-` or `+`. */
export function diffLines({ before, after }: Change, context: number): string[] {
  const patch = structuredPatch("", "", before, after, "", "", { context, maxEditLength: MOST_EDITS });
  if (patch) return patch.hunks.flatMap(({ lines }, index) => (index === 0 ? lines : [" …", ...lines]));
  const marked = (mark: string, text: string): string[] =>
    text
      .split("\n")
      .slice(0, -1)
      .map((line) => mark + line);
  return [...marked("-", before), ...marked("+", after)];
}
