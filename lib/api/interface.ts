import type * as builders from "../patterns/builders";
import type { Infer, NoNames, Parsed, Pattern } from "../types/infer";
import type { Known } from "../types/known";
import type { Mode } from "../types/own";
import type { AsyncOptions, AsyncParser } from "./async-parser";
import type { LiteChain } from "./chain-types";
import type { LiteNameOrOptions } from "./failure";
import type { fieldErrors, inputErrors } from "./field-errors";
import type { Asking, Explaining } from "./members";

type Builders = typeof builders;

/**
 * The `check` function, with a registry of its own.
 *
 * @example
 * const mine: Check = check.create();
 */
export interface Check<Own = NoNames, M extends Mode = Mode> extends Explaining<Own, M, "full">, Builders {
  /**
   * Reads a pattern once, into a parser whose tests and conversions may be async.
   *
   * @example
   * const signup = check.asyncParser({ name: where("string", async (name) => !(await isTaken(name))) });
   */
  asyncParser<const P extends Pattern<keyof Own>>(
    pattern: Known<P, Own, M>,
    options?: AsyncOptions,
  ): AsyncParser<Parsed<P, Own>, Infer<P, Own>>;
  /**
   * The messages of each place, by its printed path.
   *
   * @example
   * check.fieldErrors(check({}).explain({ id: "uuid" })).id; // ["id is missing (expected a UUID)"]
   */
  readonly fieldErrors: typeof fieldErrors;
  /**
   * The messages for the input of this name, in any spelling.
   *
   * @example
   * check.inputErrors(issues, "rows[0][count]"); // ["Enter a whole number"]
   */
  readonly inputErrors: typeof inputErrors;
}

/**
 * The `check` of checkwell/modular, which carries no builders.
 *
 * @example
 * const mine: ModularCheck = check.create();
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an interface keeps its name in declarations
export interface ModularCheck<Own = NoNames, M extends Mode = Mode> extends Explaining<Own, M, "modular"> {}

/**
 * The `check` of checkwell/lite, which answers yes or no, and asserts.
 *
 * @example
 * const mine: LiteCheck = check.create();
 */
export interface LiteCheck<Own = NoNames, M extends Mode = Mode> extends Asking<Own, M, "lite"> {
  /**
   * Starts a chain of questions about a value. The name is for messages. Anything else there is ignored.
   *
   * @example
   * check(user).matches({ name: "string" });
   */
  <T>(value: T, nameOrOptions?: LiteNameOrOptions | NonNullable<unknown> | null): LiteChain<T, Own, M>;
}
