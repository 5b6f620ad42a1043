// Keeps the test of a recursive name linear in time and off the call stack, whether the data is deep, shared or cyclic.
// Most data is a shallow tree, so a run, which is one check of one value, works in three stages. At first it remembers
// nothing. After FREE_VISITS it remembers the verdicts on costly parts. Past MAX_NATIVE_LEVELS it is thorough: it
// tracks every object, which ends cycles, and keeps a stack of its own.
import { DEPTH } from "../report/limits";
import { lookUp } from "../values/cache";
import { isArray, isDictionary, isObject, type Test } from "../values/kinds";
import { sizeOf } from "../values/size";
import type { Rule } from "./rule";

export const MAX_DEPTH = DEPTH.params.max;

/**
 * The levels that are tested by plain recursion. Even the most deeply nested definition fits on the stack this many
 * times.
 */
const MAX_NATIVE_LEVELS = 16;

/** The visits to recursive names that a run makes before it remembers anything. */
const FREE_VISITS = 500;

/** A part that takes more visits than this, or has more elements, is worth remembering. */
const COSTLY = 32;

/** The test of one object against one recursive rule, which this file calls an attempt. */
interface TrackedObject {
  /** The object at this level of the recursive name. A list inherits its parent's, so it adds no depth. */
  value?: object;
  /**
   * True while the object is still being tested, which lets a cycle match. Undefined once a pass has been withdrawn.
   */
  verdict: boolean | undefined;
  parent?: TrackedObject;
  /** Objects from the root to here. */
  depth: number;
  /** The attempts besides its parent that have relied on this one's passing. */
  dependents?: TrackedObject[];
}

interface RecursionState {
  /** The recursive rules that are being tested on the call stack. */
  level: number;
  /** The visits so far, less those within remembered parts. */
  cost: number;
  /** The visits that are allowed before verdicts are remembered. Zero once the run is thorough. */
  free: number;
  attempts?: Map<Rule, Map<object, TrackedObject>>;
  current?: TrackedObject;
  computed?: Map<string, unknown>;
}

/**
 * The state of the current run. It is saved and restored around each, so a check inside a predicate has its own. One
 * constant object is quicker to reach than a variable.
 */
const state: RecursionState = {
  level: 0,
  cost: 0,
  free: 0,
  attempts: undefined,
  current: undefined,
  computed: undefined,
};

/** Thrown past every union and negation, since the whole check must fail. */
export const TOO_DEEP_SIGNAL = Symbol();

/**
 * Calls `work(value)` as one run, which is thorough from the start unless `free` visits are given. Undefined if the
 * data was too deep.
 */
export function withRecursionState<T>(work: (value: unknown) => T, value?: unknown, free = 0): T | undefined {
  const { level, cost, free: outerFree, attempts, current, computed } = state;
  state.level = state.cost = 0;
  state.free = free;
  state.attempts = state.current = state.computed = undefined;
  try {
    return work(value);
  } catch (error) {
    if (error !== TOO_DEEP_SIGNAL) throw error;
    return undefined;
  } finally {
    state.level = level;
    state.cost = cost;
    state.free = outerFree;
    state.attempts = attempts;
    state.current = current;
    state.computed = computed;
  }
}

/** A quick run may overestimate depth. So if it finds the data too deep, a thorough run decides. */
export const testRecursive = (test: Test, value: unknown): boolean =>
  withRecursionState(test, value, FREE_VISITS) ?? withRecursionState(test, value) ?? false;

/**
 * Calls `compute` once for each text in a run. The count of visits does not reflect that work, so the run becomes
 * thorough.
 */
export function computeOnce(text: string, compute: (text: string) => unknown): unknown {
  if (!state.cost) return compute(text);
  state.free = 0;
  return lookUp((state.computed ??= new Map()), text, () => compute(text));
}

/** Whether a list or collection has so many parts that it must not be gone through for each object that shares it. */
export const isLarge = (value: unknown): boolean =>
  isArray(value)
    ? value.length > COSTLY
    : isObject(value) && (isDictionary(value) ? Object.keys(value).length : sizeOf(value)) > COSTLY;

/**
 * Whether a run keeps track of this value under this rule: under a name always, and under a container if it is large.
 */
