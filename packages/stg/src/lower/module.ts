/** Lowers those bindings of a module that can be reached. */
import type { ForeignImport, ForeignType, Module, Name } from "@whittle/core-ir";
import { type Fact, type ImportedFacts, literalFact } from "../language/facts.ts";
import * as make from "../language/make.ts";
import type { StgModule } from "../language/module.ts";
import type { Atom, FunctionClosure, Kind } from "../language/terms.ts";
import { ExpressionLowering } from "./expressions.ts";
import { Globals } from "./globals.ts";
import { ConstructorTable, type TypeLookup } from "./layout.ts";

export interface Lowered {
  readonly module: StgModule;
  /** For the bindings that are another atom by a second name, and so have no definition. */
  readonly aliases: ReadonlyMap<Name, Fact>;
}

/**
 * Nothing imports the root of a program, so only what its entry reaches is kept. An importer of any other module may
 * inline its Core, and so may mention every binding.
 */
export function lowerModule(source: Module, declarations: TypeLookup, imported: ImportedFacts): Lowered {
  const ids = new make.Ids(0);
  const constructors = new ConstructorTable(declarations);
  const globals = new Globals(source.bindings, constructors, imported);
  for (const declaration of source.foreignImports) {
    globals.declareFunction(declaration.name, declaration.parameters.length + 1);
    globals.define(declaration.name, foreignFunction(declaration, ids));
  }

  const aliases = new Map<Name, Fact>();
  const roots = source.entry === null ? source.bindings.map(({ binder }) => binder.name) : [source.entry];
  for (const name of roots) {
    const atom = globals.atom(name);
    if (atom.kind === "global" && atom.name === name) continue;
    if (name === source.entry) globals.define(name, make.thunk(name, make.tail(make.evaluate(atom)), null));
    else aliases.set(name, aliasFact(atom));
  }
  for (const { name, origin, value, span } of globals.pending) {
    globals.define(name, new ExpressionLowering(globals, ids, origin).closures.topLevel(name, value, span));
  }

  const exported = new Set(
    source.entry === null ? [...roots, ...source.foreignImports.map(({ name }) => name)] : roots,
  );
  const module = {
    name: source.name,
    sourceFile: source.sourceFile,
    definitions: globals.definitions.map((each) => (exported.has(each.name) ? { ...each, exported: true } : each)),
    constructors: source.types.flatMap((type) =>
      type.kind === "data" ? type.constructors.map(({ name }) => constructors.get(name)) : [],
    ),
    foreignImports: source.foreignImports,
    entry: source.entry,
    idCount: ids.count,
    shapes: globals.shapes,
  };
  return { module, aliases };
}

function aliasFact(atom: Atom): Fact {
  if (atom.kind === "literal") return literalFact(atom);
  if (atom.kind === "nullary") return { kind: "nullary", name: atom.constructor.name };
  if (atom.kind === "global") return { kind: "alias", name: atom.name };
  throw new Error(`A top-level binding cannot stand for an atom of kind ${atom.kind}.`);
}

function foreignKind(type: ForeignType): Kind {
  if (type === "double" || type === "float") return type;
  return type === "bytes" ? "pointer" : "word";
}

function foreignFunction(declaration: ForeignImport, ids: make.Ids): FunctionClosure {
  const parameters = declaration.parameters.map((type) => ids.variable("argument", foreignKind(type)));
  const results = declaration.result === "void" ? [] : [ids.variable("result", foreignKind(declaration.result))];
  const body = make.bind(results, { kind: "foreign", declaration, arguments: parameters }, make.returning(results));
  return make.functionClosure(declaration.name, [...parameters, make.VOID], body, null);
}
