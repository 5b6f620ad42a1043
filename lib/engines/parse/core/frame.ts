import { synchronous, USE_ASYNC_PARSER } from "../../../report/callbacks";
import type { Limit } from "../../../report/limits";
import { MAX_ISSUES } from "../../../report/report";
import { hasKind } from "../../../rules/by-kind";
import {
  NO_OUTPUT,
  type IssueContext,
  type Layout,
  type ParseContext,
  type SourceName,
  type Steps,
} from "../../../rules/protocol";
import type { Rule } from "../../../rules/rule";
import { appendTo } from "../../../values/cache";
import { isArray, isFunction, isListOfOne, isObject, isThenable } from "../../../values/kinds";
import type { Keys } from "../../../values/paths";
import { Coercion } from "./coercion";
import { EMPTY_TEXT, type Failure } from "./failure";
import type { Checkpoint, FastPaths } from "./fast-paths";
import { PIECES, type SentIndexes, viewOf } from "./lazy-input";
import { changed, CHECK, FROM, type ModeChange, NO_SOURCE, type ParseMode, UNCOERCED_PARSE } from "./mode";

/** The slot of a frame that is not for a part of its parent's value. */
export const NO_SLOT = Symbol();

/**
 * The generator that parses one frame. It yields child frames or a promise, and is resumed with each finished child.
 */
export type FrameSteps<Result = unknown> = Generator<Frame | PromiseLike<unknown>, Result, Frame>;

/** What core/ needs from the folders that build on it. ../index.ts hands these in. */
export interface Handlers {
  /** The steps that try the value in other forms than its own, if there are any. */
  coerce(frame: Frame): FrameSteps | undefined;
  parseFast(frame: Frame, rule: Rule, value: unknown): unknown;
  open(frame: Frame, layout: Layout): unknown;
  split(frame: Frame, rule: Rule, pieces: unknown[]): FrameSteps;
  union(frame: Frame): FrameSteps;
  intersection(frame: Frame): FrameSteps;
}

/** What the frames of one call of `parse` share. */
export interface ParseState {
  readonly handlers: Handlers;
  readonly awaits: boolean;
  readonly fastPaths: FastPaths | undefined;
  /** The outermost checkpoint of a fast path that no frame has taken yet. */
  checkpoint: Checkpoint | undefined;
  readonly sentIndexes: SentIndexes;
  /** The limit that has ended the parse, if it has been ended. */
  readonly exceededLimit: Limit;
  /** Ends the whole parse if the count is past the limit. */
  enforce(limit: Limit, count: number): void;
  /** The one instance of a class for this call, made on first use. */
  shared<T>(type: new () => T): T;
  /** Runs a frame to its end, or gives the promise that it waits for. */
  run(root: Frame): PromiseLike<unknown> | undefined;
}

/** Follows what happens in one frame. An intersection's trace is the only kind. */
export interface Observer {
  /** A cached result is reused only between frames whose observers have the same rivals. */
  readonly rivals: unknown;
  /** May give the child an observer. Returns a finished frame, if that has the child's result already. */
  beforeChild(child: Frame): Frame | undefined;
  afterChild(child: Frame): void;
  /**
   * The frame's value, a form's nested names, was turned into a plain object or array for a rule that names no parts.
   */
  viewed(view: unknown): void;
  /** The frame took over another's result. */
  adopted(other: Frame): void;
  /** The frame's rule has built an output of its own, or has failed to. */
  built(): void;
}

/** Keeps a function of the user's from being called twice with one value. */
export interface CallCache {
  call<T>(rule: Rule, given: unknown, call: () => T): T;
}

/** One value under one rule: what was asked, and then what came of it. The chain of parents is the stack. */
export class Frame implements ParseContext {
  /** The frame's generator, which is dropped when the frame ends. */
  steps: FrameSteps | undefined = undefined;
  output: unknown;
  failure: Failure | undefined = undefined;
  /** Whether the output stands in for the value, as that of `convert` does, and so need not match the rule. */
  replaced = false;
  /** Whether a shape inside was read as empty because a form sent no name for it. A union prefers other branches. */
  guessed = false;
  /** If the value is a form or the like, the plain object or array that `open` made of it for this frame's rule. */
  opened: unknown = undefined;
  observer: Observer | undefined = undefined;
  callCache: CallCache | undefined;
  /** The levels of recursive names above and at this frame, and whether this value has been counted as one yet. */
  depth: number;
  isCounted: boolean;
  /** Where a fast path gave up in this frame's rule, and how many of its results have been used. */
  private checkpoint: Checkpoint | undefined = undefined;
  private resultsUsed = 0;

