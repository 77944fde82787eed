/** Which globals a top-level term mentions, and how: the occurrence analysis of the top level. */
import {
  type Analysis,
  type Argument,
  countValues,
  type Expression,
  type Name,
  type PassContext,
} from "@whittle/core-ir";

export interface Mention {
  count: number;
  /** These two describe its first occurrence. */
  readonly arguments: number;
  readonly insideLambda: boolean;
}

export interface Mentions {
  readonly globals: ReadonlyMap<Name, Mention>;
  readonly size: number;
}

const MENTIONS: Analysis<Expression, Mentions> = { name: "simplify/mentions", compute: findMentions };

export function mentionsOf(context: PassContext<unknown>, term: Expression): Mentions {
  return context.analyse(MENTIONS, term);
}

function findMentions(root: Expression): Mentions {
  const globals = new Map<Name, Mention>();
  let size = 0;
  const note = (name: Name, values: number, insideLambda: boolean): void => {
    const mention = globals.get(name);
    if (mention) mention.count++;
    else globals.set(name, { count: 1, arguments: values, insideLambda });
  };
  const visitAll = (values: readonly Argument[], insideLambda: boolean): void => {
    for (const value of values) if (value.kind !== "type") visit(value, insideLambda);
  };
  const visit = (start: Expression, startsInsideLambda: boolean): void => {
    let insideLambda = startsInsideLambda;
    for (let term: Expression | null = start; term; size++) {
      const node: Expression = term;
      term = null;
      switch (node.kind) {
        case "global":
          note(node.name, 0, insideLambda);
          break;
        case "lambda":
          insideLambda = true;
          term = node.body;
          break;
        case "apply":
          if (node.callee.kind === "global") note(node.callee.name, countValues(node.arguments), insideLambda);
          else term = node.callee;
          visitAll(node.arguments, insideLambda);
          break;
        case "construct":
        case "primop":
        case "jump":
          visitAll(node.arguments, insideLambda);
          break;
        case "let":
        case "letrec":
          for (const { binder, value } of node.kind === "let" ? [node.binding] : node.bindings) {
            if (binder.pragmas?.unfolding) visit(binder.pragmas.unfolding.value, true);
            visit(value, insideLambda);
          }
          term = node.body;
          break;
        case "join":
          for (const { body } of node.points) visit(body, insideLambda || node.recursive);
          term = node.body;
          break;
        case "case":
          visit(node.scrutinee, insideLambda);
          term = node.fallback;
          for (const { body } of node.alternatives) {
            if (term) visit(term, insideLambda);
            term = body;
          }
          break;
        case "cast":
          term = node.expression;
          break;
      }
    }
  };
  visit(root, false);
  return { globals, size };
}
