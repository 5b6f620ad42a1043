// Builds the fast paths of a pattern: a closure for each rule, or generated code where there is some for it.
import { analysisOf, isOnlyTested } from "../../../rules/analysis";
import { byKind, isKeyed, type Table } from "../../../rules/kinds";
import { Scope } from "../../../rules/named";
import { Predicate } from "../../../rules/predicate";
import { FAILED } from "../../../rules/protocol";
import { withRecursionState } from "../../../rules/recursion";
import type { Rule } from "../../../rules/rule";
import type { Wrapper } from "../../../rules/wrapper";
import { lookUp, PairMap } from "../../../values/cache";
import { isInfinite, isString, type Test } from "../../../values/kinds";
import { CallLog } from "../core/call-log";
import { coercesInOperands } from "../core/coercion";
import { type FastPath, type FastPaths, Unfinished } from "../core/fast-paths";
import { changed, FROM, type ModeChange, type ParseMode } from "../core/mode";
import {
  type Attempt,
  type Closures,
  countsTowardsLimit,
  hasSureFailures,
  isOutput,
  type Run,
  UNSURE,
  unsure,
} from "./attempt";
import { ofConverted, ofPredicate } from "./callbacks";
import { ofCollection, ofList, ofRecord, ofShape } from "./containers";
import { ofDefaulted, ofEdited, ofFallback, ofParsedJson, ofSplit } from "./edits";
import { ofAcross, ofIntersection } from "./intersections";
import { isOrdinary, ofLeaf } from "./leaves";
import { ofRecursive } from "./recursion";
import { convertingText } from "./text";
import { ofUnion } from "./unions";

/** What closures need from outside this folder. */
export interface Engines {
  /** The interpreter's output for a part, or FAILED. */
  interpret(rule: Rule, value: unknown, mode: ParseMode, calls: CallLog | undefined): unknown;
  /** Generated code. Each gives undefined where there is none for the rule. */
  generateAttempt?(rule: Rule, closures: Closures, buildClosure: () => Attempt): Attempt | undefined;
  generateTest?(rule: Rule): Test | undefined;
}

const ofInner = ({ inner }: Wrapper, closures: Closures): Attempt => closures.attempt(inner);
const leftToInterpreter = (): Attempt => unsure;

/** A rule that only tests, and calls no function of the user's, is a leaf whatever its kind. */
const ATTEMPTS: Table<[Closures], Attempt> = {
  across: ofAcross,
  all: ofIntersection,
  collection: ofCollection,
  converted: ofConverted,
  defaulted: ofDefaulted,
  edited: ofEdited,
  fallback: ofFallback,
  json: leftToInterpreter,
  length: ofLeaf,
  list: ofList,
  literal: ofLeaf,
  matching: ofLeaf,
  meta: ofInner,
  named: ofInner,
  not: leftToInterpreter,
  parsedJson: ofParsedJson,
  predicate: ofPredicate,
  range: ofLeaf,
  record: ofRecord,
  recordKey: leftToInterpreter,
  scope: ofInner,
  shape: ofShape,
  sourced: ({ from, inner }, closures) => (from === "json" ? closures.with(FROM.json).part(inner) : unsure),
  split: ofSplit,
  union: ofUnion,
  verbatim: leftToInterpreter,
};

/** Whether a source has no rule of its own for a value, as JSON has for Infinity and a form for an empty file input. */
const isUsual = (value: unknown, { source }: ParseMode): boolean =>
  typeof value === "number" ? !(source && isInfinite(value)) : isOrdinary(value);

class ClosuresInMode implements Closures {
  private readonly attempts = new Map<Rule, Attempt>();
  private readonly tests = new Map<Rule, Test>();

  constructor(
    readonly mode: ParseMode,
    readonly converts: boolean,
    readonly run: Run,
    private readonly engines: Engines,
    private readonly others = new PairMap<ClosuresInMode>(),
  ) {
    others.set(mode, converts, this);
  }

  with(change: ModeChange | undefined, converts = this.converts): ClosuresInMode {
    const mode = change ? changed(this.mode, change) : this.mode;
    return this.others.get(mode, converts) ?? new ClosuresInMode(mode, converts, this.run, this.engines, this.others);
  }

