import { DEPTH, type Limit } from "../../../report/limits";
import { analysisOf } from "../../../rules/analysis";
import type { Fallback } from "../../../rules/fallback";
import { NO_OUTPUT } from "../../../rules/protocol";
import { isTracked, MAX_DEPTH, TOO_DEEP_SIGNAL } from "../../../rules/recursion";
import type { Rule } from "../../../rules/rule";
import { lookUp } from "../../../values/cache";
import { isArray, isObject, isString } from "../../../values/kinds";
import { Coercion, coercesInOperands } from "./coercion";
import type { Checkpoint, FastPaths, Unfinished } from "./fast-paths";
import { Frame, type FrameSteps, type Handlers, NO_SLOT, type ParseState } from "./frame";
import { copyIndexes, LazyInput, type SentIndexes, takesLazyInput } from "./lazy-input";
import type { ParseMode } from "./mode";

/** One call of `parse`. It runs frames on a stack of its own, so data may be deep, and it can wait for a promise. */
export class Interpreter implements ParseState {
  private instances: Map<unknown, unknown> | undefined = undefined;
  private indexes: SentIndexes | undefined = undefined;
  /** The frame of each object under each recursive rule, so that shared data stays shared and takes linear time. */
  private cache: Map<unknown, unknown> | undefined = undefined;
  private paused: Frame | undefined = undefined;
  exceededLimit: Limit = DEPTH;
  checkpoint: Checkpoint | undefined;

  constructor(
    readonly handlers: Handlers,
    readonly awaits: boolean,
    readonly fastPaths: FastPaths | undefined,
    unfinished?: Unfinished,
  ) {
    this.checkpoint = unfinished?.checkpoint;
    for (const [rule, mode, value, copy] of unfinished?.copied ?? []) {
      this.cachedFrames(rule, mode).set(value, new Frame(this, undefined, rule, copy, mode, Coercion.None));
    }
  }

  get sentIndexes(): SentIndexes {
    return (this.indexes ??= new Map());
  }

  enforce(limit: Limit, count: number): void {
    if (count <= limit.params.max) return;
    this.exceededLimit = limit;
    throw TOO_DEEP_SIGNAL;
  }

  shared<T>(type: new () => T): T {
    return lookUp((this.instances ??= new Map()), type, () => new type());
  }

  run(root: Frame): PromiseLike<unknown> | undefined {
    return this.begin(root) ? this.resume(undefined, root) : undefined;
  }

  /** Goes on with what a promise gave, until the root frame ends or there is another promise to wait for. */
  resume(sent: unknown, frame = this.paused!): PromiseLike<unknown> | undefined {
    for (;;) {
      const { done, value } = frame.shouldStop ? STOPPED : frame.steps!.next(sent as Frame);
      if (done) {
        const { parent } = frame;
        end(frame, value, this.indexes);
        applyFallback(frame);
        if (!parent) return undefined;
        parent.afterChild(frame);
        sent = frame;
        frame = parent;
      } else if (!(value instanceof Frame)) {
        this.paused = frame;
        return value as PromiseLike<unknown>;
      } else if (this.begin(value)) {
        frame = value;
      } else {
        frame.afterChild((sent = value));
      }
    }
  }

  /** Starts a frame. Returns its steps, or undefined if it has its result already. */
  private begin(frame: Frame): FrameSteps | undefined {
    if (frame.parent?.hasResult) return void (frame.output = frame.parent.nextResult());
    const finished = frame.parent?.observer?.beforeChild(frame);
    if (finished) return void frame.adopt(finished);
    // An `orElse` applies only once the value has been tried in every form, so it converts text even as an operand of
    // an intersection, which otherwise may not.
    if (frame.coercion < Coercion.Empty && fallbackFor(frame)) frame.coercion = Coercion.Empty;
    frame.steps = (frame.mode.edits && this.handlers.coerce(frame)) || this.applyRule(frame);
    if (!frame.steps) applyFallback(frame);
    return frame.steps;
  }

  /** Applies the rule to the value as it is. No steps are needed where the rule's test decides. */
  private applyRule(frame: Frame): FrameSteps | undefined {
    const { rule, mode } = frame;
    if (frame.value instanceof LazyInput && !takesLazyInput(rule)) {
      frame.value = frame.output = frame.value.view(this.sentIndexes);
      frame.observer?.viewed(frame.value);
    }
    frame.takeCheckpoint();
    const { value } = frame;
    const { plainTest, containsCallback } = analysisOf(rule);
    const testDecides = rule.isPassThrough || !mode.copies || (!!plainTest && value !== undefined);
    if (testDecides && !containsCallback && !(value instanceof LazyInput)) {
      if (rule.test(value)) return undefined;
      const mayConvert = isString(value) && frame.coercion >= Coercion.Text && mode.coerce && coercesInOperands(rule);
      if (!mayConvert) return void frame.fail();
    }
    return rule.recursive && this.isCached(frame) ? undefined : (rule.parse(value, frame) as FrameSteps);
  }

  private cachedFrames(rule: Rule, mode: ParseMode, observerKey?: unknown): Map<unknown, unknown> {
    return innerMap(innerMap(innerMap((this.cache ??= new Map()), mode), observerKey), rule);
  }

  /** Counts the depth under a recursive rule, and settles the frame if its object has been under that rule before. */
  private isCached(frame: Frame): boolean {
    const { rule, value, mode } = frame;
    if (rule.operands && !frame.isCounted) {
      frame.isCounted = true;
      // A primitive is allowed one more level, since it nests nothing.
      if (++frame.depth > MAX_DEPTH + +!isObject(value)) throw TOO_DEEP_SIGNAL;
    }
    if (!isTracked(rule, value)) return false;
    const frames = this.cachedFrames(rule, mode, frame.observer?.rivals);
    const known = frames.get(value) as Frame | undefined;
    if (!known) frames.set(value, frame);
    else if (!known.steps) frame.adopt(known);
    // The object contains itself. That matches, but it cannot be copied.
    else if (mode.copies) throw TOO_DEEP_SIGNAL;
    return !!known;
  }
}

const STOPPED = { done: true, value: NO_OUTPUT };

const newMap = (): Map<unknown, unknown> => new Map();
const innerMap = (map: Map<unknown, unknown>, key: unknown): Map<unknown, unknown> => lookUp(map, key, newMap) as never;

/** Records what a frame's steps returned: an output, NO_OUTPUT, or a frame whose result it takes. */
function end(frame: Frame, result: unknown, indexes: SentIndexes | undefined): void {
  frame.steps = undefined;
  if (result instanceof Frame) {
    if (result !== frame) frame.adopt(result);
    return;
  }
  if (isArray(result) && indexes) copyIndexes(indexes, frame.opened ?? frame.value, result);
  if (result === NO_OUTPUT || frame.failure) frame.fail().failure!.partialOutput = result;
  else if (frame.mode.copies) frame.output = result;
  frame.observer?.built();
}

/** The `orElse` that this frame is to apply. Of the frames for one value, the outermost does that. */
function fallbackFor({ rule, parent, slot, mode }: Frame): Fallback | undefined {
  const { fallback } = analysisOf(rule);
  return fallback && mode.edits && !(parent && slot === NO_SLOT && analysisOf(parent.rule).fallback)
    ? fallback
    : undefined;
}

function applyFallback(frame: Frame): void {
  const fallback = frame.failure && fallbackFor(frame);
  if (!fallback) return;
  frame.failure = undefined;
  frame.replace(
    frame.mode.calls ? frame.callOnce(fallback, undefined, () => fallback.replacement()) : fallback.placeholder(),
  );
}
