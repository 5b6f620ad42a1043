// Builds the fast paths of a pattern: a closure for each rule, or generated code where there is some for it.
import { analysisOf, containsCallback, parsesByTestAlone } from "../../../rules/analysis";
import { byKind, isKeyed, hasKind, type Table } from "../../../rules/by-kind";
import { Predicate } from "../../../rules/predicate";
import { NO_OUTPUT } from "../../../rules/protocol";
import { withRecursionState } from "../../../rules/recursion";
import { allRulesIn, type Rule } from "../../../rules/rule";
import type { Wrapper } from "../../../rules/wrapper";
import { lookUp, PairMap } from "../../../values/cache";
import { isBlank } from "../../../values/form-data";
import { isInfinite, isString, type Test } from "../../../values/kinds";
import { coercesInOperands } from "../core/coercion";
import { type FastPath, type FastPaths, Unfinished } from "../core/fast-paths";
import { changed, FROM, type ModeChange, type ParseMode } from "../core/mode";
import {
  type ParseAttempt,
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
import { standsForItself, ofLeaf } from "./leaves";
import { ofRecursive } from "./recursion";
import { convertingText, mayRetryBlankText } from "./text";
import { ofUnion } from "./unions";

/** What closures need from outside this folder. */
export interface Engines {
  /** The interpreter's output for a part, or NO_OUTPUT. */
  interpret(rule: Rule, value: unknown, mode: ParseMode): unknown;
  /** Generated code. Each gives undefined where there is none for the rule. */
  generateAttempt?(rule: Rule, closures: Closures, buildClosure: () => ParseAttempt): ParseAttempt | undefined;
  generateTest?(rule: Rule): Test | undefined;
}

const ofInner = ({ inner }: Wrapper, closures: Closures): ParseAttempt => closures.attempt(inner);
const leftToInterpreter = (): ParseAttempt => unsure;

/** A rule that only tests, and calls no function of the user's, is a leaf whatever its kind. */
const ATTEMPTS: Table<[Closures], ParseAttempt> = {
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

/**
 * A test for the values that a rule's attempt may be given. A source has rules of its own for some, as JSON has for
 * Infinity and a form for an empty file input.
 */
function mayAttempt(rule: Rule, { source }: ParseMode): Test {
  const takesBlankText = !mayRetryBlankText(rule);
  return (value) => {
    if (isString(value)) return takesBlankText || !isBlank(value);
    return typeof value === "number" ? !(source && isInfinite(value)) : standsForItself(value);
  };
}

class ClosuresInMode implements Closures {
  private readonly attempts = new Map<Rule, ParseAttempt>();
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

  attempt(rule: Rule): ParseAttempt {
    // A container takes no text, so it needs only one closure.
    if (isKeyed(rule) && !this.converts) return this.with(undefined, true).attempt(rule);
    return lookUp(this.attempts, rule, () => {
      if (parsesByTestAlone(rule)) return ofLeaf(rule, this);
      if (this.converts && this.mode.coerce && !isKeyed(rule) && !coercesInOperands(rule) && rule.wants().length) {
        return convertingText(rule, this.with(undefined, false).attempt(rule), this);
      }
      const buildClosure = (): ParseAttempt => byKind(ATTEMPTS, rule, this);
      const build = (): ParseAttempt => this.engines.generateAttempt?.(rule, this, buildClosure) ?? buildClosure();
      return rule.recursive ? ofRecursive(rule, build, this) : build();
    });
  }

  /** The attempt for a whole value, field or element. */
  whole(rule: Rule): ParseAttempt {
    const attempt = this.with(undefined, true).attempt(rule);
    if (isKeyed(rule)) return attempt;
    const isAllowed = mayAttempt(rule, this.mode);
    return (value) => (isAllowed(value) ? attempt(value) : UNSURE);
  }

  part(rule: Rule): FastPath {
    const { mode, engines } = this;
    const attempt = this.whole(rule);
    const mayRunAlone = hasSureFailures(rule);
    return (value) => {
      const output = attempt(value);
      // Text that has failed may yet count as missing, or be converted in another way.
      if (output !== UNSURE && (output !== NO_OUTPUT || !isString(value))) return output;
      return mayRunAlone ? engines.interpret(rule, value, mode) : NO_OUTPUT;
    };
  }

  test(rule: Rule): Test {
    if (rule instanceof Predicate) return rule.test;
    return lookUp(this.tests, rule, () => {
      const generated = analysisOf(rule).looksInside ? this.engines.generateTest?.(rule) : undefined;
      if (generated || !hasKind(rule, "all")) return generated ?? ((value) => rule.test(value));
      const tests = rule.operands.map((operand) => this.test(operand));
      return tests.reduce((first, second) => (value) => first(value) && second(value));
    });
  }
}

const NOT_STARTED = new Unfinished();

/**
 * Whether a rule only tests recursive data, as under `not` or `json`. That test throws on deep data, so no closure
 * could record which functions have run.
 */
const mayThrowPastAttempts = (rule: Rule): boolean =>
  analysisOf(rule).recurs && (rule.isPassThrough || hasKind(rule, "parsedJson"));

export function buildFastPaths(root: Rule, mode: ParseMode, engines: Engines): FastPaths {
  // Forms, environments and headers have rules of their own for most values.
  if (mode.source && mode.source !== "json") return { mode, parse: () => NOT_STARTED, forPart: () => undefined };

  const run: Run = { checkpoint: undefined, copied: undefined, seen: undefined, depth: 0, serial: 0 };
  const closures = new ClosuresInMode(mode, true, run, engines);

  function parserOf(rule: Rule): FastPaths["parse"] {
    const attempt = closures.whole(rule);
    return (value) => {
      run.serial++;
      const output = attempt(value);
      if (isOutput(output)) return output;
      const { checkpoint, copied } = run;
      run.checkpoint = undefined;
      return checkpoint ? new Unfinished(checkpoint, copied) : NOT_STARTED;
    };
  }

  const parts = new Map<Rule, FastPaths["parse"] | null>();
  function forPart(rule: Rule): FastPaths["parse"] | undefined {
    if (!hasKind(rule, "shape") && !containsCallback(rule)) return undefined;
    return lookUp(parts, rule, () => (countsTowardsLimit(rule) ? null : parserOf(rule))) ?? undefined;
  }

  if (!hasKind(root, "scope")) return { mode, parse: parserOf(root), forPart };
  const hasCallback = containsCallback(root);
  if (hasCallback && allRulesIn(root).some(mayThrowPastAttempts)) return { mode, parse: () => NOT_STARTED, forPart };
  // Building the closures tests a few primitives, perhaps against a recursive name, and so needs recursion state.
  const parse = withRecursionState(() => parserOf(root))!;

  /** The state of the run before is kept aside, since a function of the user's may use this same parser. */
  function parseRecursive(value: unknown): unknown {
    const { copied, seen, depth } = run;
    run.copied = hasCallback ? [] : undefined;
    run.seen = undefined;
    run.depth = 0;
    try {
      // The tests of recursive rules need a state of their own too, and end it on data that is too deep.
      const [output] = withRecursionState(() => [parse(value)]) ?? [NOT_STARTED];
      return output;
    } finally {
      run.copied = copied;
      run.seen = seen;
      run.depth = depth;
    }
  }

  return { mode, parse: parseRecursive, forPart };
}
