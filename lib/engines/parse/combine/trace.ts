// An intersection hands each operand what the earlier ones edited, merges their outputs, and revalidates what a later
// one changed. For that, a traced frame records two more forms of its value. With `{ a: " 1 ", b: 2 }` under
// `{ a: convert("integer", String) }`, they are:
//
//   normalized      { a: 1, b: 2 }   edited, but nothing is stripped or replaced: what the next operand is given
//   untransformed   { a: 1 }         the output with nothing replaced: what must match the pattern
//   output          { a: "1" }
import { isPure } from "../../../rules/analysis";
import { Key } from "../../../rules/key";
import type { Rule } from "../../../rules/rule";
import { Where } from "../../../rules/where";
import { appendTo } from "../../../values/cache";
import { patched, type Structure } from "../../../values/copies";
import { isArray, isListOfOne, isObject } from "../../../values/kinds";
import { isBlank, isUnchosenFile } from "../../../values/form-data";
import { type Frame, NO_SLOT, type Observer } from "../core/frame";
import { ParsedLists } from "../core/lazy-input";
import { Comparer } from "../core/compare";
import { BuiltOutputs, Mark, type Marks } from "./merge";
import { withEdits } from "./normalized";
import type { Overlap } from "./overlap";
import { EVERYWHERE, FOR_COMPARING, NO_RIVALS, type Rivals } from "./rivals";

export const traceOf = (frame: Frame): Trace | undefined => frame.observer as Trace | undefined;

const outputOrValue = (frame: Frame): unknown => (frame.failure ? frame.value : frame.output);

/** An untraced frame's output serves as both forms: rivals.ts leaves a frame untraced only where that is safe. */
export const normalizedOf = (frame: Frame): unknown =>
  frame.observer ? traceOf(frame)!.normalized : outputOrValue(frame);
export const untransformedOf = (frame: Frame): unknown =>
  frame.observer ? traceOf(frame)!.untransformed : outputOrValue(frame);

/**
 * Gives a frame a trace if it needs one. `first` is the frame that first parsed this place, if this one checks it
 * again.
 */
export function traced(frame: Frame, rivals: Rivals, first?: Frame): Frame {
  // A recursive name caches a result for each set of rivals. Using one set for all keeps the time linear.
  if (frame.rule.recursive && rivals !== NO_RIVALS && !rivals.reachEverywhere) rivals = EVERYWHERE;
  if (frame.mode.copies && (first || rivals.needTrace(frame.rule))) frame.observer ??= new Trace(frame, rivals);
  if (first) traceOf(frame)!.first = first;
  return frame;
}

const NO_MARKS: Marks = new Map();

/**
 * The marks of each rule's last output. The rows of a list mostly have equal marks, and sharing one Map saves memory.
 */
class LastMarks extends Map<Rule, Marks> {
  share(rule: Rule, marks: Marks): Marks {
    const last = this.get(rule);
    if (last?.size === marks.size && [...marks].every(([slot, mark]) => last.get(slot) === mark)) return last;
    this.set(rule, marks);
    return marks;
  }
}

class Trace implements Observer {
  normalized: unknown;
  untransformed: unknown;
  /** When revalidating, the frame that first parsed this place. */
  first: Frame | undefined = undefined;
  /** Counts this frame's values towards a limit, if another operand builds this place too. */
  overlap: Overlap | null = null;
  /** Whether this frame was the first to count its object towards the limit on overlap. Undefined until it is asked. */
  private isFirstToCount: boolean | undefined = undefined;
  /** The children that revalidating may need. */
  private children: Frame[] | undefined = undefined;
  /** When revalidating, the children of `first` by slot, the latest first. */
  private firstChildren: Map<unknown, Frame[]> | undefined = undefined;
  /** A child with the same rule whose result this frame took, as for the text "7" the child that parsed 7. */
  private delegate: Frame | undefined = undefined;
  // By slot: the parts that were edited, the originals of the parts that were replaced, and the marks for merging.
  private edits: Map<unknown, unknown> | undefined = undefined;
  private originals: Map<unknown, unknown> | undefined = undefined;
  private marks: Map<unknown, Mark> | undefined = undefined;
  private readonly mayBeRevalidated: boolean;

  constructor(
    private readonly frame: Frame,
    readonly rivals: Rivals,
  ) {
    this.normalized = this.untransformed = frame.value;
    // A frame that checks a place again may itself be checked again only if an outer intersection has other rules for
    // that place.
    const { parent } = frame;
    const isWithinOne = !!parent && !parent.mode.edits && !!traceOf(parent)?.mayBeRevalidated;
    this.mayBeRevalidated = frame.mode.edits || rivals !== NO_RIVALS || isWithinOne;
  }

  beforeChild(child: Frame): Frame | undefined {
    const first = traceOf(child)?.first ?? this.firstFrameFor(child);
    const rivals = child.key === undefined ? this.rivals : this.rivals.ofPart(child.key);
    const trace = traceOf(traced(child, rivals, first));
    if (trace && this.overlap)
      trace.overlap ??= child.key === undefined ? this.overlap : this.overlap.ofPart(child.key);
    return first && (first.replaced || isUnchanged(first, child.value)) ? first : undefined;
  }

