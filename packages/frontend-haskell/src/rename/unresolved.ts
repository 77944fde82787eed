/** Words the messages for a name that means nothing, or several things. */
import { moduleOf, unqualified } from "@whittle/core-ir";
import { needsExtension } from "../syntax/extensions.ts";
import { isConstructorName } from "../syntax/lexer/characters.ts";
import { didYouMean } from "../syntax/suggestions.ts";
import { type Entity, keyIn, keyOf, type Namespace } from "./entities.ts";
import { namesIn } from "./imports.ts";
import type { Scope } from "./scope.ts";

/** Names that programs often use without the import, and a module that has each. */
const usualHomes: Readonly<Record<string, string>> = {
  "Control.Monad":
    "when unless forM forM_ foldM foldM_ replicateM replicateM_ guard liftM liftM2 ap join forever void zipWithM zipWithM_ filterM mzero mplus MonadPlus >=>",
  "Data.List":
    "sort sortBy sortOn nub group groupBy intercalate intersperse transpose partition foldl' isPrefixOf isSuffixOf isInfixOf tails inits find unfoldr \\\\",
  "Data.Char": "ord chr isDigit isAlpha isAlphaNum isSpace isUpper isLower toUpper toLower digitToInt intToDigit",
  "Data.Maybe": "fromMaybe fromJust isJust isNothing catMaybes mapMaybe listToMaybe",
  "Data.IORef": "IORef newIORef readIORef writeIORef modifyIORef modifyIORef'",
  "Data.Ord": "comparing Down",
  "Data.Function": "on fix &",
  "Data.Kind": "Type Constraint",
  "Control.Applicative": "Alternative <|>",
  "System.Environment": "getArgs",
  "System.IO": "hFlush hPutStrLn hSetBuffering stdin stdout stderr",
  "Text.Printf": "printf",
};

export function describeAmbiguity(scope: Scope, written: string, meanings: readonly Entity[]): string {
  const lines = meanings.map((entity) => {
    const key = keyOf(entity);
    const isOwn = scope.globals.own.get(key) === entity;
    const imported = scope.globals.imports.find((source) => source.get(key)?.name === entity.name)?.declaration;
    const origin = isOwn
      ? `defined at line ${scope.globals.own.spans.get(key)?.line}`
      : `imported from ${imported?.module}`;
    return `\n  \`${isOwn ? scope.module.name : imported?.alias}.${unqualified(written)}\`, ${origin}`;
  });
  return `The name \`${written}\` is ambiguous. It could be${lines.join(", or")}.\nQualify it, or hide it in an import.`;
}

export function describeUnknown(scope: Scope, namespace: Namespace, written: string): string {
  if (written === "_") return "`_` is a hole: an expression is missing here.";
  const noun =
    namespace === "type" ? "type or class" : isConstructorName(unqualified(written)) ? "constructor" : "variable";
  const message = `The ${noun} \`${written}\` is not in scope.`;
  return scope.problems.full ? message : message + hint(scope, namespace, written);
}

function hint(scope: Scope, namespace: Namespace, written: string): string {
  const { globals } = scope;
  const qualifier = moduleOf(written);
  const name = unqualified(written);
  const key = keyIn(namespace, name);
  const sources = globals.sourcesFor(qualifier);
  if (sources.length === 0)
    return `\nNo module is imported as ${qualifier}.${didYouMean(qualifier, globals.qualifiers())}`;
  for (const imported of globals.imports) {
    const { alias, module, span, qualified } = imported.declaration;
    if (qualifier !== "" && qualifier !== alias) continue;
    if (imported.get(key)) return `\nIt is imported qualified: write \`${alias}.${name}\`.`;
    if (imported.exports.get(key) && (qualifier !== "" || !qualified))
      return `\nThe import of ${module} at line ${span?.line} leaves it out.`;
  }
  if (namespace === "type" && globals.meanings("value", written).length > 0 && isConstructorName(name)) {
    return `\n${needsExtension(`To use the constructor \`${written}\` as a type`, "DataKinds")}`;
  }
  if (name.endsWith("#") && !scope.has("MagicHash"))
    return `\n${needsExtension("A name that ends in `#`", "MagicHash")}`;
  if (name === "mdo" || name === "rec") return "\nWhittle does not support the extension RecursiveDo.";
  const home = Object.keys(usualHomes).find((module) => usualHomes[module].split(" ").includes(name));
  if (home && qualifier === "") return `\nThe module ${home} exports that name.`;
  const locals = namespace === "value" && qualifier === "" ? scope.values.names() : [];
  const names = [...locals, ...sources.flatMap((source) => namesIn(namespace, source.keys()))];
  const alike = names.filter(
    (other) => isConstructorName(other) === isConstructorName(name) || other.toLowerCase() === name.toLowerCase(),
  );
  return didYouMean(name, alike).replace(/`([^`]+)`/g, (_, other) => `\`${qualifier ? `${qualifier}.` : ""}${other}\``);
}
