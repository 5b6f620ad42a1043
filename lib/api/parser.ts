import type { AddOns, Parse } from "../engines/add-ons";
import { explain } from "../engines/explain/explain";
import { parseValue } from "../engines/parse/parse";
import { ParseCursor } from "../engines/parse/parse-cursor";
import { Runner } from "../engines/runner";
import { compiled } from "../patterns/read";
import { fromCaller } from "../report/errors";
import type { Report } from "../report/report";
import { FAILED } from "../rules/protocol";
import type { Rule } from "../rules/rule";
import { follow } from "../values/paths";
import { messagesOf } from "./arguments";
import { failure, type NameOrOptions, startReport, type Subject } from "./failure";
import type { GuardOptions } from "./guard";
import { makePortable, type Portable, type Result } from "./portable";

export type ParseOptions = {
  /** Whether text that does not match as it is may be converted, or count as missing. It is on by default. */
  coerce?: boolean;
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
  tryParse(value: unknown): Result<T>;
}

export const coerces = (options: unknown): boolean => follow(options, ["coerce"]) !== false;

/** The report of why a value does not parse. */
export function reportOn(rule: Rule, subject: Subject, coerce: boolean): Report {
  const report = startReport(subject);
  explain(rule, new ParseCursor(subject.value, report, coerce));
  return report;
}

/** Not a plain object, so that a parser can be told from a spread of one. */
class CompiledParser {}

export function createParser(rule: Rule, options: (GuardOptions & ParseOptions) | undefined, addOns: AddOns): Parser {
  const messages = messagesOf(options);
  const coerce = coerces(options);
  const copyOf: Parse = addOns.coder(options?.jit)?.parse(rule, coerce) ?? ((value) => parseValue(rule, value, coerce));

  function parse(value: unknown, options?: unknown): unknown {
    let report;
    try {
      const copy = copyOf(value);
      if (copy !== FAILED) return copy;
      report = reportOn(rule, { value, options, messages }, coerce);
    } catch (error) {
      throw fromCaller(error, parse);
    }
    throw failure(report, options, parse);
  }

  function tryParse(value: unknown): Result<unknown> {
    try {
      const copy = copyOf(value);
      return copy !== FAILED ? { value: copy } : { issues: reportOn(rule, { value, messages }, coerce).issues };
    } catch (error) {
      throw fromCaller(error, tryParse);
    }
  }

  const parser = makePortable(Object.assign(new CompiledParser(), { parse, tryParse }), rule, tryParse, addOns);
  compiled.set(parser, new Runner(rule));
  return parser;
}
