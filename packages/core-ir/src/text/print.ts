/** Writes a module as Core text, which `parseCore` reads back. Spans are not written. */
import type { ForeignImport, Module, Rule, TypeDeclaration } from "../language/module.ts";
import type { Binding } from "../language/terms.ts";
import { BREAK, type Document, group, render, separated } from "./layout.ts";
import { ExpressionPrinter, printActivation } from "./print-expression.ts";
import { ShortNames } from "./short-names.ts";
import { quote, writeName } from "./tokens.ts";

function typeDeclaration(declaration: TypeDeclaration, printer: ExpressionPrinter, isImported = false): Document {
  const name = isImported ? writeName(declaration.name) : printer.typeName(declaration.name);
  if (declaration.kind === "abstract") return `abstract ${name}`;
  const parameters = declaration.parameters.map((parameter) => printer.typeBinder(parameter));
  const head = [...(declaration.isClass ? ["class"] : []), declaration.kind, name, ...parameters].join(" ");
  if (declaration.kind === "newtype") return `${head} = ${printer.type(declaration.representation)}`;
  const constructors = declaration.constructors.map(({ name, existentials, fields }, index) =>
    printer.typeNames.scoped(() => {
      const variables = existentials.map((variable) => printer.typeBinder(variable));
      const start = `${index === 0 ? "=" : "|"} ${variables.length > 0 ? `forall ${variables.join(" ")}. ` : ""}`;
      const types = fields.map(
        (field) => (field.strict ? "!" : "") + printer.type(field.type, "atom").replace(/^(?=[^\w(`])/, " "),
      );
      return group(separated([start + (isImported ? writeName(name) : printer.topLevel(name)), ...types], BREAK), 4);
    }),
  );
  return group(separated([head, ...constructors], BREAK), 2);
}

function foreignImport(foreign: ForeignImport, printer: ExpressionPrinter): Document {
  const header = foreign.header === null ? "" : ` header ${quote(foreign.header, '"')}`;
  const source = `foreign ${foreign.convention} ${foreign.form} ${quote(foreign.symbol, '"')}${header}`;
  const target = `as ${printer.valueName(foreign.name)} :: ${printer.type(foreign.type)}`;
  return group([`${source} (${foreign.parameters.join(", ")}) -> ${foreign.result}`, BREAK, target], 2);
}

function binding({ binder, value }: Binding, printer: ExpressionPrinter): Document {
  printer.noteMentions(value);
  const signature = `${printer.valueName(binder.name)} :: ${printer.type(binder.type)}`;
  return printer.definition([signature, ...printer.pragmas(binder.pragmas)], value);
}

function rule(
  { name, activation, parameters, head, arguments: values, result }: Rule,
  printer: ExpressionPrinter,
): Document {
  for (const value of [...values, result]) if (value.kind !== "type") printer.noteMentions(value);
  const quantifier = parameters.length === 0 ? [] : [" forall ", printer.parameters(parameters), "."];
  const written = printer.valueName(head).replace(/^(from|before|never)$/, writeName(head));
  const title = `rule ${quote(name, '"')}${printActivation(activation)}`;
  return group([title, ...quantifier, BREAK, printer.definition([printer.call(written, values)], result)], 2);
}

/** Top-level bindings, each as it stands in the text of the module. */
export function printBindings(topLevel: readonly Binding[], module: Module | string | null = null): string[] {
  const shortNames = new ShortNames(module);
  return topLevel.map((each) => render(binding(each, new ExpressionPrinter(shortNames))));
}

export function printBinding(topLevel: Binding, module: Module | string | null = null): string {
  return printBindings([topLevel], module)[0];
}

export function printCore(module: Module): string {
  const shortNames = new ShortNames(module);
  const each = <Item>(items: readonly Item[], write: (item: Item, printer: ExpressionPrinter) => Document): string[] =>
    items.map((item) => render(write(item, new ExpressionPrinter(shortNames))));
  const { imports, bindings, exports } = module;
  const exportsAll =
    exports.length === bindings.length && bindings.every(({ binder }, index) => binder.name === exports[index]);
  const blocks = [
    [
      `module ${writeName(module.name)}`,
      ...each(exportsAll ? [] : [exports], (names, printer) =>
        group(
          ["export", ...names.flatMap((name, index) => [index === 0 ? "" : ",", BREAK, printer.valueName(name)])],
          2,
        ),
      ),
      ...each(module.entry === null ? [] : [module.entry], (name, printer) => `entry ${printer.valueName(name)}`),
    ],
    [
      ...each(imports.types, (type, printer) => group(["import ", typeDeclaration(type, printer, true)])),
      ...each(imports.values, ({ name, type }, printer) => `import ${writeName(name)} :: ${printer.type(type)}`),
    ],
    each(module.types, typeDeclaration),
    each(module.foreignImports, foreignImport),
    ...each(bindings, binding).map((text) => [text]),
    ...each(module.rules, rule).map((text) => [text]),
    each(module.specialisations, (call, printer) => {
      printer.noteMentions(call);
      return group(["specialise ", printer.term(call, false)]);
    }),
  ];
  return `${blocks.flatMap((lines) => (lines.length === 0 ? [] : [lines.join("\n")])).join("\n\n")}\n`;
}
