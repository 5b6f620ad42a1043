// An intersection hands each operand what the earlier ones edited, joins their copies, and tests again what a later
// one changed. For that, each step inside it keeps two more views of its value, and the steps that it took.
import { Key } from "../../rules/key";
import { lookUp } from "../../values/cache";
import { isAlike, patched, type Structure } from "../../values/copies";
import { isDictionary } from "../../values/kinds";
import { isBlank, isEmptyFile } from "../../values/source";
import { EMPTIED, FILLED, type Marks, REPLACED } from "./copies";
import type { Frame } from "./step";
import { Holder, Overlay, LazyInput } from "./veiled";

export class Trace {
  /** The value with what was trimmed, converted and filled in, but with nothing stripped or replaced. */
  draft: unknown;
  /** The copy with nothing replaced. It is this that must match the pattern. */
  plain: unknown;
  /** The step of the first look, if this is a second. */
  before: Frame | undefined = undefined;
  /** The steps that were taken, by slot. */
  private taken: Map<unknown, Frame[]> | undefined = undefined;
  private adopted: Frame | undefined = undefined;

  constructor(value: unknown) {
    this.draft = this.plain = value;
  }

  adopt(other: Frame): void {
    this.draft = other.trace ? other.trace.draft : other.value;
    this.plain = other.trace ? other.trace.plain : other.value;
    this.adopted = other;
  }

  note(child: Frame): void {
    lookUp((this.taken ??= new Map()), child.slot, (): Frame[] => []).unshift(child);
  }

  /** What the first look did where the second is about to take this step. */
  earlier(child: Frame): Frame | undefined {
    let before = this.before;
    if (!before) return undefined;
    // A step that read its value and handed it to its own rule has left the work to that one.
    for (let next: Frame | undefined; (next = before.trace!.adopted)?.trace && next.rule === before.rule;)
      before = next;
    const steps = before.trace!.taken?.get(child.slot);
    return steps?.find(({ rule, trace, mode }) => rule === child.rule && trace && mode.calls === child.mode.calls);
  }

  /** Completes the views of a step that has built its copy, or has failed in a part. */
  build(frame: Frame): void {
    const [drafts, plains] = [new Map(), new Map()];
    const marks: Marks = new Map();
    for (const [slot, [part]] of this.taken ?? []) {
      if (part.key === undefined || part.rule instanceof Key) continue;
      const { value, copy, trace } = part;
      if (!Object.is(trace!.draft, value)) drafts.set(frame.veiled ? part.key : slot, trace!.draft);
      if (part.replaced || trace!.plain !== copy) plains.set(slot, trace!.plain);
      const isAbsent = value === undefined || (isBlank(value) && copy !== value) || isEmptyFile(value);
      if (part.replaced) marks.set(slot, frame.mode.calls || !isAbsent ? REPLACED : FILLED);
      else if (isAbsent && copy !== value) marks.set(slot, copy === undefined ? EMPTIED : FILLED);
    }
    if (drafts.size) this.draft = drafted(frame, drafts);
    if (frame.failed) return;

    const { marked } = frame.run;
    // A test of the user's that is given the very same copy need not run again.
    if (this.before && !this.before.failed && isAlike(frame.copy, this.before.copy)) frame.copy = this.before.copy;
    this.plain = plains.size ? patched(frame.copy as Structure, plains) : frame.copy;
    marked.set(this.plain, new Map([...marks].filter(([, mark]) => mark !== REPLACED)));
    marked.set(frame.copy, marks);
  }
}

function drafted({ rule, value, veiled }: Frame, edits: Map<unknown, unknown>): unknown {
  if (veiled) return veiled.with(edits);
  if (rule.fields() && !isDictionary(value)) return new Overlay(value as object, edits);
  const draft = patched(value as Structure, edits);
  return [...edits.values()].some((part) => part instanceof LazyInput) ? new Holder(draft) : draft;
}
