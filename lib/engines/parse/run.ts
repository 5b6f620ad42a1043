import type { Fallback } from "../../rules/fallback";
import { FAILED, type Layout } from "../../rules/protocol";
import type { Rule } from "../../rules/rule";
import { isTracked, MAX_DEPTH, TOO_DEEP } from "../../rules/recursion";
import { NO_OTHERS } from "../../rules/shape";
import { analysisOf } from "../../rules/analysis";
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
import { changed, type ParseMode, UNCALLED } from "./manner";
import type { FastPaths } from "./short-cuts";
import { ENTRIES } from "./sources/form";
import { ORIGINS } from "./sources/origins";
import { absent, misread } from "./sources/readings";
import { Indexed, FormNode, sentBy, sentIndexes } from "./sources/sent";
import { type Failure, NO_SLOT, OPERAND, PART, SENT, Frame, TEXT, type Work } from "./step";
import { asMissing, asReadings, isEmptyText, leavesTextToOperands } from "./text";
import { parseUnion } from "./union";
import { LazyInput } from "./veiled";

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
  private veils: Map<unknown, LazyInput | undefined> | undefined = undefined;
  /** The step of each object under each recursive rule, so that shared data stays shared and takes linear time. */
  private known: Map<ParseMode, Map<Rule, Map<unknown, Frame>>> | undefined = undefined;
  /** The step that is waiting. */
  private paused: Frame | undefined = undefined;

  // Steps reach these through the run, since they need steps themselves.
  readonly anyOf = parseUnion;
  readonly allOf = parseIntersection;
  readonly origins = ORIGINS;

  constructor(
    readonly awaits = false,
    private readonly fastPaths?: FastPaths,
  ) {}

  /** Where the short cut for the whole value has failed, those for its parts still serve. */
  fastPath(rule: Rule, value: unknown, mode: ParseMode): unknown {
    const parse = this.fastPaths?.mode === mode && this.fastPaths.parts.get(rule);
    return parse ? parse(value) : FAILED;
  }

  /** Takes a step and all that it asks for. Gives the promise that must be waited for, if it comes to one. */
  take(root: Frame): PromiseLike<unknown> | undefined {
    return this.begin(root) ? this.resume(undefined, root) : undefined;
  }

  /** Goes on with what the promise gave. */
  resume(sent: unknown, frame = this.paused!): PromiseLike<unknown> | undefined {
    for (;;) {
      const { done, value } = frame.isSpent ? SPENT : frame.steps!.next(sent as Frame);
      if (done) {
        end(frame, value);
        rescue(frame);
        if (!frame.parent?.steps) return undefined;
        frame.parent.note(frame);
        sent = frame;
        frame = frame.parent;
      } else if (!(value instanceof Frame)) {
        this.paused = frame;
        return value as PromiseLike<unknown>;
      } else if (this.begin(value)) {
        frame = value;
      } else {
        frame.note((sent = value));
      }
    }
  }

  /** Settles a step at once, or else gives it its steps and returns them. */
  private begin(frame: Frame): Work | undefined {
    const { value, mode, trace } = frame;
    const before = trace && (trace.before ??= frame.parent?.trace?.earlier(frame));
    if (before && (before.replaced || isUnchanged(before, value))) return void frame.adopt(before);
    // What a fallback is for gets every reading first, even where an intersection would have chosen one.
    if (frame.role < PART && rescuerFor(frame)) frame.role = PART;
    frame.steps = (mode.edits && read(frame)) || this.apply(frame);
    if (!frame.steps) rescue(frame);
    return frame.steps;
  }

  /** The rule's own work on the value. */
  private apply(frame: Frame): Work | undefined {
    const { rule, mode } = frame;
    if (frame.value instanceof LazyInput && !looksBehindVeil(rule)) unveil(frame);
    const { value } = frame;
    const { quick, calls } = analysisOf(rule);
    // A default plays no part in a value that is there.
    const isOnlyTested = rule.isPassThrough || !mode.copies || (!!quick && value !== undefined);
    if (isOnlyTested && !calls && !(value instanceof LazyInput)) {
      if (rule.test(value)) return undefined;
      if (!(isString(value) && frame.role >= TEXT && mode.coerce && leavesTextToOperands(rule)))
        return void frame.fail();
    }
    return rule.recursive && this.recalls(frame) ? undefined : (rule.parse(value, frame) as Work);
  }

  /** Whether this object has been under this recursive rule before, which settles the step. */
  private recalls(frame: Frame): boolean {
    const { rule, value, mode } = frame;
    if (rule.operands && !frame.isCounted) {
      frame.isCounted = true;
      // A primitive at the bottom adds no level of its own.
      if (++frame.depth > MAX_DEPTH + +!isObject(value)) throw TOO_DEEP;
    }
    if (!isTracked(rule, value)) return false;
    this.known ??= newMap();
    const steps = lookUp(lookUp(this.known, mode, newMap<Rule, Map<unknown, Frame>>), rule, newMap<unknown, Frame>);
    const known = steps.get(value);
    if (!known) steps.set(value, frame);
    else if (!known.steps) frame.adopt(known);
    // A cycle matches, but has no copy.
    else if (mode.copies) throw TOO_DEEP;
    return !!known;
  }

  /** What the value's parts must be read through, if it is a form or the like. */
  veil({ value, mode }: Frame): LazyInput | undefined {
    if (value instanceof LazyInput) return value;
    const veil = mode.source?.veil && isDictionary(value) ? mode.source.veil : mode.copies && isSource(value) && sentBy;
    return veil ? lookUp((this.veils ??= new Map()), value, () => veil(value as never)) : undefined;
  }

  open(frame: Frame, layout: Layout): unknown {
    const veiled = (frame.veiled = this.veil(frame));
    if (!veiled) return frame.value;
    frame.mode = modeWithin(veiled, frame.mode);
    const opened = veiled.open(layout);
    if (opened instanceof Unreadable) return void misread(frame, opened);
    if (!(opened instanceof Indexed)) return (frame.shown = opened);
    frame.indexes = opened.indexes;
    return (frame.shown = opened.elements);
  }

  /** The outcome of a part, without running anything of the user's. */
  dryPart({ mode, value }: Failure, rule: Rule, part: unknown): Frame {
    const frame = new Frame(this, undefined, rule, part, changed(modeWithin(value, mode), UNCALLED), SENT);
    this.take(frame);
    return frame;
  }
}

