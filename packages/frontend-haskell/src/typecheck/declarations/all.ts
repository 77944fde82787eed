/** Declares everything but the value bindings, in the order in which each step needs the ones before. */
import type { Span } from "@whittle/core-ir";
import type * as Syntax from "../../syntax/tree.ts";
import type { Checker } from "../checker.ts";
import type { ForeignImport } from "../output/tree.ts";
import type { ClassInstance, DataType } from "../types/entities.ts";
import { type Derived, deriveFromClause, deriveStandalone, inferContexts } from "./deriving.ts";
import { applyFamilyDefaults, declareFamilyInstance, type Enclosing } from "./families.ts";
import { declareForeignImport } from "./foreign.ts";
import type { PendingInstance } from "./instance-bodies.ts";
import { checkHead, convertHead, declareInstance } from "./instance-heads.ts";
import { declareSelectors, type Selector } from "./selectors.ts";
import { declareTypeGroup } from "./type-groups.ts";

/** What is left to check once the values have their types. */
export interface Declared {
  readonly instances: readonly PendingInstance[];
  readonly selectors: readonly Selector[];
  readonly foreignImports: readonly ForeignImport[];
  readonly specialisedInstances: readonly { instance: ClassInstance; head: Syntax.InstanceHead; span: Span }[];
}

/** The results of the checks that succeed. */
export function attemptEach<Item extends { readonly span: Span }, Result>(
  checker: Checker,
  items: readonly Item[],
  check: (item: Item) => Result | null,
): Result[] {
  return items.map((item) => checker.attempt(item.span, () => check(item))).filter((result) => result !== null);
}

/** Null if a fault would make the messages about the values misleading. */
export function declareAll(checker: Checker): Declared | null {
  const { module } = checker.renamed;
  const before = checker.errors.length;
  const definitions = new Map<DataType, Syntax.DataDefinition>();
  for (const group of module.typeGroups) {
    if (!declareTypeGroup(checker, group)) return null;
    for (const declaration of group) {
      const entity = checker.globals.entity(declaration.name);
      if (entity.sort === "data" && declaration.kind === "data") definitions.set(entity, declaration);
    }
  }
  let isComplete = true;
  const declareFamilies = (written: readonly Syntax.FamilyInstance[], enclosing: Enclosing | null): void => {
    const declared = attemptEach(checker, written, (instance) => {
      const dataType = declareFamilyInstance(checker, instance, enclosing);
      if (dataType && instance.kind === "dataInstance") definitions.set(dataType, instance);
      return instance;
    });
    isComplete &&= declared.length === written.length;
  };
  declareFamilies(module.familyInstances, null);
  const specialisedInstances: Declared["specialisedInstances"][number][] = [];
  const written = attemptEach(checker, module.instances, (declaration): PendingInstance => {
    const { span } = declaration.head;
    const head = convertHead(checker, declaration.head);
    checkHead(checker, head, span);
    const instance = declareInstance(checker, head, declaration.overlap, span);
    declareFamilies(declaration.familyInstances, head);
    applyFamilyDefaults(checker, head, declaration.familyInstances, span);
    for (const special of declaration.specialisations)
      specialisedInstances.push({ instance, head: special, span: special.span });
    return { instance, span, methods: declaration.methods, isDerived: false, wrapped: null };
  });
  if (!isComplete || written.length < module.instances.length) return null;

  const derived: Derived[] = [
    ...[...definitions].flatMap(([dataType, { deriving }]) =>
      attemptEach(checker, deriving, (clause) => deriveFromClause(checker, dataType, clause)),
    ),
    ...attemptEach(checker, module.derivings, (declaration) => deriveStandalone(checker, declaration)),
  ];
  checker.attempt(checker.top.site.span, () => inferContexts(checker, derived));
  const selectors = [...definitions].flatMap(([dataType, definition]) =>
    declareSelectors(checker, dataType, definition),
  );
  const foreignImports = attemptEach(checker, module.foreignImports, (declaration) =>
    declareForeignImport(checker, declaration),
  );
  return checker.errors.length > before
    ? null
    : { instances: [...written, ...derived], selectors, foreignImports, specialisedInstances };
}