  /** `slot` is where the value is in its parent's. `key` is what a path calls that, such as the index that was sent. */
  constructor(
    readonly state: ParseState,
    public parent: Frame | undefined,
    readonly rule: Rule,
    public value: unknown,
    public mode: ParseMode,
    public coercion: Coercion,
    readonly slot: unknown = NO_SLOT,
    readonly key: PropertyKey | undefined = undefined,
  ) {
    this.output = value;
    this.callCache =
      parent?.callCache && (slot === NO_SLOT || isListOfOne(parent.value)) ? parent.callCache : undefined;
    this.depth = parent ? parent.depth : 0;
    this.isCounted = !!parent?.isCounted && coercion !== Coercion.Source;
  }

  get path(): Keys {
    const keys = [this.key];
    for (let above = this.parent; above; above = above.parent) keys.push(above.key);
    return keys.filter((key) => key !== undefined).reverse();
  }

  get failed(): boolean {
    return !!this.failure;
  }

  /** Whether it has failed, and more issues are either not wanted or would not fit in a report. */
  get shouldStop(): boolean {
    const { failure } = this;
    return !!failure && (this.mode.abortEarly || failure.issueCount >= MAX_ISSUES);
  }

  /** Goes on from the next checkpoint, if that was made for this frame's rule and value. */
  takeCheckpoint(): void {
    const { state, value } = this;
    const { checkpoint } = state;
    if (checkpoint?.rule !== this.rule || !this.mode.calls) return;
    // A checkpoint for the number 7 is not for the frame that first tries the text "7". Objects are not compared, since
    // one that was parsed from JSON text is new each time.
    if (isObject(checkpoint.value) ? !isObject(value) : !Object.is(checkpoint.value, value)) return;
    [this.checkpoint, this.value, state.checkpoint] = [checkpoint, checkpoint.value, checkpoint.inner];
  }

  /** Whether a fast path has settled the next thing that the rule will ask for. */
  get hasResult(): boolean {
    return !!this.checkpoint && this.resultsUsed < this.checkpoint.results.length;
  }

  nextResult(): unknown {
    return this.checkpoint!.results[this.resultsUsed++];
  }

  once<T>(compute: () => T): T {
    return this.hasResult ? (this.nextResult() as T) : compute();
  }

  /** A frame that is not for a part of this one's value. */
  child(rule: Rule, value: unknown, coercion: Coercion, change?: ModeChange): Frame {
    return new Frame(this.state, this, rule, value, change ? changed(this.mode, change) : this.mode, coercion);
  }

  forPart(rule: Rule, value: unknown, slot: unknown, key = slot as PropertyKey): Frame {
    const { state, opened } = this;
    if (this.checkpoint) [value, this.checkpoint] = [this.checkpoint.part, undefined];
    const sentIndex = isArray(opened) ? state.sentIndexes.get(opened)?.[slot as number] : undefined;
    return new Frame(state, this, rule, value, this.mode, Coercion.Source, slot, sentIndex ?? key);
  }

  forOperand(rule: Rule, value: unknown, change?: ModeChange): Frame {
    return this.child(rule, value, Math.min(this.coercion, Coercion.Text), change);
  }

  forCheck(rule: Rule, value: unknown): Frame {
    return this.child(rule, value, Coercion.None, CHECK);
  }

  forComputed(rule: Rule, value: unknown, coerces?: boolean): Frame {
    return this.child(rule, value, coerces ? Coercion.Source : Coercion.None, NO_SOURCE);
  }

  forUncoerced(rule: Rule, value: unknown): Frame {
    return this.child(rule, value, Coercion.None, UNCOERCED_PARSE);
  }

  forSource(source: SourceName, rule: Rule, value: unknown): Frame {
    return this.child(rule, value, Coercion.Source, this.mode.edits ? FROM[source] : undefined);
  }

  parseFast(rule: Rule, value: unknown): unknown {
    if (this.checkpoint) return this.hasResult ? this.nextResult() : NO_OUTPUT;
    return this.state.handlers.parseFast(this, rule, value);
  }

  parsePieces(rule: Rule, pieces: unknown[]): Steps {
    return this.state.handlers.split(this, rule, pieces);
  }

  parseUnion(): Steps {
    return this.state.handlers.union(this);
  }

