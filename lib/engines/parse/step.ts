import { synchronous } from "../../report/callbacks";
import { MAX_ISSUES } from "../../report/report";
import {
  FAILED,
  type Layout,
  type SourceName,
  type ParseContext,
  type IssueContext,
  type Steps,
} from "../../rules/protocol";
import type { Rule } from "../../rules/rule";
import { containsCallback, analysisOf } from "../../rules/analysis";
import { isArray, isFunction, isThenable, type Test } from "../../values/kinds";
import { Unreadable } from "../../values/text";
import { Answers, isListOfOne } from "./answers";
import { filledOrConverted, isKept, isLeftAlone } from "./leaves";
import { AFRESH, type Change, changed, CHECK, type ParseMode, UNSENT } from "./manner";
import type { Run } from "./run";
import { Trace } from "./trace";
import { unveiled, type LazyInput } from "./veiled";

/**
 * How a step may read its value, each allowing more than the one before: as it is; as text to convert; as text that
 * may also count as missing; and as a part that a source gave.
 */
export const OPERAND = 0;
export const TEXT = 1;
export const PART = 2;
export const SENT = 3;

/** The slot of a step that is not for a part of its parent's value. */
export const NO_SLOT = Symbol();

/** `Steps`, as the engine knows them. */
export type Work<Result = unknown> = Generator<Frame | PromiseLike<unknown>, Result, Frame>;

/** In place of a reason, for text that counted as missing. */
export const BLANK_TEXT = new Unreadable("");

/** Why a step failed, as far as explaining needs it. */
export interface Failure {
  readonly rule: Rule;
  readonly value: unknown;
  readonly mode: ParseMode;
  readonly role: number;
  /** The last key of its path, if it is for a part. */
  readonly key: PropertyKey | undefined;
  /** The failures inside it. Without any, the rule's own test has failed. */
  readonly causes: Failure[] | undefined;
  /** What the value was read as. */
  readonly shown: unknown;
  /** Why it could not be read, or BLANK_TEXT for text that counted as missing. */
  readonly unreadable: Unreadable | undefined;
  /** Explains in place of the rule. */
  readonly explain: ((context: IssueContext) => void) | undefined;
}

/** One value under one rule: what was asked, and then what came of it. Parents make the stack. */
export class Frame implements ParseContext, Failure {
  /** While it is being taken. */
  steps: Work | undefined = undefined;
  failed = false;
  copy: unknown;
  partialOutput: unknown = FAILED;
  /** Whether the copy stands in for the value, and so need not match. */
  replaced = false;
  /** Whether a shape inside was read as empty for want of any name. */
  guessed = false;

  causes: Frame[] | undefined = undefined;
  weight = 0;
  /** Whether a test of the user's refused the value or a part of it. */
  isRefused = false;
  shown: unknown;
  unreadable: Unreadable | undefined = undefined;
  explain: ((context: IssueContext) => void) | undefined = undefined;

  /** Only where the manner traces. */
  trace: Trace | undefined;
  /** What `open` read the value through. */
  veiled: LazyInput | undefined = undefined;
  /** The indexes that were sent for the elements of a list. */
  indexes: number[] | undefined = undefined;
  /** The recursive names above, of which one counts for each part. */
  depth: number;
  /** Whether one has been counted since the last part. */
  isCounted: boolean;
  /** Only within the readings of a text. */
  private answers: Answers | undefined;

  constructor(
    readonly run: Run,
    readonly parent: Frame | undefined,
    readonly rule: Rule,
    public value: unknown,
    public mode: ParseMode,
    public role: number,
    readonly slot: unknown = NO_SLOT,
    readonly key: PropertyKey | undefined = undefined,
  ) {
    this.copy = this.shown = value;
    this.trace = mode.traces ? new Trace(value) : undefined;
    this.depth = parent ? parent.depth : 0;
    this.isCounted = !!parent?.isCounted && role !== SENT;
    this.answers = parent?.answers && (slot === NO_SLOT || isListOfOne(parent.value)) ? parent.answers : undefined;
  }

  parseFast(rule: Rule, value: unknown): unknown {
    const { mode } = this;
    if (mode.source && !isLeftAlone(mode.source, rule, value)) return FAILED;
    if (!analysisOf(rule).quick) return this.run.fastPath(rule, value, mode);
    return isKept(rule, value) ? value : filledOrConverted(rule, value, mode);
  }

  part(
    rule: Rule,
    value: unknown,
    slot: unknown,
    key = this.indexes?.[slot as number] ?? (slot as PropertyKey),
  ): Frame {
    return new Frame(this.run, this, rule, value, this.mode, SENT, slot, key);
  }