export const isTracked = (rule: Rule, value: unknown): boolean =>
  !!rule.recursive && (rule.operands ? isObject(value) : isLarge(value));

const attemptsOf = (rule: Rule): Map<object, TrackedObject> =>
  lookUp((state.attempts ??= new Map()), rule, () => new Map());

/** The known verdict on an object. If there is none, this opens an attempt, which `close` must end. */
function open(rule: Rule, object: object): boolean | undefined {
  const parent = state.current;
  const attempts = attemptsOf(rule);
  const known = attempts.get(object);
  if (known?.verdict !== undefined) {
    if (known.verdict && parent) (known.dependents ??= []).push(parent);
    return known.verdict;
  }
  // Only names count towards the depth, and each object once.
  const value = rule.operands ? object : parent?.value;
  const depth = (parent?.depth ?? state.level) + (parent?.value === value ? 0 : 1);
  if (depth > MAX_DEPTH) throw TOO_DEEP_SIGNAL;
  attempts.set(object, (state.current = { value, verdict: true, parent, depth, dependents: undefined }));
  return undefined;
}

function close(verdict: boolean): boolean {
  const attempt = state.current!;
  state.current = attempt.parent;
  attempt.verdict = verdict;
  if (!verdict && attempt.dependents) withdraw(attempt.dependents);
  return verdict;
}

/** Withdraws the passes that relied on an open attempt which has now failed, and those that relied on them. */
function withdraw(attempts: TrackedObject[]): void {
  for (const attempt of attempts) {
    // The attempt that failed is an ancestor of all these, so the climb ends there.
    if (!attempt.verdict) continue;
    attempt.verdict = undefined;
    attempts.push(attempt.parent!);
    for (const dependent of attempt.dependents ?? []) attempts.push(dependent);
  }
}

/**
 * Begins a visit to a recursive name that needs no tracking. If it returns true, call `leave` after the test. If false,
 * test by `descend`.
 */
export function enter(): boolean {
  if (++state.cost > state.free || state.level >= MAX_NATIVE_LEVELS) return false;
  state.level++;
  return true;
}

export function leave(verdict: boolean): boolean {
  state.level--;
  return verdict;
}

/** Tests a value against a recursive rule, whose plain test is `test`. */
export function descend(rule: Rule, value: unknown, test: Test): boolean {
  if (!isObject(value)) return test(value);
  if (state.level >= MAX_NATIVE_LEVELS) {
    state.free = 0;
    return walk(rule, value);
  }
  const { cost, free } = state;
  const known = free ? state.attempts?.get(rule)?.get(value)?.verdict : open(rule, value);
  if (known !== undefined) return known;
  state.level++;
  const verdict = leave(test(value));
  if (!free) return close(verdict);
  if (state.cost - cost > COSTLY || !rule.operands) {
    attemptsOf(rule).set(value, { verdict, depth: 0 });
    state.cost = cost;
  }
  return verdict;
}

/** A rule whose parts are being tested. */
interface Frame {
  rule: Rule;
  /** The parts that are left to test, in reverse order, so that `pop` gives the next. */
  parts: [Rule, unknown][];
  tracked: boolean;
}

/** Gives what `rule.test(value)` would, keeping its own stack. */
function walk(root: Rule, rootValue: unknown): boolean {
  const frames: Frame[] = [];

  function start(rule: Rule, value: unknown): boolean {
    const tracked = isTracked(rule, value);
    const known = tracked ? open(rule, value as object) : undefined;
    if (known !== undefined) return known;
    const parts: Frame["parts"] = [];
    const passed = rule.each(value, (part, content) => parts.push([part, content]) > 0);
    frames.push({ rule, parts: parts.reverse(), tracked });
    return passed && !rule.needsOne;
  }

  let verdict = start(root, rootValue);
  for (let frame; (frame = frames[frames.length - 1]);) {
    // A pass settles a union, and a failure settles any other rule.
    const next = verdict !== !!frame.rule.needsOne && frame.parts.pop();
    if (next) {
      verdict = start(...next);
    } else {
      frames.pop();
      if (frame.rule.negates) verdict = !verdict;
      if (frame.tracked) close(verdict);
    }
  }
  return verdict;
}
