/** The C preprocessor, as far as Haskell programs use it: conditionals, macros and includes. */
import { dirname, isAbsolute, join } from "node:path";
import type { Span } from "@whittle/core-ir";
import type { ScanContext, Source } from "@whittle/driver";
import { SyntaxFailure, spanAt } from "../problems.ts";
import { holds } from "./conditions.ts";
import { Macros, removeComments } from "./macros.ts";

const DEEPEST_INCLUDE = 64;
const MOST_INCLUDES = 1000;
const MOST_INCLUDED_CHARACTERS = 16_000_000;

const atMost = (major: number, minor: number): string => `((a)<${major}||(a)==${major}&&(b)<=${minor})`;

const predefined = [
  "__GLASGOW_HASKELL__ 900",
  "__GLASGOW_HASKELL_PATCHLEVEL1__ 2",
  "__WHITTLE__ 1",
  "linux_HOST_OS 1",
  "x86_64_HOST_ARCH 1",
  `MIN_VERSION_GLASGOW_HASKELL(a,b,c,d) ${atMost(9, 0)}`,
  `MIN_VERSION_base(a,b,c) ${atMost(4, 15)}`,
  `MIN_VERSION_array(a,b,c) ${atMost(0, 5)}`,
  `MIN_VERSION_containers(a,b,c) ${atMost(0, 6)}`,
  `MIN_VERSION_deepseq(a,b,c) ${atMost(1, 4)}`,
  `MIN_VERSION_mtl(a,b,c) ${atMost(2, 2)}`,
  `MIN_VERSION_transformers(a,b,c) ${atMost(0, 5)}`,
];

/** What programs take from the one header that comes with GHC. */
const machineHeader: Source = {
  file: "MachDeps.h",
  text: "#define WORD_SIZE_IN_BITS 64\n#define SIZEOF_HSINT 8\n#define SIZEOF_HSWORD 8\n#define SIZEOF_VOID_P 8",
};

export interface Preprocessed {
  readonly text: string;
  /** For each of its lines, the line of the module's file: for included text, that of the `#include`. */
  readonly lineOrigins: readonly number[] | null;
}

interface Conditional {
  readonly span: Span;
  active: boolean;
  /** An earlier branch was taken, or the whole stands in a branch that was not. */
  decided: boolean;
  sawElse: boolean;
}

export function preprocess(source: Source, flags: readonly string[], context: ScanContext): Preprocessed {
  const preprocessor = new Preprocessor(flags, context);
  preprocessor.macros.define(`__FILE__ ${JSON.stringify(source.file)}`);
  preprocessor.read(source, null, 0);
  return { text: preprocessor.output.join("\n"), lineOrigins: preprocessor.lineOrigins };
}

class Preprocessor {
  readonly macros = new Macros();
  readonly output: string[] = [];
  readonly lineOrigins: number[] = [];
  private readonly folders: string[] = [];
  private readonly context: ScanContext;
  private includes = 0;
  private includedCharacters = 0;

  constructor(flags: readonly string[], context: ScanContext) {
    this.context = context;
    for (const definition of predefined) this.macros.define(definition);
    for (const flag of flags) {
      const value = flag.slice(2);
      if (flag.startsWith("-D")) this.macros.define(value.includes("=") ? value.replace("=", " ") : `${value} 1`);
      else if (flag.startsWith("-U")) this.macros.remove(value);
      else if (flag.startsWith("-I")) this.folders.push(value);
    }
  }

  read(source: Source, includedAt: Span | null, depth: number): void {
    const lines = removeComments(source.text).split("\n");
    const place = (index: number): Span => includedAt ?? spanAt(index + 1, 1);
    const open: Conditional[] = [];
    for (let index = 0; index < lines.length; ) {
      const start = index;
      const active = open.at(-1)?.active ?? true;
      if (!isDirective(lines[index])) {
        while (index < lines.length && !isDirective(lines[index])) index++;
        if (!active) continue;
        this.output.push(this.macros.expand(lines.slice(start, index).join("\n"), (line) => place(start + line)));
        for (let line = start; line < index; line++) this.lineOrigins.push(place(line).line);
        continue;
      }
      let directive = lines[index++];
      while (directive.endsWith("\\") && index < lines.length) directive = directive.slice(0, -1) + lines[index++];
      const [, word, rest] = /^#\s*(\w*)([\s\S]*)$/.exec(directive) ?? [];
      if (this.conditional(word, rest.trim(), open, place(start)) || !active) continue;
      if (word === "include") this.include(rest.trim(), source, place(start), depth);
      else this.command(word, rest.trim(), place(start));
    }
    if (open.length > 0) throw new SyntaxFailure(open[open.length - 1].span, "This #if has no #endif.");
  }

  /** False if the directive is of another sort. */
  private conditional(word: string, rest: string, open: Conditional[], span: Span): boolean {
    const innermost = open.at(-1);
    if (word === "if" || word === "ifdef" || word === "ifndef") {
      const skipped = innermost?.active === false;
      const isDefined = this.macros.has(rest.split(/\W/)[0]);
      const active = !skipped && (word === "if" ? holds(rest, this.macros, span) : isDefined === (word === "ifdef"));
      open.push({ span, active, decided: skipped || active, sawElse: false });
      return true;
    }
    if (word !== "elif" && word !== "else" && word !== "endif") return false;
    if (!innermost) throw new SyntaxFailure(span, `This #${word} has no #if.`);
    if (word === "endif") {
      open.pop();
      return true;
    }
    if (innermost.sawElse) throw new SyntaxFailure(span, `This #${word} comes after the #else.`);
    innermost.sawElse = word === "else";
    innermost.active = !innermost.decided && (word === "else" || holds(rest, this.macros, span));
    innermost.decided ||= innermost.active;
    return true;
  }

  private command(word: string, rest: string, span: Span): void {
    if (word === "undef") this.macros.remove(rest);
    if (word === "error") throw new SyntaxFailure(span, `#error ${rest}`);
    if (word === "define" && !this.macros.define(rest)) throw new SyntaxFailure(span, "This #define names no macro.");
  }

  private include(operand: string, from: Source, span: Span, depth: number): void {
    const written = /^["<]/.test(operand) ? operand : this.macros.expand(operand, () => span);
    const name = /^["<]([^">]+)[">]/.exec(written)?.[1];
    if (name === undefined) throw new SyntaxFailure(span, 'An #include takes "file" or <file>.');
    if (depth >= DEEPEST_INCLUDE) {
      throw new SyntaxFailure(span, `Includes are nested more than ${DEEPEST_INCLUDE} deep, at ${name}.`);
    }
    let found: Source | null = null;
    for (const folder of [dirname(from.file), ...this.folders, "."]) {
      found ??= this.context.readFile(isAbsolute(name) ? name : join(folder, name));
    }
    if (name === machineHeader.file) found ??= machineHeader;
    if (!found) throw new SyntaxFailure(span, `The included file ${name} was not found.`);
    this.includedCharacters += found.text.length;
    if (++this.includes > MOST_INCLUDES || this.includedCharacters > MOST_INCLUDED_CHARACTERS) {
      const limit = `${MOST_INCLUDES} files and ${MOST_INCLUDED_CHARACTERS} characters`;
      throw new SyntaxFailure(span, `A module may include at most ${limit}.`);
    }
    this.read(found, span, depth + 1);
  }
}

/** Any other line with a `#` in front, such as the `#-}` that ends a pragma, is text. */
function isDirective(line: string): boolean {
  return /^#\s*(?:(?:if|ifdef|ifndef|elif|else|endif|define|undef|include|error|warning|line|pragma)\b|$)/.test(line);
}