/** The parts of a FormData or the like are read as a form's, unless an option has said how. */
const modeWithin = (value: unknown, mode: ParseMode): ParseMode =>
  (value instanceof FormNode || isSource(value)) && mode.edits && !mode.source?.veil ? changed(mode, ENTRIES) : mode;

const SPENT = { done: true, value: FAILED };

const isUnchanged = ({ run, rule, value, failed, trace }: Frame, now: unknown): boolean =>
  Object.is(now, failed ? value : trace!.plain) || (rule instanceof Where && run.comparer.areEqual(value, now));

const newMap = <K, V>(): Map<K, V> => new Map<K, V>();

/** Keys, the content of JSON and what must not be there are taken as they are. A parser with `from` reads for itself. */
const isUnread = (rule: Rule): boolean => rule instanceof Verbatim || rule === NO_OTHERS || rule.kind === "sourced";

/** The steps that read the value in other ways than as it is, if there are any. */
function read(frame: Frame): Work | undefined {
  const { rule, value, role, mode } = frame;
  if (!(mode.source || isString(value) || isEmptyFile(value)) || isUnread(rule)) return undefined;
  const steps = role === SENT && (mode.source?.read(frame) ?? (isEmptyFile(value) && absent(frame, false)));
  if (steps || !isString(value) || role === OPERAND || !mode.coerce || isKept(rule, value)) return steps || undefined;
  if (role >= PART && mode.coerce === true && isEmptyText(rule, value)) return asMissing(frame);
  return !leavesTextToOperands(rule) && rule.wants().length ? asReadings(frame) : undefined;
}

/** Only what takes fields or elements does, or hands the value on. */
const looksBehindVeil = (rule: Rule): boolean =>
  !rule.isPassThrough && !!(rule.operands || rule.parts) && rule.kind !== "collection";

function unveil(frame: Frame): void {
  frame.value = frame.copy = frame.shown = (frame.value as LazyInput).view();
  if (frame.trace) frame.trace.plain = frame.value;
}

function end(frame: Frame, result: unknown): void {
  frame.steps = undefined;
  if (result instanceof Frame) {
    if (result !== frame) frame.adopt(result);
    return;
  }
  frame.partialOutput = result;
  if (frame.indexes && isArray(result)) sentIndexes.set(result, frame.indexes);
  if (result === FAILED || frame.failed) frame.fail();
  else if (frame.mode.copies) frame.copy = result;
  if (frame.trace && !frame.rule.isPassThrough && !frame.rule.operands) frame.trace.build(frame);
}

/** The `orElse` that this step is to apply, which the outermost step for the value does. */
function rescuerFor({ rule, parent, slot, mode }: Frame): Fallback | undefined {
  const { fallbackRule } = analysisOf(rule);
  return fallbackRule && mode.edits && !(parent && slot === NO_SLOT && analysisOf(parent.rule).fallbackRule)
    ? fallbackRule
    : undefined;
}

function rescue(frame: Frame): void {
  const fallbackRule = frame.failed && rescuerFor(frame);
  if (!fallbackRule) return;
  frame.failed = false;
  frame.replace(
    frame.mode.calls ? frame.once(fallbackRule, undefined, () => fallbackRule.replacement()) : fallbackRule.standIn(),
  );
}
