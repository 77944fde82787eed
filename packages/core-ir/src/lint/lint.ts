/** Checks that a module keeps every rule of Core. */
import { DeclarationTable } from "../analysis/declarations.ts";
import { isLifted, worldTokenType } from "../language/built-in-types.ts";
import type { DeclarationPath, Module, Rule, TypeDeclaration } from "../language/module.ts";
import type { Name, Span } from "../language/names.ts";
import type { Expression } from "../language/terms.ts";
import { functionType } from "../language/types.ts";
import type { Environment } from "../pass/environment.ts";
import { expectType, type LintRule, Violation, violate } from "./scope.ts";
import { TermChecker } from "./terms.ts";

export interface Problem {
  /** The top-level value, type or rule in which it is. */
  readonly binding: Name;
  /** The key of the module under which that stands, and its position there. */
  readonly path: DeclarationPath;
  readonly rule: LintRule;
  readonly message: string;
  readonly span: Span | null;
  /** The smallest expression around it. */
  readonly term: Expression | null;
}

function checkDeclaration(declaration: TypeDeclaration, checker: TermChecker): void {
  if (declaration.kind === "abstract") return;
  checker.parameters(declaration.parameters);
  if (declaration.kind === "newtype") {
    checker.checkType(declaration.representation);
    if (!isLifted(declaration.representation)) violate("representation", "A newtype must stand for a lifted type.");
    return;
  }
  for (const { existentials, fields } of declaration.constructors) {
    checker.scoped(() =>
      checker.apart(() => {
        checker.parameters(existentials);
        for (const field of fields) checker.checkType(field.type);
      }),
    );
  }
}

function checkRule(rule: Rule, checker: TermChecker): void {
  for (const parameter of rule.parameters) checker.bind(parameter);
  const headType = checker.term({ kind: "global", name: rule.head });
  const type = checker.apart(() => checker.call(headType, rule.arguments, rule.head));
  expectType(checker.term(rule.result), type, "The result of the rule");
}

/** Gives at most one problem for each top-level declaration. With an environment, `module.imports` may be stale. */
export function lint(module: Module, environment?: Environment): Problem[] {
  const declarations = new DeclarationTable(module, environment);
  const problems: Problem[] = [];
  const check = (
    path: DeclarationPath,
    binding: Name,
    span: Span | null,
    work: (checker: TermChecker) => void,
  ): void => {
    try {
      work(new TermChecker(declarations));
    } catch (error) {
      if (error instanceof Violation) {
        const place = error.term?.kind === "apply" ? error.term.span : null;
        problems.push({
          binding,
          path,
          rule: error.rule,
          message: error.message,
          span: place ?? span,
          term: error.term,
        });
      } else if (error instanceof TypeError) {
        problems.push({
          binding,
          path,
          rule: "shape",
          message: `A term lacks one of its parts (${error.message}).`,
          span,
          term: null,
        });
      } else throw error;
    }
  };
  const defined = { value: new Set<Name>(), type: new Set<Name>(), constructor: new Set<Name>() };
  const define = (namespace: keyof typeof defined, name: Name): void => {
    if (defined[namespace].has(name)) violate("duplicate", `The ${namespace} ${name} is defined twice.`);
    defined[namespace].add(name);
    if (!name.startsWith(`${module.name}.`))
      violate("scope", `The name of the ${namespace} ${name} must start with "${module.name}.".`);
  };

  for (const [index, type] of module.types.entries()) {
    check(["types", index], type.name, null, (checker) => {
      define("type", type.name);
      if (type.kind === "data") for (const { name } of type.constructors) define("constructor", name);
      checkDeclaration(type, checker);
    });
  }
  for (const [index, { name, type }] of module.foreignImports.entries()) {
    check(["foreignImports", index], name, null, (checker) => {
      define("value", name);
      checker.checkType(type);
    });
  }
  for (const [index, binding] of module.bindings.entries()) {
    check(["bindings", index], binding.binder.name, binding.binder.span, (checker) => {
      define("value", binding.binder.name);
      checker.binding(binding);
    });
  }
  for (const [index, rule] of module.rules.entries())
    check(["rules", index], `rule "${rule.name}"`, null, (checker) => checkRule(rule, checker));
  for (const [index, call] of module.specialisations.entries())
    check(["specialisations", index], "specialise", null, (checker) => checker.term(call));
  for (const [index, name] of (module.entry === null ? module.exports : [...module.exports, module.entry]).entries()) {
    check(index < module.exports.length ? ["exports", index] : ["entry"], name, null, () => {
      if (!defined.value.has(name)) violate("scope", `${name} is exported or is the entry, but is not defined.`);
      const type = name === module.entry && declarations.globalType(name);
      if (type) expectType(type, functionType(worldTokenType, worldTokenType), "The entry");
    });
  }
  return problems;
}
