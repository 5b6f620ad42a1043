import type { PatternCache } from "../patterns/cache";
import { recipe } from "../patterns/recipe";
import { negate } from "../rules/not";
import type { NoNames, Pattern } from "../types/infer";
import type { Known } from "../types/known";
import type { Asserted, Like, Refined, RuledOut } from "../types/narrow";
import type { Mode } from "../types/own";
import { follow, type Path } from "../values/paths";
import { pathArgument } from "./arguments";
import { assertMatch, failure, startReport, type Subject } from "./failure";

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
   * Throws unless the path leads to something other than `undefined`.
   *
   * @example
   * check(config, "config").assert.has("db.host");
   */
  has(path: Path): AssertChain<T, Own, M>;
}

export function assertChain(patterns: PatternCache, subject: Subject): unknown {
  const { value, options } = subject;
  const chain = { value, is, matches: is, has };

  function is(pattern: unknown): unknown {
    assertMatch(patterns, subject, pattern, is);
    return chain;
  }

  is.not = function isNot(pattern: Pattern): unknown {
    assertMatch(
      patterns,
      subject,
      recipe((reading) => negate(reading.read(pattern))),
      isNot,
    );
    return chain;
  };

  function has(path: unknown): unknown {
    const keys = pathArgument(path, has);
    if (follow(value, keys) !== undefined) return chain;
    const report = startReport(subject);
    const words = { expected: "a defined value", params: { name: "defined" }, complaint: "is missing" };
    report.add({ code: "missing", path: [...report.root, ...keys], value: undefined, ...words });
    report.finish();
    throw failure(report, options, has);
  }

  return chain;
}
