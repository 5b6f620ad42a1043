import { Scope } from "../../rules/named";
import { FAILED, type Parsing, type Role, type Steps } from "../../rules/protocol";
import type { Rule } from "../../rules/rule";
import { inRun, isTracked, MAX_DEPTH, TOO_DEEP } from "../../rules/run";
import { Verbatim, Wrapper } from "../../rules/wrapper";
import { lookUp } from "../../values/cache";
import { isObject, isString } from "../../values/kinds";
import { firstThatParses, isEmptyText, readingsOf } from "./text";

/** A rule whose steps are being taken. */
interface Frame {
  steps: Steps;
  /** Whether its operands may convert text. */
  converts: boolean;
}

/** What came of one value under one recursive rule. */
interface Outcome {
  result: unknown;
  transformed: boolean;
}

/** What `start` gives when it has left a frame to be worked on. */
const PENDING = Symbol();

/** Takes the steps of rules, on a stack of its own. */
export class Stepper implements Parsing {
  transforms = 0;
  private outcomes: Map<Rule, Map<unknown, Outcome | undefined>> | undefined = undefined;
  private depth = 0;
  /** The value under the nearest recursive name. */
  private innermost: unknown = PENDING;

  constructor(readonly coerce: boolean) {}

  /** The copy, or FAILED. */
  parse(root: Rule, rootValue: unknown, role: Role): unknown {
    const frames: Frame[] = [];
    let result = this.start(frames, root, rootValue, role === "part", role === "part");
    while (frames.length) {
      const frame = frames[frames.length - 1];
      const step = frame.steps.next(result);
      if (step.done) {
        frames.pop();
        result = step.value;
      } else {
        const [rule, value, role] = step.value;
        result = this.start(frames, rule, value, role ? role === "part" : frame.converts, role === "part");
      }
    }
    return result;
  }

  private start(frames: Frame[], rule: Rule, value: unknown, converts: boolean, isPart: boolean): unknown {
    const { inert } = rule;
    if (inert && rule.test(value)) return value;
    let steps: Steps;
    if (isString(value) && converts && this.coerce && !(rule instanceof Verbatim)) {
      if (isPart && isEmptyText(rule, value)) steps = firstThatParses(rule, value, () => [undefined, null]);
      else if (leavesTextToOperands(rule)) steps = this.stepsOf(rule, value);
      else steps = firstThatParses(rule, value, () => readingsOf(rule, value));
    } else if (inert) {
      return FAILED;
    } else {
      steps = this.stepsOf(rule, value);
    }
    frames.push({ steps, converts });
    return PENDING;
  }

  private stepsOf(rule: Rule, value: unknown): Steps {
    return isTracked(rule, value) || (rule.recursive && rule.operands)
      ? this.recur(rule, value)
      : rule.parse!(value, this);
  }

  /** Parses each object once under each recursive name, so that shared data stays shared and takes linear time. */
  private *recur(rule: Rule, value: unknown): Steps {
    const outcomes = lookUp((this.outcomes ??= new Map()), rule, () => new Map());
    const known: Outcome | undefined = outcomes.get(value);
    if (known) {
      if (known.transformed) this.transforms++;
      return known.result;
    }
    const { depth, innermost, transforms } = this;
    const tracked = isObject(value);
    // A primitive that comes back, as a lone string in a list of lists does, gets no further the second time.
    if (outcomes.has(value) && !tracked) return FAILED;
    // Only names count towards the depth, and each value once.
    if (rule.operands && value !== innermost) [this.depth, this.innermost] = [depth + 1, value];
    if (outcomes.has(value) || this.depth > MAX_DEPTH + (tracked ? 0 : 1)) throw TOO_DEEP;
    outcomes.set(value, undefined);

    const result = yield* rule.parse!(value, this);

    if (tracked) outcomes.set(value, { result, transformed: this.transforms > transforms });
    else outcomes.delete(value);
    [this.depth, this.innermost] = [depth, innermost];
    return result;
  }
}

/** Each branch of a union reads text in its own way. An intersection must agree on one reading, so it is not split. */
const leavesTextToOperands = (rule: Rule): boolean =>
  (rule.needsOne || rule instanceof Wrapper) && (!rule.inert || rule.wants().length > 1);

/** The copy of a value, or FAILED. */
export function parseValue(rule: Rule, value: unknown, coerce: boolean): unknown {
  const parse = (): unknown => new Stepper(coerce).parse(rule, value, "part");
  return rule instanceof Scope ? (inRun(() => [parse()]) ?? [FAILED])[0] : parse();
}
