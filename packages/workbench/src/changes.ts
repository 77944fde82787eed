/** What a pass did to a module, as lines of Core text. */
import { type Binding, type Module, type Name, printBinding } from "@whittle/core-ir";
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
  const text = (binding: Binding | undefined): string => (binding ? `${printBinding(binding, after.name)}\n` : "");
  return [...new Set([...old.keys(), ...current.keys()])]
    .filter((name) => old.get(name) !== current.get(name))
    .map((name) => ({ binding: name, before: text(old.get(name)), after: text(current.get(name)) }))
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