  /** A step that is not for a part. */
  next(rule: Rule, value: unknown, role: number, change?: Change): Frame {
    return new Frame(this.run, this, rule, value, change ? changed(this.mode, change) : this.mode, role);
  }

  /** A step for one of the ways to read this one's value. */
  reading(value: unknown, role: number): Frame {
    if (containsCallback(this.rule)) this.answers ??= new Answers();
    return this.next(this.rule, value, role);
  }

  same(rule: Rule, value: unknown): Frame {
    return this.next(rule, value, Math.min(this.role, TEXT));
  }

  check(rule: Rule, value: unknown): Frame {
    return this.next(rule, value, OPERAND, CHECK);
  }

  made(rule: Rule, value: unknown, whole?: boolean): Frame {
    return this.next(rule, value, whole ? SENT : OPERAND, UNSENT);
  }

  parseUncoerced(rule: Rule, value: unknown): Frame {
    return this.next(rule, value, OPERAND, AFRESH);
  }

  hasFailedAt(slot: unknown): boolean {
    return this.partialOutput === FAILED || !!this.causes?.some((cause) => cause.slot === slot);
  }

  repeatedValues(value: unknown): unknown[] | undefined {
    const { source } = this.mode;
    const seen = source && !source.leaves && unveiled(value);
    return isArray(seen) ? seen : undefined;
  }

  from(origin: SourceName, rule: Rule, value: unknown): Frame {
    return this.next(rule, value, SENT, this.mode.edits ? this.run.origins[origin] : undefined);
  }

  anyOf(): Steps {
    return this.run.anyOf(this);
  }

  allOf(): Steps {
    return this.run.allOf(this);
  }

  open(layout: Layout): unknown {
    return this.run.open(this, layout);
  }

  once<T>(rule: Rule, given: unknown, call: () => T): T {
    return this.answers ? this.answers.of(rule, given, call) : call();
  }

  *answer<T>(result: T, name: string, cause?: string): Steps<Awaited<T>> {
    return (this.run.awaits && isThenable(result) ? yield result : synchronous(result, name, cause)) as Awaited<T>;
  }

  replace(copy: unknown, original?: Frame): Frame {
    if (original) this.adopt(original);
    if (this.mode.copies) [this.copy, this.replaced] = [copy, true];
    return this;
  }

  fail(cause?: ParseContext | ((context: IssueContext) => void)): Frame {
    if (cause instanceof Frame) {
      (this.causes ??= []).push(cause);
      this.weight = Math.max(this.weight, cause.weight);
      // What was made of the value is not the value.
      this.isRefused ||=
        cause.isRefused && (cause.role < SENT || this.rule.isPassThrough || this.rule.kind === "sourced");
    } else if (isFunction(cause)) {
      this.explain = cause;
    }
    this.isRefused ||= !!this.rule.hasCallback && !this.rule.operands;
    this.failed = true;
    this.copy = undefined;
    this.weight ||= 1;
    return this;
  }

  adopt(other: Frame): Frame {
    this.trace?.adopt(other);
    if (!other.failed) {
      this.copy = other.copy;
      this.replaced = other.replaced;
      this.guessed ||= other.guessed;
      return this;
    }
    if (!Object.is(other.shown, other.value)) this.shown = other.shown;
    if (other.unreadable !== BLANK_TEXT) this.unreadable ??= other.unreadable;
    // A weight that is set already says that the rule speaks for all inside it.
    const { weight } = this;
    this.fail(other).weight = weight || other.weight;
    return this;
  }

  /** Takes note of a step of its own that has ended. */
  note(child: Frame): void {
    this.trace?.note(child);
    if (child.slot === NO_SLOT) return;
    this.guessed ||= child.guessed;
    if (!child.failed) return;
    (this.causes ??= []).push(child);
    this.weight += child.weight;
    this.isRefused ||= child.isRefused;
    this.failed = true;
  }

  /** Whether going on could tell nobody anything more. */
  get isSpent(): boolean {
    return this.failed && (this.mode.abortEarly || this.weight >= MAX_ISSUES);
  }

  /** Whether making up a container for the value would only lead back here, as with a list of lists of itself. */
  goesRound(isMadeUp: Test): boolean {
    let isInside = false;
    for (let above = this.parent; above; above = above.parent) {
      if (isMadeUp(above.value)) isInside = true;
      else if (above.value !== this.value) break;
      else if (isInside && above.rule === this.rule) return true;
    }
    return false;
  }
}
