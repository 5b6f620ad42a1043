// An intersection hands each operand what the earlier ones edited, merges their outputs, and revalidates what a later
// one changed. For that, a frame inside it records two more forms of its value, and the children that it had.
import { Key } from "../../../rules/key";
import { Where } from "../../../rules/where";
import { lookUp } from "../../../values/cache";
import { isAlike, patched, type Structure } from "../../../values/copies";
import { isBlank, isEmptyFile } from "../../../values/source";
import type { Frame, Observer } from "../core/frame";
import { Comparer } from "./compare";
import { BuiltOutputs, Mark } from "./merge";
import { withEdits } from "./normalized";

export const traceOf = (frame: Frame): Trace | undefined => frame.observer as Trace | undefined;

/** Has a frame traced, unless it builds no output. */
export function traced(frame: Frame): Frame {
  if (frame.mode.copies) frame.observer ??= new Trace(frame);
  return frame;
}

export class Trace implements Observer {
  readonly key = true;
  /** The value with what was trimmed, converted and filled in, but with nothing stripped or replaced. */
  normalized: unknown;
  /** The output with nothing replaced. It is this that must match the pattern. */
  untransformed: unknown;
  /** When revalidating, the frame that first parsed this place. */
  first: Frame | undefined = undefined;
  /** By slot, the latest first. */
  private children: Map<unknown, Frame[]> | undefined = undefined;
  private adoptedFrame: Frame | undefined = undefined;

  constructor(private readonly frame: Frame) {
    this.normalized = this.untransformed = frame.value;
  }

  beforeChild(child: Frame): Frame | undefined {
    const trace = traceOf(traced(child));
    const first = trace && (trace.first ??= this.firstFrameFor(child));
    return first && (first.replaced || isUnchanged(first, child.value)) ? first : undefined;
  }

  afterChild(child: Frame): void {
    lookUp((this.children ??= new Map()), child.slot, (): Frame[] => []).unshift(child);
  }

  viewed(view: unknown): void {
    this.untransformed = view;
  }

  adopted(other: Frame): void {
    const trace = traceOf(other);
    this.normalized = trace ? trace.normalized : other.value;
    this.untransformed = trace ? trace.untransformed : other.value;
    this.adoptedFrame = other;
  }

  private firstFrameFor(child: Frame): Frame | undefined {
    let { first } = this;
    if (!first) return undefined;
    // A frame that tried candidates for its value has left the work to the one that won.
    for (let next: Frame | undefined; (next = traceOf(first)!.adoptedFrame)?.observer && next.rule === first.rule;)
      first = next;
    const children = traceOf(first)!.children?.get(child.slot);
    return children?.find(
      ({ rule, observer, mode }) => rule === child.rule && observer && mode.calls === child.mode.calls,
    );
  }

  built(): void {
    const { frame, first } = this;
    if (frame.rule.isPassThrough || frame.rule.operands) return;
    const [edits, originals] = [new Map(), new Map()];
    const marks = new Map<unknown, Mark>();
    for (const [slot, [part]] of this.children ?? []) {
      if (part.key === undefined || part.rule instanceof Key) continue;
      const { value, output } = part;
      const { normalized, untransformed } = traceOf(part)!;
      if (!Object.is(normalized, value)) edits.set(frame.opened ? part.key : slot, normalized);
      if (part.replaced || untransformed !== output) originals.set(slot, untransformed);
      const isAbsent = value === undefined || (isBlank(value) && output !== value) || isEmptyFile(value);
      if (part.replaced) marks.set(slot, frame.mode.calls || !isAbsent ? Mark.Replaced : Mark.Filled);
      else if (isAbsent && output !== value) marks.set(slot, output === undefined ? Mark.Emptied : Mark.Filled);
    }
    if (edits.size) this.normalized = withEdits(frame, edits);
    if (frame.failed) return;

    const built = frame.state.shared(BuiltOutputs);
    // A test of the user's that is given the very same output need not run again.
    if (first && !first.failed && isAlike(frame.output, first.output)) frame.output = first.output;
    this.untransformed = originals.size ? patched(frame.output as Structure, originals) : frame.output;
    built.set(this.untransformed, new Map([...marks].filter(([, mark]) => mark !== Mark.Replaced)));
    built.set(frame.output, marks);
  }
}

const isUnchanged = (first: Frame, now: unknown): boolean =>
  Object.is(now, first.failed ? first.value : traceOf(first)!.untransformed) ||
  (first.rule instanceof Where && first.state.shared(Comparer).areEqual(first.value, now));