  parseIntersection(): Steps {
    return this.state.handlers.intersection(this);
  }

  open(layout: Layout): unknown {
    return this.state.handlers.open(this, layout);
  }

  repeatedValues(): unknown[] | undefined {
    const { source } = this.mode;
    const view = source && source !== "json" && viewOf(this.value, this.state.sentIndexes);
    return isArray(view) && this.state.sentIndexes.get(view) !== PIECES ? view : undefined;
  }

  callOnce<T>(rule: Rule, given: unknown, call: () => T): T {
    return this.callCache ? this.callCache.call(rule, given, () => this.once(call)) : this.once(call);
  }

  *awaited<T>(result: T, name: string, advice = USE_ASYNC_PARSER): Steps<Awaited<T>> {
    return (this.state.awaits && isThenable(result) ? yield result : synchronous(result, name, advice)) as Awaited<T>;
  }

  outputWith(keys: PropertyKey[]): unknown {
    const { failure } = this;
    if (!failure) return this.output;
    return failure.causes?.some(({ key }) => keys.includes(key!)) ? NO_OUTPUT : failure.partialOutput;
  }

  replace(output: unknown, original?: Frame): Frame {
    if (original) this.adopt(original);
    if (this.mode.copies) [this.output, this.replaced] = [output, true];
    return this;
  }

  /** Marks the frame as failed, and gives the record to fill in. */
  startFailure(): Failure {
    this.output = undefined;
    return (this.failure ??= {
      rule: this.rule,
      value: this.value,
      mode: this.mode,
      coercion: this.coercion,
      key: this.key,
      causes: undefined,
      shown: (!this.mode.abortEarly && this.opened) || this.value,
      unreadable: undefined,
      explain: undefined,
      issueCount: 0,
      isFromCallback: !!this.rule.hasCallback && !this.rule.operands,
      wantedList: false,
      partialOutput: NO_OUTPUT,
    });
  }

  fail(cause?: ParseContext | ((context: IssueContext) => void), wantedList = false): Frame {
    const failure = this.startFailure();
    if (isFunction(cause)) {
      failure.explain = cause;
      failure.wantedList ||= wantedList;
    } else if (cause) {
      let inner = (cause as Frame).failure!;
      // A failure from the cache of a recursive name may carry the key of the place where it was first found.
      if (inner.key !== undefined) inner = { ...inner, key: undefined };
      // A test that refuses what `convert` or `parsedJson` made of the value has not refused the value.
      const isSameValue = inner.coercion < Coercion.Source || this.rule.isPassThrough || hasKind(this.rule, "sourced");
      addCause(failure, inner, isSameValue);
      failure.wantedList ||= inner.wantedList;
      failure.issueCount = Math.max(failure.issueCount, inner.issueCount);
    }
    failure.issueCount ||= 1;
    return this;
  }

  adopt(other: Frame, asOneIssue?: boolean): Frame {
    this.observer?.adopted(other);
    const inner = other.failure;
    if (inner) {
      const failure = this.fail(other).failure!;
      if (!Object.is(inner.shown, inner.value)) failure.shown = inner.shown;
      if (inner.unreadable !== EMPTY_TEXT) failure.unreadable ??= inner.unreadable;
      if (asOneIssue) failure.issueCount = 1;
    } else {
      this.output = other.output;
      this.replaced = other.replaced;
      this.guessed ||= other.guessed;
    }
    return this;
  }

  /** Takes note of a child that has ended. The failure of a part is this frame's too. */
  afterChild(child: Frame): void {
    this.observer?.afterChild(child);
    // A cached frame would otherwise keep all its ancestors alive.
    child.parent = undefined;
    if (child.slot === NO_SLOT) return;
    // Drop a checkpoint that this part did not use, so that the next part cannot take it.
    if (child.mode.calls) this.state.checkpoint = undefined;
    this.guessed ||= child.guessed;
    if (!child.failure) return;
    const failure = this.startFailure();
    addCause(failure, child.failure, true);
    failure.issueCount += child.failure.issueCount;
  }
}

function addCause(failure: Failure, cause: Failure, isOfSameValue: boolean): void {
  // With `abortEarly` nothing reads the causes, and storing them would hold one for each level of deep data.
  if (failure.mode.abortEarly) return;
  failure.causes = appendTo(failure.causes, cause);
  failure.isFromCallback ||= cause.isFromCallback && isOfSameValue;
}