  attempt(rule: Rule): Attempt {
    // A container takes no text, so it needs only one closure.
    if (isKeyed(rule) && !this.converts) return this.with(undefined, true).attempt(rule);
    return lookUp(this.attempts, rule, () => {
      if (isOnlyTested(rule)) return ofLeaf(rule, this);
      if (this.converts && this.mode.coerce && !isKeyed(rule) && !coercesInOperands(rule) && rule.wants().length) {
        return convertingText(rule, this.with(undefined, false).attempt(rule), this);
      }
      const buildClosure = (): Attempt => byKind(ATTEMPTS, rule, this);
      const build = (): Attempt => this.engines.generateAttempt?.(rule, this, buildClosure) ?? buildClosure();
      return rule.recursive ? ofRecursive(rule, build, this.run) : build();
    });
  }

  part(rule: Rule): FastPath {
    const { mode, run, engines } = this;
    const attempt = this.with(undefined, true).attempt(rule);
    const { containsCallback } = analysisOf(rule);
    const takesOnlyPlainData = isKeyed(rule);
    const mustStartOver = countsTowardsLimit(rule);
    return (value) => {
      const logged = containsCallback ? run.log!.length : 0;
      const output = takesOnlyPlainData || isUsual(value, mode) ? attempt(value) : UNSURE;
      // Text that has failed may yet count as missing, or be converted in another way.
      if (output !== UNSURE && (output !== FAILED || !isString(value))) return output;
      return mustStartOver
        ? FAILED
        : engines.interpret(rule, value, mode, containsCallback ? run.log!.replayFrom(logged) : undefined);
    };
  }

  test(rule: Rule): Test {
    if (rule instanceof Predicate) return rule.test;
    return lookUp(this.tests, rule, () => {
      const generated = analysisOf(rule).looksInside ? this.engines.generateTest?.(rule) : undefined;
      if (generated || rule.kind !== "all") return generated ?? ((value) => rule.test(value));
      const tests = rule.operands!.map((operand) => this.test(operand));
      return tests.reduce((first, second) => (value) => first(value) && second(value));
    });
  }
}

const NOT_STARTED = new Unfinished();

export function buildFastPaths(root: Rule, mode: ParseMode, engines: Engines): FastPaths {
  // Forms, environments and headers have rules of their own for most values.
  if (mode.source && mode.source !== "json") return { mode, parse: () => NOT_STARTED, forPart: () => undefined };

  const run: Run = { log: undefined, seen: undefined, depth: 0, serial: 0 };
  const closures = new ClosuresInMode(mode, true, run, engines);
  // Building tests a few primitives, perhaps against a recursive name.
  const attempt = withRecursionState(() => closures.attempt(root))!;
  const takesOnlyPlainData = isKeyed(root);
  const { containsCallback } = analysisOf(root);

  function parse(value: unknown): unknown {
    run.serial++;
    const output = takesOnlyPlainData || isUsual(value, mode) ? attempt(value) : UNSURE;
    return isOutput(output) ? output : run.log ? new Unfinished(run.log.replayAll()) : NOT_STARTED;
  }

  /** The state of the run before is kept aside, since a function of the user's may use this same parser. */
  function parseWithState(value: unknown): unknown {
    const { log, seen, depth } = run;
    run.log = containsCallback ? new CallLog() : undefined;
    run.seen = undefined;
    run.depth = 0;
    try {
      if (!(root instanceof Scope)) return parse(value);
      // The tests of recursive rules need a state of their own too, and end it on data that is too deep.
      const [output] = withRecursionState(() => [parse(value)]) ?? [new Unfinished(run.log?.replayAll())];
      return output;
    } finally {
      run.log = log;
      run.seen = seen;
      run.depth = depth;
    }
  }

  function buildPart(rule: Rule): FastPath | null {
    if (!hasSureFailures(rule)) return null;
    const ofPart = closures.attempt(rule);
    return (value) => {
      run.serial++;
      const output = ofPart(value);
      return output === UNSURE ? FAILED : output;
    };
  }

  const parts = new Map<Rule, FastPath | null>();
  function forPart(rule: Rule): FastPath | undefined {
    if (rule.kind !== "shape") return undefined;
    return lookUp(parts, rule, () => buildPart(rule)) ?? undefined;
  }

  return { mode, parse: containsCallback || root instanceof Scope ? parseWithState : parse, forPart };
}
