// Recursive names meet data that is deep, shared or cyclic. A run remembers each object's verdict under each name,
// which keeps the time linear, and leaves the call stack after a few levels, which keeps it from overflowing.
import { lookUp } from "../values/cache";
import { isObject } from "../values/kinds";
import type { Rule, Test } from "./rule";

export const MAX_DEPTH = 1000;

/** Few enough that even the most deeply nested definition fits on the stack this many times. */
const MAX_NATIVE_LEVELS = 16;

/** One object under one name. */
interface Trial {
  value: object;
  /** True while it is open, which is what lets a cycle match. Undefined once withdrawn. */
  verdict: boolean | undefined;
  parent: Trial | undefined;
  /** Objects from the root to here. */
  depth: number;
  /** Trials from the root to here, which is more where several names apply to one object. */
  level: number;
  /** The trials besides its parent that have relied on this one's passing. */
  dependents: Trial[] | undefined;
}

interface Run {
  trials?: Map<Rule, Map<object, Trial>>;
  current?: Trial;
  computed?: Map<string, unknown>;
}

/** Saved and restored around each run, so a check inside a predicate has its own. */
let run: Run | undefined;

/** Thrown past every union and negation, since the whole check must fail. */
export const TOO_DEEP = Symbol();

/** Does the work as one run. Undefined if the data was too deep. */
export function inRun<T>(work: (value: unknown) => T, value?: unknown): T | undefined {
  const outer = run;
  run = {};
  try {
    return work(value);
  } catch (error) {
    if (error !== TOO_DEEP) throw error;
    return undefined;
  } finally {
    run = outer;
  }
}

/** Whether this run has met a recursive name. */
export const hasRecursed = (): boolean => !!run?.trials;

export const onceInRun = (text: string, compute: (text: string) => unknown): unknown =>
  hasRecursed() ? lookUp((run!.computed ??= new Map()), text, () => compute(text)) : compute(text);

/** The verdict if there is one. Otherwise undefined, and a trial is open that `close` must end. */
function open(name: Rule, value: object): boolean | undefined {
  const parent = run!.current;
  const trials = lookUp((run!.trials ??= new Map()), name, () => new Map<object, Trial>());
  const known = trials.get(value);
  if (known?.verdict !== undefined) {
    if (known.verdict && parent) (known.dependents ??= []).push(parent);
    return known.verdict;
  }
  const depth = parent ? parent.depth + (parent.value === value ? 0 : 1) : 1;
  if (depth > MAX_DEPTH) throw TOO_DEEP;
  run!.current = { value, verdict: true, parent, depth, level: (parent?.level ?? 0) + 1, dependents: undefined };
  trials.set(value, run!.current);
  return undefined;
}

function close(verdict: boolean): boolean {
  const trial = run!.current!;
  run!.current = trial.parent;
  trial.verdict = verdict;
  if (!verdict && trial.dependents) withdraw(trial.dependents);
  return verdict;
}

/** Whatever passed on an assumption that has failed must be tried again. The list grows as it is read. */
function withdraw(trials: Trial[]): void {
  for (const trial of trials) {
    // The trial that failed is an ancestor of all these, so the climb ends there.
    if (!trial.verdict) continue;
    trial.verdict = undefined;
    trials.push(trial.parent!);
    for (const dependent of trial.dependents ?? []) trials.push(dependent);
  }
}

/** Tests a value against a recursive name. `test` is the definition as generated code. */
export function descend(name: Rule, value: unknown, test?: Test): boolean {
  const tracked = isObject(value);
  if (tracked && (run!.current?.level ?? 0) >= MAX_NATIVE_LEVELS) return walk(name, value);
  const known = tracked ? open(name, value) : undefined;
  if (known !== undefined) return known;
  const verdict = test ? test(value) : name.operands![0].test(value);
  return tracked ? close(verdict) : verdict;
}

/** A rule whose parts are being tested. */
interface Frame {
  rule: Rule;
  /** Last to first. */
  parts: [Rule, unknown][];
  tracked: boolean;
}

/** Gives what `rule.test(value)` would, keeping its own stack. */
function walk(root: Rule, rootValue: unknown): boolean {
  const frames: Frame[] = [];

  function start(rule: Rule, value: unknown): boolean {
    const tracked = !!rule.recursive && isObject(value);
    const known = tracked ? open(rule, value) : undefined;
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