  private firstFrameFor({ slot, rule, mode }: Frame): Frame | undefined {
    if (!this.first || !mode.copies) return undefined;
    if (!this.firstChildren) {
      let trace = traceOf(this.first);
      while (trace?.delegate) trace = traceOf(trace.delegate);
      this.firstChildren = new Map();
      for (const child of trace?.children ?? [])
        this.firstChildren.set(child.slot, [child].concat(this.firstChildren.get(child.slot) ?? []));
    }
    return this.firstChildren.get(slot)?.find((child) => child.rule === rule && child.mode.calls === mode.calls);
  }

  afterChild(child: Frame): void {
    const { slot, rule, value, output } = child;
    const { frame } = this;
    // A child is kept only if revalidating would otherwise call a function of the user's again, or lose a replacement.
    const isReusable = child.mode.copies && (isObject(output) || !isPure(rule));
    if (isReusable && this.mayBeRevalidated && !isPure(frame.rule)) this.children = appendTo(this.children, child);
    const trace = traceOf(child);
    if (trace) trace.firstChildren = undefined;
    // A replaced part is never revalidated inside, so its children can go.
    if (trace && child.replaced) trace.children = trace.delegate = undefined;
    if (slot === NO_SLOT || rule instanceof Key) return;
    // A shape has only so many fields, but a list or record may have any number of elements.
    const isElement = !frame.rule.fields()?.has(slot as PropertyKey);
    const isChanged = !child.failed && !Object.is(output, value) && !(isObject(value) && trace?.overlap);
    if (this.countOnce() && isElement && isChanged) this.overlap!.count(frame.state);

    const [normalized, untransformed] = [normalizedOf(child), untransformedOf(child)];
    const hasRivals = this.rivals !== NO_RIVALS && this.rivals !== FOR_COMPARING;
    if (hasRivals && !Object.is(normalized, value)) {
      (this.edits ??= new Map()).set(frame.opened ? child.key : slot, normalized);
      // The element of a framework's list of one was only unwrapped, and is still as it was sent.
      const isNewList = isArray(normalized) && !(isListOfOne(value) && value[0] === normalized);
      if (frame.mode.source && isNewList) frame.state.shared(ParsedLists).add(normalized);
    }
    if (child.replaced || untransformed !== output) (this.originals ??= new Map()).set(slot, untransformed);
    const mark = markOf(child);
    if (mark) (this.marks ??= new Map()).set(slot, mark);
  }

  /** Counts this frame's object, and returns whether its elements are to be counted too. Revalidating counts nothing. */
  private countOnce(): boolean {
    const { value, mode, state } = this.frame;
    return (this.isFirstToCount ??=
      !!this.overlap && mode.edits && isObject(value) && this.overlap.countObject(value, state));
  }

  viewed(view: unknown): void {
    this.untransformed = view;
  }

  adopted(other: Frame): void {
    this.normalized = normalizedOf(other);
    this.untransformed = untransformedOf(other);
    if (other.rule === this.frame.rule) this.delegate = other;
  }

  built(): void {
    const { frame, first, edits, originals, marks } = this;
    if (frame.rule.isPassThrough || frame.rule.operands) return;
    this.countOnce();
    this.edits = this.originals = this.marks = undefined;
    if (edits) this.normalized = withEdits(frame, edits);
    if (frame.failed) return;

    const { state } = frame;
    // If revalidating gave an equal output, the first one is kept, so that a `where` around it sees the same object and
    // need not run again.
    if (first && !first.failed && state.shared(Comparer).areEqual(frame.output, first.output))
      frame.output = first.output;
    this.untransformed = originals ? patched(frame.output as Structure, originals) : frame.output;
    if (this.rivals === NO_RIVALS) return;
    const built = state.shared(BuiltOutputs);
    if (originals) {
      const others = [...(marks ?? [])].filter(([, mark]) => mark !== Mark.Replaced);
      built.set(this.untransformed, others.length ? new Map(others) : NO_MARKS);
    }
    built.set(frame.output, marks ? state.shared(LastMarks).share(frame.rule, marks) : NO_MARKS);
  }
}

function markOf({ value, output, replaced, mode }: Frame): Mark | undefined {
  const wasAbsent = value === undefined || (isBlank(value) && output !== value) || isUnchosenFile(value);
  if (replaced) return mode.calls || !wasAbsent ? Mark.Replaced : Mark.Filled;
  if (!wasAbsent || output === value) return undefined;
  // A default is marked only in a dry run, since only the comparison of a union's branches reads that mark.
  return output === undefined ? Mark.Emptied : mode.calls ? undefined : Mark.Filled;
}

const isUnchanged = (first: Frame, now: unknown): boolean =>
  Object.is(now, first.failed ? first.value : untransformedOf(first)) ||
  (first.rule instanceof Where && first.state.shared(Comparer).areEqual(first.value, now));
