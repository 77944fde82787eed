/**
 * Occurrence analysis: how often, and where, each binder of a term is used.
 *
 * It builds no new term. The body of a binding is visited before its right-hand side, so what only dead code mentions
 * is dead as well. A clock orders all events, which lets each occurrence be judged in constant time with no sets of
 * free variables: it is inside a lambda if that lambda was entered after its binder was born.
 */
import {
  type Apply,
  type Binder,
  type Binding,
  type Case,
  countValues,
  type Declarations,
  type Expression,
  isSpeculatable,
  type Join,
  type JoinPoint,
  type Lambda,
  type Let,
  type Letrec,
  type Name,
  type Parameter,
  type Subject,
  stripCasts,
} from "@whittle/core-ir";
import { isAtom, isDeepData, isOneShot } from "../engine/atoms.ts";
import { resultIgnoresTypeParameters } from "../engine/types.ts";
import { inliningWorth } from "./loop-breakers.ts";
import { Occurrence, type Occurrences, occursOnce, type Region } from "./occurrence.ts";
import { type Analysed, isOnlyTailCalled, splitGroup } from "./recursive-groups.ts";

/** What the analysis asks of the simplifier. */
export interface Surroundings {
  readonly declarations: Declarations;
  permits(kind: string, subject: Subject | null): boolean;
  /** Recursive functions may become join points. */
  makesLoops(): boolean;
  /** A call of this global with so many value arguments does no work. */
  isCheapCall(name: Name, valueArguments: number): boolean;
  /** This global calls its value argument at this position at most once, and with so many arguments; or else 0. */
  callsOnce(name: Name, position: number, valueArguments: number): number;
}

export function analyseOccurrences(term: Expression, surroundings: Surroundings): Occurrences {
  const analysis = new Analysis(surroundings);
  analysis.visit(term, null);
  return analysis.occurrences;
}

/** A `case` with several branches, one of which is being visited. */
interface OpenCase {
  readonly since: number;
  branchSince: number;
}

