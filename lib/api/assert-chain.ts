import type { NoNames, Pattern } from "../types/infer";
import type { Known } from "../types/known";
import type { Asserted, Like, Refined, RuledOut } from "../types/narrow";
import type { Mode } from "../types/own";
import type { Having } from "../types/having";
import type { Path } from "../values/paths";

/**
 * Each check returns the chain or throws a `CheckError`, and `value` ends it.
 *
 * @example
 * const { port } = check(config).assert.has("db.host").matches({ port: "integer" }).value;
 */
export interface AssertChain<T = unknown, Own = NoNames, M extends Mode = Mode> {
  /**
   * The value, narrowed by the checks before it.
   *
   * @example
   * check(input).assert.is("string").value.trim();
   */
  readonly value: T;
  /**
   * Throws unless the value matches the pattern.
   *
   * @example
   * check(port, "port").assert.is("integer & 1..65535");
   */
  is: this["matches"] & {
    /**
     * Throws if the value matches the pattern.
     *
     * @example
     * check(id, "id").assert.is.not("nullish");
     */
    not<const P extends Pattern<keyof Own>>(
      pattern: Known<P, Own, M>,
    ): AssertChain<Exclude<T, RuledOut<P, Own>>, Own, M>;
  };
  /**
   * The same as `is`, for where it reads better.
   *
   * @example
   * check(user, "user").assert.matches({ name: "string" });
   */
  matches<const P extends Pattern<keyof Own>>(
    pattern: Known<P, Own, M>,
  ): AssertChain<Refined<T, Like<T, Asserted<P, Own>>>, Own, M>;
  /**
   * Throws unless the path leads to something other than `undefined`. If the value's type has the path, narrows it.
   *
   * @example
   * check(config, "config").assert.has("db.host");
   */
  has<const P extends Path>(path: P): AssertChain<T & Having<T, P>, Own, M>;
}
