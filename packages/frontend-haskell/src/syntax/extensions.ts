/** The language extensions: which are known, which are on from the start, and which turn on others. */
import { didYouMean } from "./suggestions.ts";

/** What GHC 9.0 turns on when no language is named, and the one part of Haskell 2010 that it then leaves out. */
const defaults = [
  "ImplicitPrelude",
  "MonomorphismRestriction",
  "StarIsType",
  "TraditionalRecordSyntax",
  "EmptyDataDecls",
  "ForeignFunctionInterface",
  "PatternGuards",
  "DoAndIfThenElse",
  "RelaxedPolyRec",
  "NondecreasingIndentation",
  "CUSKs",
  "DatatypeContexts",
] as const;

const optional = [
  "AllowAmbiguousTypes",
  "AutoDeriveTypeable",
  "BangPatterns",
  "BinaryLiterals",
  "BlockArguments",
  "CApiFFI",
  "ConstrainedClassMethods",
  "ConstraintKinds",
  "CPP",
  "DataKinds",
  "DefaultSignatures",
  "DeriveDataTypeable",
  "DeriveFoldable",
  "DeriveFunctor",
  "DeriveTraversable",
  "DerivingStrategies",
  "DisambiguateRecordFields",
  "EmptyCase",
  "EmptyDataDeriving",
  "ExistentialQuantification",
  "ExplicitForAll",
  "ExplicitNamespaces",
  "ExtendedDefaultRules",
  "FlexibleContexts",
  "FlexibleInstances",
  "FunctionalDependencies",
  "GADTs",
  "GADTSyntax",
  "GeneralizedNewtypeDeriving",
  "ImportQualifiedPost",
  "IncoherentInstances",
  "InstanceSigs",
  "KindSignatures",
  "LambdaCase",
  "LiberalTypeSynonyms",
  "MagicHash",
  "MonadFailDesugaring",
  "MonoLocalBinds",
  "MonoPatBinds",
  "MultiParamTypeClasses",
  "MultiWayIf",
  "NamedFieldPuns",
  "NPlusKPatterns",
  "NullaryTypeClasses",
  "NumericUnderscores",
  "OverlappingInstances",
  "OverloadedStrings",
  "PackageImports",
  "PolyKinds",
  "PostfixOperators",
  "RankNTypes",
  "RecordWildCards",
  "RoleAnnotations",
  "Safe",
  "ScopedTypeVariables",
  "StandaloneDeriving",
  "Strict",
  "StrictData",
  "Trustworthy",
  "TupleSections",
  "TypeApplications",
  "TypeFamilies",
  "TypeOperators",
  "TypeSynonymInstances",
  "UnboxedSums",
  "UnboxedTuples",
  "UndecidableInstances",
  "UndecidableSuperClasses",
  "UnicodeSyntax",
  "UnliftedFFITypes",
  "Unsafe",
  "ViewPatterns",
] as const;

export type Extension = (typeof defaults)[number] | (typeof optional)[number];

/** Those that are on, implied ones included. */
export type Extensions = ReadonlySet<Extension>;

/** GHC has these, and Whittle does not. */
const unsupported = [
  "AlternativeLayoutRule",
  "ApplicativeDo",
  "Arrows",
  "DeriveAnyClass",
  "DeriveGeneric",
  "DeriveLift",
  "DerivingVia",
  "DoRec",
  "DuplicateRecordFields",
  "GHCForeignImportPrim",
  "HexFloatLiterals",
  "ImplicitParams",
  "ImpredicativeTypes",
  "InterruptibleFFI",
  "LexicalNegation",
  "LinearTypes",
  "MonadComprehensions",
  "NamedWildCards",
  "NegativeLiterals",
  "NumDecimals",
  "OverloadedLabels",
  "OverloadedLists",
  "ParallelListComp",
  "PartialTypeSignatures",
  "PatternSynonyms",
  "QualifiedDo",
  "QuantifiedConstraints",
  "QuasiQuotes",
  "RebindableSyntax",
  "RecursiveDo",
  "StandaloneKindSignatures",
  "StaticPointers",
  "TemplateHaskell",
  "TemplateHaskellQuotes",
  "TransformListComp",
  "TypeFamilyDependencies",
  "TypeInType",
  "UnliftedNewtypes",
] as const;

