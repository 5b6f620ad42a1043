import type { Fallback } from "../../rules/fallback";
import { FAILED, type Layout } from "../../rules/protocol";
import type { Rule } from "../../rules/rule";
import { isTracked, MAX_DEPTH, TOO_DEEP } from "../../rules/run";
import { NO_OTHERS } from "../../rules/shape";
import { surveyOf } from "../../rules/survey";
import { Where } from "../../rules/where";
import { Verbatim } from "../../rules/wrapper";
import { lookUp } from "../../values/cache";
import type { Structure } from "../../values/copies";
import { isArray, isDictionary, isObject, isString } from "../../values/kinds";
import { isEmptyFile, isSource } from "../../values/source";
import { Unreadable } from "../../values/text";
import { Comparer } from "./comparer";
import type { Marks } from "./copies";
import { parseIntersection } from "./intersection";
import { isKept } from "./leaves";
import { changed, type Manner, UNCALLED } from "./manner";
import type { ShortCuts } from "./short-cuts";
import { ENTRIES } from "./sources/form";
import { ORIGINS } from "./sources/origins";
import { absent, misread } from "./sources/readings";
import { Indexed, Sent, sentBy, sentIndexes } from "./sources/sent";
import { type Failure, NO_SLOT, OPERAND, PART, SENT, Step, TEXT, type Work } from "./step";
import { asMissing, asReadings, isEmptyText, leavesTextToOperands } from "./text";
import { parseUnion } from "./union";
import { Veiled } from "./veiled";

/** One call of `parse`. It takes steps on a stack of their own, and can stop to wait for a promise. */
export class Run {
  /** The containers that traced steps have built, with what was not sent in each. */
  get marked(): Map<unknown, Marks> {
    return (this.marks ??= new Map());
  }

  get comparer(): Comparer {
    return (this.ownComparer ??= new Comparer());
  }

  private ownComparer: Comparer | undefined = undefined;
  private marks: Map<unknown, Marks> | undefined = undefined;
  joined: Map<unknown, Map<unknown, Structure>> | undefined = undefined;
  private veils: Map<unknown, Veiled | undefined> | undefined = undefined;
  /** The step of each object under each recursive rule, so that shared data stays shared and takes linear time. */
  private known: Map<Manner, Map<Rule, Map<unknown, Step>>> | undefined = undefined;
  /** The step that is waiting. */
  private paused: Step | undefined = undefined;

  // Steps reach these through the run, since they need steps themselves.
  readonly anyOf = parseUnion;
  readonly allOf = parseIntersection;
  readonly origins = ORIGINS;

  constructor(
    readonly awaits = false,
    private readonly shortCuts?: ShortCuts,
  ) {}

  /** Where the short cut for the whole value has failed, those for its parts still serve. */
  shortCut(rule: Rule, value: unknown, manner: Manner): unknown {
    const parse = this.shortCuts?.manner === manner && this.shortCuts.parts.get(rule);
    return parse ? parse(value) : FAILED;
  }

  /** Takes a step and all that it asks for. Gives the promise that must be waited for, if it comes to one. */
  take(root: Step): PromiseLike<unknown> | undefined {
    return this.begin(root) ? this.resume(undefined, root) : undefined;
  }

  /** Goes on with what the promise gave. */
  resume(sent: unknown, step = this.paused!): PromiseLike<unknown> | undefined {
    for (;;) {
      const { done, value } = step.isSpent ? SPENT : step.steps!.next(sent as Step);
      if (done) {
        end(step, value);
        rescue(step);
        if (!step.parent?.steps) return undefined;
        step.parent.note(step);
        sent = step;
        step = step.parent;
      } else if (!(value instanceof Step)) {
        this.paused = step;
        return value as PromiseLike<unknown>;
      } else if (this.begin(value)) {
        step = value;
      } else {
        step.note((sent = value));
      }
    }
  }

  /** Settles a step at once, or else gives it its steps and returns them. */
  private begin(step: Step): Work | undefined {
    const { value, manner, trace } = step;
    const before = trace && (trace.before ??= step.parent?.trace?.earlier(step));
    if (before && (before.replaced || isUnchanged(before, value))) return void step.adopt(before);
    // What a fallback is for gets every reading first, even where an intersection would have chosen one.
    if (step.role < PART && rescuerFor(step)) step.role = PART;
    step.steps = (manner.edits && read(step)) || this.apply(step);
    if (!step.steps) rescue(step);
    return step.steps;
  }

  /** The rule's own work on the value. */
  private apply(step: Step): Work | undefined {
    const { rule, manner } = step;
    if (step.value instanceof Veiled && !looksBehindVeil(rule)) unveil(step);
    const { value } = step;
    const { quick, calls } = surveyOf(rule);
    // A default plays no part in a value that is there.
    const isOnlyTested = rule.inert || !manner.copies || (!!quick && value !== undefined);
    if (isOnlyTested && !calls && !(value instanceof Veiled)) {
      if (rule.test(value)) return undefined;
      if (!(isString(value) && step.role >= TEXT && manner.coerce && leavesTextToOperands(rule)))
        return void step.fail();
    }
    return rule.recursive && this.recalls(step) ? undefined : (rule.parse(value, step) as Work);
  }

