import { type AddOns, NO_ADD_ONS } from "../engines/add-ons";
import { fastPathsOf, parseAsync } from "../engines/parse";
import { asyncParsers, readAsync } from "../patterns/read";
import { withStackFrom } from "../report/errors";
import { Report } from "../report/report";
import type { Infer, Parsed, Pattern } from "../types/infer";
import { messagesOf } from "./arguments";
import { sharedRegistry } from "./check";
import { errorFor, type NameOrOptions } from "./error-options";
import type { GuardOptions } from "./guard";
import type { Instance } from "./instance";
import { modeOf, type ParseOptions } from "./parse-options";
import { asParser, asResult, type Outcome, outcomeOf } from "./parser";
import { type StandardSchemaMembers, type Result, type StandardResult } from "./standard-schema";

/**
 * A parser whose tests and conversions may be async.
 *
 * @example
 * const signup: AsyncParser<{ name: string }> = check.asyncParser({ name: where("string", isFree) });
 */
export interface AsyncParser<out T = unknown, out Input = unknown> extends StandardSchemaMembers<
  Input,
  T,
  Promise<StandardResult<T>>
> {
  /**
   * Resolves to the copy, or rejects with a `CheckError`. Works detached.
   *
   * @example
   * const { name } = await signup.parse(body);
   */
  parse(value: unknown, nameOrOptions?: NameOrOptions): Promise<T>;
  /**
   * Resolves to the copy or the issues. Works detached.
   *
   * @example
   * const { value, issues } = await signup.tryParse(body);
   */
  tryParse(value: unknown, nameOrOptions?: NameOrOptions): Promise<Result<T>>;
}

export type AsyncOptions = GuardOptions & ParseOptions;

export function createAsyncParser(
  pattern: unknown,
  options: AsyncOptions | undefined,
  { registry, addOns, error }: Pick<Instance, "registry" | "addOns" | "error">,
): AsyncParser {
  const rule = readAsync(registry, pattern);
  const messages = messagesOf(options);
  const mode = modeOf(options);
  const fastPaths = fastPathsOf(rule, mode);

  const attempt = async (value: unknown, callOptions?: unknown): Promise<Outcome> =>
    outcomeOf(await parseAsync(rule, value, mode, fastPaths), rule, { value, options: callOptions, messages });

  async function parse(value: unknown, callOptions?: unknown): Promise<unknown> {
    const outcome = await attempt(value, callOptions);
    if (outcome instanceof Report) throw errorFor(outcome, { value, options: callOptions }, errorFor, error);
    return outcome.value;
  }

  const tryParse = (value: unknown, callOptions?: unknown): Promise<Result<unknown>> =>
    attempt(value, callOptions).then(asResult);

  const parser = asParser({ parse, tryParse }, rule, options, addOns);
  asyncParsers.add(parser);
  return parser;
}

/**
 * The add-ons of the exported `asyncParser`. checkwell/modular shares that function and has no JSON Schema, so the full
 * entry fills this in as it loads.
 */
export const sharedAddOns: { current: AddOns } = { current: NO_ADD_ONS };

/**
 * Reads a pattern once, by the shared registry, into a parser whose tests and conversions may be async.
 *
 * @example
 * const signup = asyncParser({ name: where("string", async (name) => !(await isTaken(name))) });
 */
export function asyncParser<const P extends Pattern>(
  pattern: P,
  options?: AsyncOptions,
): AsyncParser<Parsed<P>, Infer<P>> {
  return withStackFrom(asyncParser, () =>
    createAsyncParser(pattern, options, { registry: sharedRegistry, addOns: sharedAddOns.current, error: undefined }),
  ) as never;
}