export type UnsupportedExtension = (typeof unsupported)[number];

const otherSpellings: ReadonlyMap<string, Extension> = new Map([
  ["GeneralisedNewtypeDeriving", "GeneralizedNewtypeDeriving"],
  ["PatternSignatures", "ScopedTypeVariables"],
  ["PolymorphicComponents", "RankNTypes"],
  ["Rank2Types", "RankNTypes"],
  ["RecordPuns", "NamedFieldPuns"],
]);

const implications: Partial<Record<Extension, readonly Extension[]>> = {
  DeriveTraversable: ["DeriveFunctor", "DeriveFoldable"],
  ExistentialQuantification: ["ExplicitForAll"],
  FlexibleInstances: ["TypeSynonymInstances"],
  FunctionalDependencies: ["MultiParamTypeClasses"],
  GADTs: ["GADTSyntax", "MonoLocalBinds"],
  LiberalTypeSynonyms: ["ExplicitForAll"],
  MultiParamTypeClasses: ["ConstrainedClassMethods"],
  PolyKinds: ["KindSignatures"],
  RankNTypes: ["ExplicitForAll"],
  RecordWildCards: ["DisambiguateRecordFields"],
  ScopedTypeVariables: ["ExplicitForAll"],
  Strict: ["StrictData"],
  TypeFamilies: ["ExplicitNamespaces", "KindSignatures", "MonoLocalBinds"],
  TypeOperators: ["ExplicitNamespaces"],
};

/** Each as the changes that it makes to the defaults. */
const languages: ReadonlyMap<string, readonly string[]> = new Map([
  ["Haskell98", ["NPlusKPatterns", "DatatypeContexts"]],
  ["Haskell2010", ["DatatypeContexts", "NoNondecreasingIndentation"]],
]);

/** What `-fglasgow-exts` turns on. */
export const glasgowExtensions: readonly Extension[] = [
  "DeriveDataTypeable",
  "DeriveTraversable",
  "ExistentialQuantification",
  "FlexibleContexts",
  "FlexibleInstances",
  "FunctionalDependencies",
  "GeneralizedNewtypeDeriving",
  "KindSignatures",
  "LiberalTypeSynonyms",
  "MagicHash",
  "PostfixOperators",
  "RankNTypes",
  "ScopedTypeVariables",
  "StandaloneDeriving",
  "TypeOperators",
  "UnboxedTuples",
  "UnicodeSyntax",
  "UnliftedFFITypes",
];

const known: ReadonlySet<string> = new Set([...defaults, ...optional]);

function extensionNamed(name: string): Extension | undefined {
  return known.has(name) ? (name as Extension) : otherSpellings.get(name);
}

function isUnsupported(name: string): name is UnsupportedExtension {
  return (unsupported as readonly string[]).includes(name);
}

export function defaultExtensions(): Set<Extension> {
  return new Set(defaults);
}

/** Applies a word of a LANGUAGE pragma, such as `GADTs` or `NoImplicitPrelude`. Gives the reason if it cannot. */
export function switchExtension(extensions: Set<Extension>, name: string): string | null {
  const extension = extensionNamed(name);
  const changes = extension ? (implications[extension] ?? []) : languages.get(name);
  if (extension) extensions.add(extension);
  if (changes) {
    for (const change of changes) switchExtension(extensions, change);
    return null;
  }
  if (isUnsupported(name)) return `Whittle does not support the extension ${name}.`;
  const negated = name.startsWith("No") ? name.slice(2) : "";
  const removed = extensionNamed(negated);
  if (removed) extensions.delete(removed);
  if (removed || isUnsupported(negated)) return null;
  return `There is no extension ${name}.${didYouMean(name, known)}`;
}

export function needsExtension(construct: string, extension: Extension): string {
  return `${construct} needs the extension ${extension}.\nPut {-# LANGUAGE ${extension} #-} at the top of the file.`;
}
