import type { AddOns } from "../engines/add-ons";
import { explain, pastLimit } from "../engines/explain/explain";
import { FailureCursor } from "../engines/parse/failure-cursor";
import { fastPathsOf, hasPassed, parseValue } from "../engines/parse";
import { Unfinished } from "../engines/parse/core/fast-paths";
import { Frame } from "../engines/parse/core/frame";
import { Runner } from "../engines/runner";
import { compiled } from "../patterns/read";
import { fromCaller } from "../report/errors";
import type { Limit } from "../report/limits";
import { Report } from "../report/report";
import type { Rule } from "../rules/rule";
import { messagesOf } from "./arguments";
import { errorFor, type NameOrOptions, type Subject } from "./error-options";
import type { GuardOptions } from "./guard";
import { type Instance, startReport } from "./instance";
import { asPart, modeOf, type ParseOptions } from "./parse-options";
import { addStandardSchema, type StandardSchemaMembers, type Result } from "./standard-schema";

/**
 * A compiled pattern that gives clean copies of type `T`, and a Standard Schema.
 *
 * @example
 * const query: Parser<{ page: number }> = check.parser({ page: "integer = 1" });
 */
export interface Parser<out T = unknown, out Input = unknown> extends StandardSchemaMembers<Input, T> {
  /**
   * A clean copy of the value by this parser's pattern, with defaults filled in and text converted. Works detached.
   *
   * Keys that a shape does not name are dropped, and the value itself is never changed.
   *
   * @throws {CheckError} If the value does not parse. Its `issues` say where and why.
   * @see docs/parsing.md in the package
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

/** What came of parsing: the copy, or the report of why there is none. */
export type Outcome = { value: unknown } | Report;

export function outcomeOf(root: Frame | Limit, rule: Rule, subject: Subject): Outcome {
  if (hasPassed(root)) return { value: root.output };
  const report = startReport(subject);
  if (root instanceof Frame) explain(rule, new FailureCursor(root, report));
  else pastLimit(subject.value, report, root);
  return report;
}

export const asResult = (outcome: Outcome): Result<unknown> =>
  outcome instanceof Report ? { issues: outcome.issues } : outcome;

/** Parsers are instances of this, so that `{ ...parser }`, which is a plain object, can be recognized as a mistake. */
export class CompiledParser {}

/** Completes a parser: adds the Standard Schema members to `parse` and `tryParse`, and lets it be used as a pattern. */
export function asParser<Answer, Methods extends { parse: unknown }>(
  methods: Methods & { tryParse(value: unknown): Answer },
  rule: Rule,
  options: unknown,
  addOns: AddOns,
): Methods & StandardSchemaMembers<unknown, unknown, Answer> {
  const validate = (value: unknown): Answer => methods.tryParse(value);
  const parser = addStandardSchema(Object.assign(new CompiledParser(), methods), rule, validate, addOns);
  compiled.set(parser, new Runner(asPart(rule, options)));
  return parser;
}

export function createParser(
  rule: Rule,
  options: (GuardOptions & ParseOptions) | undefined,
  instance: Instance,
): Parser {
  const { addOns } = instance;
  const messages = messagesOf(options);
  const mode = modeOf(options);
  const fastPaths = fastPathsOf(rule, mode, addOns.generator(options?.jit));
  const fastPath = fastPaths.parse;

  const attempt = (value: unknown, unfinished: Unfinished, callOptions?: unknown): Outcome =>
    outcomeOf(parseValue(rule, value, mode, fastPaths, unfinished), rule, { value, options: callOptions, messages });

  function parse(value: unknown, callOptions?: unknown): unknown {
    let outcome;
    try {
      const copy = fastPath(value);
      if (!(copy instanceof Unfinished)) return copy;
      outcome = attempt(value, copy, callOptions);
    } catch (error) {
      throw fromCaller(error, parse);
    }
    if (outcome instanceof Report) throw errorFor(outcome, { value, options: callOptions }, parse, instance.error);
    return outcome.value;
  }

  function tryParse(value: unknown, callOptions?: unknown): Result<unknown> {
    try {
      const copy = fastPath(value);
      return copy instanceof Unfinished ? asResult(attempt(value, copy, callOptions)) : { value: copy };
    } catch (error) {
      throw fromCaller(error, tryParse);
    }
  }

  return asParser({ parse, tryParse }, rule, options, addOns);
}
