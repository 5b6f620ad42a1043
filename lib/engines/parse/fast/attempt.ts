// What the families of closures have in common. docs/parse-engine.md explains the fast paths.
import { analysisOf, containsCallback } from "../../../rules/analysis";
import { NO_OUTPUT } from "../../../rules/protocol";
import type { Rule } from "../../../rules/rule";
import type { Test } from "../../../values/kinds";
import type { Checkpoint, Copied, FastPath } from "../core/fast-paths";
import type { ModeChange, ParseMode } from "../core/mode";

/**
 * An attempt gives this where the interpreter has other things to try. The nearest field or element is then handed to
 * the interpreter.
 */
export const UNSURE: unique symbol = Symbol();

/**
 * Does for one rule what the interpreter would try first, and gives the output, UNSURE or NO_OUTPUT. NO_OUTPUT ends the fast
 * path. It means that the value does not parse only if the rule `hasSureFailures`.
 */
export type ParseAttempt = (value: unknown) => unknown;

export const unsure: ParseAttempt = () => UNSURE;

export const isOutput = (result: unknown): boolean => result !== NO_OUTPUT && result !== UNSURE;

/**
 * Whether a rule's values count towards a limit on the whole parse. Such a part must not be given to the interpreter
 * alone, which would count afresh.
 */
export const countsTowardsLimit = (rule: Rule): boolean => analysisOf(rule).recurs || analysisOf(rule).overlaps;

/** Whether NO_OUTPUT from a rule's attempt means that the value does not parse, and trying it has called nothing. */
export const hasSureFailures = (rule: Rule): boolean => !containsCallback(rule) && !countsTowardsLimit(rule);

/** Whether an object's prototype is this realm's `Object.prototype`, or it has none. */
export const hasPlainPrototype = (object: object): boolean =>
  (Object.getPrototypeOf(object) ?? Object.prototype) === Object.prototype;

/** What the closures share during one parse. */
export interface Run {
  /**
   * Where the interpreter is to resume. It is set only after an attempt has given up, so a parse that passes pays
   * nothing for it.
   */
  checkpoint: Checkpoint | undefined;
  /**
   * The copies made under recursive rules, for the interpreter to reuse. They are kept only if the pattern has a
   * function of the user's.
   */
  copied: Copied[] | undefined;
  /** The objects that each recursive rule has been given. */
  seen: Map<Rule, Set<unknown>> | undefined;
  /** How many rules deep the recursive names have gone. */
  depth: number;
  /** Counts the parses, between which Object.prototype may have changed. */
  serial: number;
}

/** Records where the interpreter is to resume in this rule, around what the rules inside recorded, and gives NO_OUTPUT. */
export type GiveUp = (value: unknown, results: unknown[], part?: unknown) => typeof NO_OUTPUT;

/**
 * The `GiveUp` of a rule. Undefined if the rule has no function of the user's, since the interpreter can then start
 * over.
 */
export function giveUpIn(rule: Rule, { run }: Closures): GiveUp | undefined {
  if (!containsCallback(rule)) return undefined;
  return (value, results, part) => {
    run.checkpoint = { rule, value, results, part, inner: run.checkpoint };
    return NO_OUTPUT;
  };
}

/** Gives the closures of the rules inside another, in one mode. */
export interface Closures {
  readonly mode: ParseMode;
  readonly run: Run;
  /**
   * Whether text may be converted here. It is false for an operand of an intersection, which converts for all its
   * operands.
   */
  readonly converts: boolean;
  /** The attempt of an inner rule for the same value. */
  attempt(rule: Rule): ParseAttempt;
  /** The parser of a field or an element. It never gives UNSURE, but asks the interpreter. */
  part(rule: Rule): FastPath;
  /** The quickest form of the test of a rule that calls no function of the user's. */
  test(rule: Rule): Test;
  /** These closures in another mode, or with text converted or not. */
  with(change: ModeChange | undefined, converts?: boolean): Closures;
}