class Analysis {
  readonly occurrences = new Map<Name, Occurrence>();
  readonly #surroundings: Surroundings;
  readonly #openCases: OpenCase[] = [];
  /** Binding forms whose bodies are being visited. Long spines use this in place of the call stack. */
  readonly #spine: (Let | Letrec | Join | Case)[] = [];
  #clock = 0;
  #lambdaSince = 0;
  /** Variables born before this are used by code that will be copied, so nothing may be moved to their occurrences. */
  #copiedSince = 0;

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
  }

  visit(term: Expression, tail: Region | null): void {
    const base = this.#spine.length;
    let region = tail;
    let next: Expression | null = term;
    while (next) {
      const expression: Expression = next;
      next = null;
      switch (expression.kind) {
        case "variable":
          this.#use(expression.name, 0, 0, region);
          break;
        case "global":
        case "literal":
          break;
        case "lambda":
          this.#lambda(expression, 0, true, null);
          break;
        case "apply":
          this.#call(expression, region);
          break;
        case "construct":
          for (const argument of expression.arguments) this.#argument(argument, 0);
          break;
        case "primop":
          for (const argument of expression.arguments) this.visit(argument, null);
          break;
        case "jump":
          this.#use(expression.target, 0, 0, null);
          for (const argument of expression.arguments) if (argument.kind !== "type") this.visit(argument, null);
          break;
        case "cast":
          for (const name of expression.evidence) this.#pin(name);
          this.visit(expression.expression, null);
          break;
        default:
          region ??= { parent: null };
          this.#spine.push(expression);
          next = this.#enter(expression, region);
      }
    }
    while (region && this.#spine.length > base) this.#leave(this.#spine.pop() as Let | Letrec | Join | Case, region);
  }

  #bind(name: Name): Occurrence {
    const occurrence = new Occurrence(++this.#clock);
    this.occurrences.set(name, occurrence);
    return occurrence;
  }

  #bindParameters(parameters: readonly Parameter[]): void {
    for (const parameter of parameters) if (parameter.kind === "binder") this.#bind(parameter.name);
  }

  #bindFunction({ binder, value }: Binding): Occurrence {
    const occurrence = this.#bind(binder.name);
    occurrence.regions = [];
    if (value.kind === "lambda") {
      occurrence.arity = countValues(value.parameters);
      occurrence.jumpArguments = value.parameters.length;
      if (!resultIgnoresTypeParameters(binder.type, value.parameters)) occurrence.regions = null;
    }
    return occurrence;
  }

  #of(name: Name): Occurrence {
    return this.occurrences.get(name) as Occurrence;
  }

  #use(name: Name, allArguments: number, valueArguments: number, region: Region | null): void {
    const occurrence = this.occurrences.get(name);
    if (!occurrence) return;
    if (occurrence.count++ > 0 && occurrence.oncePerPath) occurrence.oncePerPath = this.#isInOtherBranch(occurrence);
    occurrence.lastSeenAt = ++this.#clock;
    if (occurrence.bornAt < this.#lambdaSince) occurrence.insideLambda = true;
    if (valueArguments === 0 || valueArguments < occurrence.arity) occurrence.called = false;
    occurrence.fewestArguments = Math.min(occurrence.fewestArguments, valueArguments);
    if (allArguments === occurrence.jumpArguments) occurrence.regions?.push(region);
    else occurrence.regions = null;
    if (occurrence.bornAt < this.#copiedSince) {
      occurrence.count++;
      occurrence.insideLambda = true;
      occurrence.regions?.push(region);
    }
    occurrence.member?.group.mentions?.push(occurrence.member.index);
  }

  /** An occurrence that has to stay a variable. */
  #pin(name: Name): void {
    this.#use(name, -1, 0, null);
    this.#use(name, -1, 0, null);
  }

  /** It is enough to compare with the latest occurrence: the earlier ones were compared with that. */
  #isInOtherBranch({ lastSeenAt }: Occurrence): boolean {
    const cases = this.#openCases;
    let [low, high] = [0, cases.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (cases[middle].since < lastSeenAt) low = middle + 1;
      else high = middle;
    }
    return low > 0 && lastSeenAt < cases[low - 1].branchSince;
  }

  /** `given` of its value parameters are known to be supplied at most once. */
  #lambda(lambda: Lambda, given: number, trustsStateToken: boolean, region: Region | null): void {
    const outer = this.#lambdaSince;
    let position = 0;
    for (const parameter of lambda.parameters) {
      if (parameter.kind !== "binder" || position++ < given || isOneShot(parameter, trustsStateToken)) continue;
      this.#lambdaSince = ++this.#clock;
      break;
    }
    this.#bindParameters(lambda.parameters);
    this.visit(lambda.body, region);
    this.#lambdaSince = outer;
  }

  /** An action that is stored or passed on may well be run many times, whatever its type. */
  #argument(argument: Expression, given: number): void {
    const value = this.#underCasts(argument);
    if (value.kind === "lambda") this.#lambda(value, given, false, null);
    else this.visit(value, null);
  }

  #underCasts(expression: Expression): Expression {
    let inner = expression;
    for (; inner.kind === "cast"; inner = inner.expression) for (const name of inner.evidence) this.#pin(name);
    return inner;
  }

  #call(call: Apply, region: Region | null): void {
    const callee = this.#underCasts(call.callee);
    const values = countValues(call.arguments);
    if (callee.kind === "variable") {
      this.#use(callee.name, callee === call.callee ? call.arguments.length : -1, values, region);
    } else if (callee.kind === "lambda") this.#lambda(callee, values, true, null);
    else this.visit(callee, null);
    let position = 0;
    for (const argument of call.arguments) {
      if (argument.kind === "type") continue;
      const asksCallee = argument.kind === "lambda" && callee.kind === "global";
      this.#argument(argument, asksCallee ? this.#surroundings.callsOnce(callee.name, position, values) : 0);
      position++;
    }
  }

  /** Binds what the form binds, and returns the part to go on with. */
  #enter(form: Let | Letrec | Join | Case, region: Region): Expression | null {
    if (form.kind === "case") return this.#branches(form, region);
    if (form.kind === "let") this.#bindFunction(form.binding);
    else if (form.kind === "letrec") for (const binding of form.bindings) this.#bindFunction(binding);
    else for (const point of form.points) this.#bind(point.name);
    return form.body;
  }

  #branches({ binder, alternatives, fallback }: Case, region: Region): Expression | null {
    this.#bind(binder.name);
    for (const alternative of alternatives) {
      if (alternative.kind === "constructorAlternative") this.#bindParameters(alternative.fields);
    }
    if (alternatives.length + (fallback ? 1 : 0) <= 1) return fallback ?? alternatives[0]?.body ?? null;
    const open: OpenCase = { since: ++this.#clock, branchSince: 0 };
    this.#openCases.push(open);
    for (let index = 0; index <= alternatives.length; index++) {
      const branch = index < alternatives.length ? alternatives[index].body : fallback;
      open.branchSince = ++this.#clock;
      if (branch) this.visit(branch, region);
    }
    this.#openCases.pop();
    return null;
  }

  #leave(form: Let | Letrec | Join | Case, region: Region): void {
    if (form.kind === "let") this.#leaveLet(form.binding, region);
    else if (form.kind === "case") this.#leaveCase(form);
    else if (form.kind === "letrec") this.#leaveGroup(form.bindings, region);
    else if (form.recursive) this.#leaveGroup(form.points, region);
    else if (!this.#drops(form.points[0])) this.#joinPoint(form.points[0], region);
  }

  #drops(subject: Binder | JoinPoint): boolean {
    const occurrence = this.#of(subject.name);
    occurrence.dropped = occurrence.count === 0 && this.#surroundings.permits("dead-binding", subject);
    return occurrence.dropped;
  }

  #leaveCase({ scrutinee, binder, alternatives, fallback }: Case): void {
    const onlyNames = alternatives.length === 0 && fallback !== null && scrutinee.kind === "primop";
    const unused = onlyNames && this.#of(binder.name).count === 0 && isSpeculatable(scrutinee);
    if (!unused || !this.#drops(binder)) this.visit(scrutinee, null);
  }

  #leaveLet({ binder, value }: Binding, region: Region): void {
    if (this.#drops(binder)) return;
    const occurrence = this.#of(binder.name);
    const outer = this.#enterDefinition(binder);
    const couldJump = occurrence.count > 1 && !isAtom(value) && value.kind !== "literal";
    if (couldJump && isOnlyTailCalled(occurrence, region) && this.#surroundings.permits("join-point", binder)) {
      occurrence.becomesJoin = true;
      if (value.kind === "lambda") this.#lambda(value, occurrence.arity, true, region);
      else this.visit(value, region);
    } else if (value.kind === "lambda") {
      const once = occurrence.oncePerPath && !occurrence.insideLambda;
      this.#lambda(value, once && occurrence.called ? occurrence.arity : 0, false, null);
    } else {
      if (!occursOnce(occurrence) || binder.pragmas?.inline) this.#pinParts(value);
      this.#argument(value, 0);
    }
    this.#copiedSince = outer;
  }

  #enterDefinition({ pragmas }: Binder | JoinPoint): number {
    const outer = this.#copiedSince;
    const mode = pragmas?.inline?.mode;
    if (mode === "inline" || mode === "wrapper") this.#copiedSince = ++this.#clock;
    return outer;
  }

  /** The simplifier names the parts of a value that stays bound. Moving them back in would go round for ever. */
  #pinParts(definition: Expression): void {
    const value = stripCasts(definition);
    if (value.kind !== "construct" && value.kind !== "apply") return;
    if (value.kind === "construct" ? isDeepData(value) : !this.#isCheapCall(value)) return;
    for (const argument of value.arguments) {
      let part = argument.kind === "type" ? argument : stripCasts(argument);
      if (part.kind === "apply" && isAtom(part)) part = part.callee;
      if (part.kind === "variable") this.#pin(part.name);
    }
  }

  #isCheapCall({ callee, arguments: values }: Apply): boolean {
    if (callee.kind === "global") return this.#surroundings.isCheapCall(callee.name, countValues(values));
    return callee.kind === "variable" && countValues(values) < (this.occurrences.get(callee.name)?.arity ?? 0);
  }

  #joinPoint(point: JoinPoint, region: Region): void {
    const outer = this.#enterDefinition(point);
    this.#bindParameters(point.parameters);
    this.visit(point.body, region);
    this.#copiedSince = outer;
  }

  #groupMember(member: Binding | JoinPoint, own: Region, region: Region): void {
    const [outerLambda, outerCopied] = [this.#lambdaSince, this.#enterDefinition(subjectOf(member))];
    if (!("binder" in member)) {
      this.#lambdaSince = ++this.#clock;
      this.#joinPoint(member, region);
    } else if (member.value.kind === "lambda") {
      this.#lambdaSince = ++this.#clock;
      this.#lambda(member.value, 0, false, own);
    } else {
      this.#pinParts(member.value);
      this.#argument(member.value, 0);
    }
    this.#lambdaSince = outerLambda;
    this.#copiedSince = outerCopied;
  }

  /** Visits the members that the body reaches, and notes which others each of them mentions. */
  #leaveGroup(members: readonly (Binding | JoinPoint)[], region: Region): void {
    const surroundings = this.#surroundings;
    const group: { mentions: number[] | null } = { mentions: null };
    const entries = members.map((member, index): Analysed<Binding | JoinPoint> => {
      const occurrence = this.#of(subjectOf(member).name);
      occurrence.member = { group, index };
      return { member, occurrence, region: { parent: null }, mentions: [] };
    });
    const reached = new Set(entries.filter((entry) => entry.occurrence.count > 0));
    const visitReached = (pending: Set<Analysed<Binding | JoinPoint>>): void => {
      for (const entry of pending) {
        const mentions: number[] = [];
        group.mentions = mentions;
        this.#groupMember(entry.member, entry.region, region);
        for (const index of new Set(mentions)) {
          entry.mentions.push(entries[index]);
          if (!reached.has(entries[index])) pending.add(entries[index]);
          reached.add(entries[index]);
        }
      }
    };
    visitReached(reached);
    const dead = entries.filter((entry) => !reached.has(entry));
    if (dead.length > 0 && !surroundings.permits("dead-binding", subjectOf(dead[0].member))) {
      for (const entry of dead) reached.add(entry);
      visitReached(new Set(dead));
    }
    const components = splitGroup(
      entries.filter((entry) => reached.has(entry)),
      region,
      {
        worth: ({ member, occurrence }) =>
          "binder" in member
            ? inliningWorth(member.binder, member.value, occurrence.count === 1, surroundings.declarations)
            : joinWorth(member, occurrence),
        mayBecomeJoin: (member) =>
          "binder" in member && surroundings.makesLoops() && surroundings.permits("join-point", member.binder),
      },
    );
    const unchanged = components.length === 0 || (components.length === 1 && components[0].kind !== "single");
    const splits = unchanged || surroundings.permits("split-group", subjectOf(members[0]));
    const becameJoins = components.some(({ kind }) => kind === "joins" || kind === "loop");
    if (splits || becameJoins) entries[0].occurrence.components = components;
  }
}

export function subjectOf(member: Binding | JoinPoint): Binder | JoinPoint {
  return "binder" in member ? member.binder : member;
}

function joinWorth(point: JoinPoint, occurrence: Occurrence): number {
  const mode = point.pragmas?.inline?.mode;
  if (mode === "wrapper" || mode === "inline") return 3;
  return mode === "noinline" ? 0 : occurrence.count === 1 ? 2 : 1;
}
