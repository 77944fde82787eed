/** From a file to the text that the lexer reads: literate style, the pragmas at its top, and CPP. */
import type { Span } from "@whittle/core-ir";
import type { ScanContext, Source } from "@whittle/driver";
import { defaultExtensions, type Extensions, glasgowExtensions, switchExtension } from "../extensions.ts";
import { commentEnd } from "../lexer/characters.ts";
import { type Problems, spanAt } from "../problems.ts";
import { unliterate } from "./literate.ts";
import { type Preprocessed, preprocess } from "./preprocess.ts";

export interface PreparedSource extends Preprocessed {
  readonly file: string;
  readonly extensions: Extensions;
  readonly options: readonly string[];
}

interface Flag {
  readonly text: string;
  readonly span: Span | null;
}

export function prepareSource(source: Source, context: ScanContext, problems: Problems): PreparedSource {
  const given = context.flags.map((text) => ({ text, span: null }));
  let code: Preprocessed = {
    text: /\.lhs$/i.test(source.file) ? unliterate(source.text) : source.text,
    lineOrigins: null,
  };
  let flags: Flag[] = [...given, ...leadingFlags(code)];
  if (extensionsOf(flags, null).has("CPP")) {
    // Pragmas may stand under an #if, so they are read again.
    code = preprocess(
      { file: source.file, text: code.text },
      flags.map((flag) => flag.text),
      context,
    );
    flags = [...given, ...leadingFlags(code)];
  }
  const options = flags.map((flag) => flag.text);
  return { ...code, file: source.file, extensions: extensionsOf(flags, problems), options };
}

function extensionsOf(flags: readonly Flag[], problems: Problems | null): Extensions {
  const extensions = defaultExtensions();
  for (const { text, span } of flags) {
    if (text === "-cpp") extensions.add("CPP");
    if (text === "-fglasgow-exts") for (const name of glasgowExtensions) switchExtension(extensions, name);
    const refusal = text.startsWith("-X") ? switchExtension(extensions, text.slice(2)) : null;
    if (refusal) problems?.add(span, refusal);
    if (text === "-F") problems?.add(span, "Whittle does not run custom preprocessors (-F).");
  }
  return extensions;
}

/** The LANGUAGE and OPTIONS_GHC pragmas before the first token, with each extension as its `-X` flag. */
function leadingFlags({ text, lineOrigins }: Preprocessed): Flag[] {
  const flags: Flag[] = [];
  const skippable = /\s+|--.*|^#.*/my;
  let line = 0;
  let lineStart = 0;
  const spanOf = (offset: number, length: number): Span => {
    for (let end = text.indexOf("\n", lineStart); end >= 0 && end < offset; end = text.indexOf("\n", lineStart)) {
      line++;
      lineStart = end + 1;
    }
    return spanAt(lineOrigins?.[line] ?? line + 1, offset - lineStart + 1, length);
  };
  for (let position = 0; ; ) {
    skippable.lastIndex = position;
    if (skippable.test(text)) {
      position = skippable.lastIndex;
      continue;
    }
    const end = text.startsWith("{-", position) ? commentEnd(text, position) : -1;
    if (end < 0) return flags;
    const pragma = /^(\{-#\s*(LANGUAGE|OPTIONS_GHC|OPTIONS)\s)([\s\S]*)#-\}$/i.exec(text.slice(position, end));
    if (pragma) {
      const isLanguage = pragma[2].toUpperCase() === "LANGUAGE";
      const words = isLanguage ? /--.*|\{-[\s\S]*?-\}|^#.*|([^\s,]+)/gm : /((?:[^\s"]|"[^"]*")+)/g;
      for (const { 1: word, index } of pragma[3].matchAll(words)) {
        if (word === undefined) continue;
        const span = spanOf(position + pragma[1].length + index, word.length);
        flags.push({ text: isLanguage ? `-X${word}` : word.replace(/^"(.*)"$/, "$1"), span });
      }
    }
    position = end;
  }
}