  /** Whether this object has been under this recursive rule before, which settles the step. */
  private recalls(step: Step): boolean {
    const { rule, value, manner } = step;
    if (rule.operands && !step.isCounted) {
      step.isCounted = true;
      // A primitive at the bottom adds no level of its own.
      if (++step.depth > MAX_DEPTH + +!isObject(value)) throw TOO_DEEP;
    }
    if (!isTracked(rule, value)) return false;
    this.known ??= newMap();
    const steps = lookUp(lookUp(this.known, manner, newMap<Rule, Map<unknown, Step>>), rule, newMap<unknown, Step>);
    const known = steps.get(value);
    if (!known) steps.set(value, step);
    else if (!known.steps) step.adopt(known);
    // A cycle matches, but has no copy.
    else if (manner.copies) throw TOO_DEEP;
    return !!known;
  }

  /** What the value's parts must be read through, if it is a form or the like. */
  veil({ value, manner }: Step): Veiled | undefined {
    if (value instanceof Veiled) return value;
    const veil =
      manner.source?.veil && isDictionary(value) ? manner.source.veil : manner.copies && isSource(value) && sentBy;
    return veil ? lookUp((this.veils ??= new Map()), value, () => veil(value as never)) : undefined;
  }

  open(step: Step, layout: Layout): unknown {
    const veiled = (step.veiled = this.veil(step));
    if (!veiled) return step.value;
    step.manner = mannerWithin(veiled, step.manner);
    const opened = veiled.open(layout);
    if (opened instanceof Unreadable) return void misread(step, opened);
    if (!(opened instanceof Indexed)) return (step.shown = opened);
    step.indexes = opened.indexes;
    return (step.shown = opened.elements);
  }

  /** The outcome of a part, without running anything of the user's. */
  dryPart({ manner, value }: Failure, rule: Rule, part: unknown): Step {
    const step = new Step(this, undefined, rule, part, changed(mannerWithin(value, manner), UNCALLED), SENT);
    this.take(step);
    return step;
  }
}

/** The parts of a FormData or the like are read as a form's, unless an option has said how. */
const mannerWithin = (value: unknown, manner: Manner): Manner =>
  (value instanceof Sent || isSource(value)) && manner.edits && !manner.source?.veil
    ? changed(manner, ENTRIES)
    : manner;

const SPENT = { done: true, value: FAILED };

const isUnchanged = ({ run, rule, value, failed, trace }: Step, now: unknown): boolean =>
  Object.is(now, failed ? value : trace!.plain) || (rule instanceof Where && run.comparer.areEqual(value, now));

const newMap = <K, V>(): Map<K, V> => new Map<K, V>();

/** Keys, the content of JSON and what must not be there are taken as they are. A parser with `from` reads for itself. */
const isUnread = (rule: Rule): boolean => rule instanceof Verbatim || rule === NO_OTHERS || rule.kind === "sourced";

/** The steps that read the value in other ways than as it is, if there are any. */
function read(step: Step): Work | undefined {
  const { rule, value, role, manner } = step;
  if (!(manner.source || isString(value) || isEmptyFile(value)) || isUnread(rule)) return undefined;
  const steps = role === SENT && (manner.source?.read(step) ?? (isEmptyFile(value) && absent(step, false)));
  if (steps || !isString(value) || role === OPERAND || !manner.coerce || isKept(rule, value)) return steps || undefined;
  if (role >= PART && manner.coerce === true && isEmptyText(rule, value)) return asMissing(step);
  return !leavesTextToOperands(rule) && rule.wants().length ? asReadings(step) : undefined;
}

/** Only what takes fields or elements does, or hands the value on. */
const looksBehindVeil = (rule: Rule): boolean =>
  !rule.inert && !!(rule.operands || rule.parts) && rule.kind !== "collection";

function unveil(step: Step): void {
  step.value = step.copy = step.shown = (step.value as Veiled).view();
  if (step.trace) step.trace.plain = step.value;
}

function end(step: Step, result: unknown): void {
  step.steps = undefined;
  if (result instanceof Step) {
    if (result !== step) step.adopt(result);
    return;
  }
  step.built = result;
  if (step.indexes && isArray(result)) sentIndexes.set(result, step.indexes);
  if (result === FAILED || step.failed) step.fail();
  else if (step.manner.copies) step.copy = result;
  if (step.trace && !step.rule.inert && !step.rule.operands) step.trace.build(step);
}

/** The `orElse` that this step is to apply, which the outermost step for the value does. */
function rescuerFor({ rule, parent, slot, manner }: Step): Fallback | undefined {
  const { rescuer } = surveyOf(rule);
  return rescuer && manner.edits && !(parent && slot === NO_SLOT && surveyOf(parent.rule).rescuer)
    ? rescuer
    : undefined;
}

function rescue(step: Step): void {
  const rescuer = step.failed && rescuerFor(step);
  if (!rescuer) return;
  step.failed = false;
  step.replace(step.manner.calls ? step.once(rescuer, undefined, () => rescuer.replacement()) : rescuer.standIn());
}
