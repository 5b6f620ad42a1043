import type { AddOns } from "../engines/add-ons";
import { explain, tooDeep } from "../engines/explain/explain";
import { FailureCursor } from "../engines/parse/failure-cursor";
import { changed, type Manner, UNCOERCED, USUAL } from "../engines/parse/manner";
import { parseValue } from "../engines/parse/parse";
import { closuresFor } from "../engines/parse/short-cuts";
import { ORIGINS } from "../engines/parse/sources/origins";
import type { Step } from "../engines/parse/step";
import { Runner } from "../engines/runner";
import { compiled } from "../patterns/read";
import { fromCaller, refuse } from "../report/errors";
import { Report } from "../report/report";
import { listOr, printLiteral, quote } from "../report/wording";
import { Scope } from "../rules/named";
import { FAILED, type Origin } from "../rules/protocol";
import type { Rule } from "../rules/rule";
import { Sourced } from "../rules/sourced";
import { isString } from "../values/kinds";
import { follow } from "../values/paths";
import { messagesOf } from "./arguments";
import { failure, type NameOrOptions, startReport, type Subject } from "./failure";
import type { GuardOptions } from "./guard";
import { makePortable, type Portable, type Result } from "./portable";

export type ParseOptions = {
  /** Whether text that does not match as it is may be converted, or count as missing. It is on by default. */
  coerce?: boolean;
  /** Where the value came from, which says how its text is read. It takes the place of `coerce`. */
  from?: Origin;
};

/**
 * A compiled pattern that gives clean copies of type `T`, and a Standard Schema.
 *
 * @example
 * const query: Parser<{ page: number }> = check.parser({ page: "integer = 1" });
 */
export interface Parser<out T = unknown, out Input = unknown> extends Portable<Input, T> {
  /**
   * Returns the copy, or throws a `CheckError`. Works detached.
   *
   * @example
   * const { page } = query.parse(url.searchParams, "query");
   */
  parse(value: unknown, nameOrOptions?: NameOrOptions): T;
  /**
   * Returns the copy or the issues. Works detached.
   *
   * @example
   * const { value, issues } = query.tryParse(url.searchParams);
   */
  tryParse(value: unknown, nameOrOptions?: NameOrOptions): Result<T>;
}

/** The option `from`, if there is one. */
function originOf(options: unknown): Origin | undefined {
  const from = follow(options, ["from"]);
  if (from === undefined) return undefined;
  if (!isString(from) || !Object.hasOwn(ORIGINS, from)) {
    refuse(`The option from must be ${listOr(Object.keys(ORIGINS).map(quote))} (got ${printLiteral(from)})`, originOf);
  }
  if (follow(options, ["coerce"]) !== undefined)
    refuse("The option from says how text is read, so leave out coerce", originOf);
  return from as Origin;
}

/** How the options say that a value is to be read. */
export function mannerOf(options: unknown): Manner {
  const from = originOf(options);
  if (from) return changed(USUAL, ORIGINS[from]);
  return follow(options, ["coerce"]) === false ? changed(USUAL, UNCOERCED) : USUAL;
}

/** The rule that a parser is inside another pattern. */
export function asPart(rule: Rule, options: unknown): Rule {
  const from = originOf(options);
  if (!from) return rule;
  return rule instanceof Scope ? new Scope(new Sourced(rule.inner, from)) : new Sourced(rule, from);
}

/** What came of parsing: the copy, or the report of why there is none. */
export type Outcome = { value: unknown } | Report;

export function outcomeOf(root: Step | undefined, rule: Rule, subject: Subject): Outcome {
  if (root && !root.failed) return { value: root.copy };
  const report = startReport(subject);
  if (root) explain(rule, new FailureCursor(root, report));
  else tooDeep(subject.value, report);
  return report;
}

export const asResult = (outcome: Outcome): Result<unknown> =>
  outcome instanceof Report ? { issues: outcome.issues } : outcome;

/** Not a plain object, so that a parser can be told from a spread of one. */
export class CompiledParser {}

export function createParser(rule: Rule, options: (GuardOptions & ParseOptions) | undefined, addOns: AddOns): Parser {
  const messages = messagesOf(options);
  const manner = mannerOf(options);
  const shortCuts = addOns.coder(options?.jit)?.parse(rule, manner) ?? closuresFor(rule, manner);
  const shortCut = shortCuts.parse;

  const attempt = (value: unknown, own?: unknown): Outcome =>
    outcomeOf(parseValue(rule, value, manner, shortCuts), rule, { value, options: own, messages });

  function parse(value: unknown, own?: unknown): unknown {
    let outcome;
    try {
      const copy = shortCut(value);
      if (copy !== FAILED) return copy;
      outcome = attempt(value, own);
    } catch (error) {
      throw fromCaller(error, parse);
    }
    if (outcome instanceof Report) throw failure(outcome, own, parse);
    return outcome.value;
  }

  function tryParse(value: unknown, own?: unknown): Result<unknown> {
    try {
      const copy = shortCut(value);
      return copy !== FAILED ? { value: copy } : asResult(attempt(value, own));
    } catch (error) {
      throw fromCaller(error, tryParse);
    }
  }

  const parser = makePortable(
    Object.assign(new CompiledParser(), { parse, tryParse }),
    rule,
    (value) => tryParse(value),
    addOns,
  );
  compiled.set(parser, new Runner(asPart(rule, options)));
  return parser;
}
