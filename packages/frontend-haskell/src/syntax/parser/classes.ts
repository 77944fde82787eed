/** Parses classes, instances and standalone deriving. */
import type {
  ClassDeclaration,
  FamilyDeclaration,
  FamilyInstance,
  FunctionBinding,
  InstanceDeclaration,
  InstanceHead,
  Located,
  MinimalFormula,
  Overlap,
  StandaloneDeriving,
  TypeInstance,
} from "../tree.ts";
import { BindingCollector } from "./bindings.ts";
import type { Cursor } from "./cursor.ts";
import { parseStrategy } from "./data.ts";
import { parseDataInstance, parseFamily, parseTypeInstance } from "./families.ts";
import { located } from "./names.ts";
import { parseMinimal } from "./pragmas.ts";
import {
  atForall,
  parseDeclarationHead,
  parseForall,
  parseOperatorType,
  parseOptionalContext,
  splitHead,
} from "./types.ts";

const overlaps: ReadonlyMap<string, Overlap> = new Map([
  ["OVERLAPPING", "overlapping"],
  ["OVERLAPPABLE", "overlappable"],
  ["OVERLAPS", "overlaps"],
  ["INCOHERENT", "incoherent"],
]);

function methodBindings(cursor: Cursor, collector: BindingCollector): FunctionBinding[] {
  return collector.finish().groups[0].bindings.filter((binding): binding is FunctionBinding => {
    if (binding.kind === "functionBinding" && !binding.strict) return true;
    cursor.problems.add(binding.span, "A method cannot be defined by a pattern binding.");
    return false;
  });
}

function parseDependency(cursor: Cursor): ClassDeclaration["dependencies"][number] {
  const variables = (): Located[] => {
    const names: Located[] = [];
    while (cursor.at("variable")) names.push(located(cursor.advance()));
    return names;
  };
  const from = variables();
  cursor.expect("->");
  return { from, to: variables() };
}

export function parseClass(cursor: Cursor): ClassDeclaration {
  const start = cursor.advance().span;
  const superclasses = parseOptionalContext(cursor);
  const { name, span, parameters } = parseDeclarationHead(cursor, "a class");
  if (parameters.length > 1 || (parameters.length === 0 && !cursor.has("NullaryTypeClasses"))) {
    cursor.require("MultiParamTypeClasses", `A class with ${parameters.length} parameters`, span);
  }
  if (cursor.at("|")) cursor.require("FunctionalDependencies", "A functional dependency");
  const dependencies = cursor.accept("|") ? cursor.separated(",", parseDependency) : [];
  const collector = new BindingCollector(cursor);
  const families: FamilyDeclaration[] = [];
  const familyDefaults: TypeInstance[] = [];
  let minimal: MinimalFormula | null = null;
  const parseMember = () => {
    const first = cursor.token.span;
    if (cursor.atWord("MINIMAL", "pragma")) {
      minimal = parseMinimal(cursor);
    } else if (cursor.accept("default")) {
      cursor.require("DefaultSignatures", "A default signature", first);
      collector.parseSignature("defaultSignature");
    } else if (cursor.at("type") || cursor.at("data")) {
      const sort = cursor.advance().kind === "type" ? "type" : "data";
      const isEquation = cursor.peek(cursor.distanceTo(({ kind }) => kind === "=")).kind === "=";
      if (!cursor.acceptWord("family") && sort === "type" && (cursor.accept("instance") || isEquation)) {
        familyDefaults.push(parseTypeInstance(cursor, first));
      } else {
        families.push(parseFamily(cursor, sort, first));
      }
    } else {
      collector.parseDeclaration();
    }
  };
  if (cursor.accept("where")) cursor.block(parseMember);
  const defaults = methodBindings(cursor, collector);
  const { annotations } = collector;
  return {
    kind: "class",
    span: cursor.spanFrom(start),
    name,
    parameters,
    superclasses,
    dependencies,
    methods: [],
    defaults,
    families,
    familyDefaults,
    minimal,
    annotations,
  };
}

function parseOverlap(cursor: Cursor): Overlap {
  const written = cursor.at("pragma") ? overlaps.get(cursor.token.text) : null;
  if (!written)
    return cursor.has("IncoherentInstances") ? "incoherent" : cursor.has("OverlappingInstances") ? "overlaps" : null;
  cursor.advance();
  cursor.closePragma();
  return written;
}

function parseInstanceHead(cursor: Cursor): InstanceHead {
  const start = cursor.token.span;
  const variables = atForall(cursor) ? parseForall(cursor) : [];
  const context = parseOptionalContext(cursor);
  const head = splitHead(cursor, parseOperatorType(cursor), "a class");
  return { span: cursor.spanFrom(start), variables, context, className: head.name, arguments: head.arguments };
}

export function parseInstance(cursor: Cursor): InstanceDeclaration {
  const start = cursor.advance().span;
  const overlap = parseOverlap(cursor);
  const head = parseInstanceHead(cursor);
  const collector = new BindingCollector(cursor);
  const familyInstances: FamilyInstance[] = [];
  const specialisations: InstanceHead[] = [];
  const parseMember = () => {
    const { kind, span } = cursor.token;
    if (cursor.atWord("SPECIALISE", "pragma") && cursor.peek(1).kind === "instance") {
      cursor.advance();
      cursor.advance();
      specialisations.push(parseInstanceHead(cursor));
      cursor.closePragma();
    } else if (kind === "type" || kind === "data" || kind === "newtype") {
      cursor.advance();
      cursor.accept("instance");
      familyInstances.push(
        kind === "type" ? parseTypeInstance(cursor, span) : parseDataInstance(cursor, kind === "newtype", span),
      );
    } else {
      collector.parseDeclaration();
    }
  };
  if (cursor.accept("where")) cursor.block(parseMember);
  const methods = methodBindings(cursor, collector);
  return {
    span: cursor.spanFrom(start),
    head,
    overlap,
    methods,
    familyInstances,
    specialisations,
    annotations: collector.annotations,
  };
}

export function parseStandaloneDeriving(cursor: Cursor): StandaloneDeriving {
  const start = cursor.advance().span;
  const strategy = parseStrategy(cursor);
  cursor.expect("instance", "`instance`, or more indentation if this belongs to the type above");
  cursor.require("StandaloneDeriving", "`deriving instance`", start);
  const overlap = parseOverlap(cursor);
  const head = parseInstanceHead(cursor);
  return { span: cursor.spanFrom(start), head, overlap, strategy };
}
