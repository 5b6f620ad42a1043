import { Cursor } from "../engines/explain/cursor";
import { explain } from "../engines/explain/explain";
import type { PatternCache } from "../patterns/cache";
import { demand, fromCaller, onBehalfOf } from "../report/errors";
import type { Issue } from "../report/issue";
import type { Report } from "../report/report";
import { FAILED } from "../rules/protocol";
import type { NoNames, Parsed, Pattern } from "../types/infer";
import type { Known } from "../types/known";
import type { Asserted, Like, NewMark } from "../types/narrow";
import type { Mode } from "../types/own";
import type { AnyFunction } from "../values/kinds";
import { follow, type Keys, type Path } from "../values/paths";
import { pathArgument } from "./arguments";
import { type AssertChain, assertChain } from "./assert-chain";
import { failure, startReport } from "./failure";
import { coerces, reportOn } from "./parser";
import type { Result } from "./portable";

/**
 * Questions about one value.
 *
 * @example
 * const id = check(input);
 * if (id.is("string")) id.value.toUpperCase();
 */
export interface Chain<T = unknown, Own = NoNames, M extends Mode = Mode> {
  /**
   * The value, narrowed by the checks that a held chain has passed.
   *
   * @example
   * check(undefined).default(80).value; // 80
   */
  readonly value: T;
  /**
   * Whether the value matches the pattern.
   *
   * @example
   * check("hi").is("string"); // true
   */
  is: (<const P extends Pattern<keyof Own>>(
    pattern: Known<P, Own, M>,
  ) => this is this & { value: Like<T, Asserted<P, Own>> } & NewMark<this>) & {
    /**
     * Whether the value does not match the pattern.
     *
     * @example
     * check(0).is.not("null | undefined"); // true
     */
    not<const P extends Pattern<keyof Own>>(pattern: Known<P, Own, M>): boolean;
  };
  /**
   * The same as `is`, for where it reads better.
   *
   * @example
   * check(user).matches({ name: "string", age: "integer?" });
   */
  matches<const P extends Pattern<keyof Own>>(
    pattern: Known<P, Own, M>,
  ): this is this & { value: Like<T, Asserted<P, Own>> } & NewMark<this>;
  /**
   * Whether the path leads to something other than `undefined`.
   *
   * @example
   * check({ items: [{ id: 1 }] }).has("items[0].id"); // true
   */
  has(path: Path): boolean;
  /**
   * A chain on what the path leads to. Messages keep the whole path.
   *
   * @example
   * check(config).at("db.port").is("integer");
   */
  at(path: Path): Chain<unknown, Own, M>;
  /**
   * A chain on `fallback` if the value is `undefined`, else on the value.
   *
   * @example
   * const port = check(options.port).default(80).assert.is("integer").value;
   */
  default<F>(fallback: F): Chain<Exclude<T, undefined> | F, Own, M>;
  /**
   * Why the value does not match. Empty exactly when it does.
   *
   * @example
   * check({}).explain({ id: "uuid" })[0].message; // "id is missing (expected a UUID)"
   */
  explain<const P extends Pattern<keyof Own>>(pattern: Known<P, Own, M>): Issue[];
  /**
   * A clean copy of the value, with defaults filled in and text converted. Throws a `CheckError` with every issue.
   *
   * @example
   * const { PORT } = check(process.env, "env").parse({ PORT: "integer = 3000" });
   */
  parse<const P extends Pattern<keyof Own>>(pattern: Known<P, Own, M>): Parsed<P, Own>;
  /**
   * As `parse`, but returns the copy or the issues.
   *
   * @example
   * const { value, issues } = check(new FormData(form)).tryParse({ age: "integer" });
   */
  tryParse<const P extends Pattern<keyof Own>>(pattern: Known<P, Own, M>): Result<Parsed<P, Own>>;
  /**
   * The chain that throws a `CheckError` instead of answering false.
   *
   * @example
   * const { port } = check(config, "config").assert.matches({ port: "integer" }).value;
   */
  readonly assert: AssertChain<T, Own, M>;
}

/** Shared by all chains: it negates whichever `is` it is called on. */
function not(this: (pattern: unknown) => boolean, pattern: unknown): boolean {
  try {
    demand(typeof this === "function", "is.not", "called on its is, as in check(x).is.not(pattern)", this, not);
    return !this(pattern);
  } catch (error) {
    throw fromCaller(error, not);
  }
}

export class ValueChain {
  readonly is: (pattern: unknown) => boolean;
  readonly matches: (pattern: unknown) => boolean;
  readonly has: (path: unknown) => boolean;

  constructor(
    private readonly patterns: PatternCache,
    readonly value: unknown,
    readonly options: unknown,
    readonly path?: Keys,
  ) {
    // Closures, so that they work detached.
    const is = function is(pattern: unknown): boolean {
      try {
        return patterns.matches(value, pattern);
      } catch (error) {
        throw fromCaller(error, is);
      }
    };
    is.not = not;
    this.is = this.matches = is;
    this.has = function has(path: unknown): boolean {
      return follow(value, pathArgument(path, has)) !== undefined;
    };
  }

  at(path: unknown): ValueChain {
    const keys = pathArgument(path, this.at);
    return new ValueChain(this.patterns, follow(this.value, keys), this.options, [...(this.path ?? []), ...keys]);
  }

  default(fallback: unknown): ValueChain {
    return this.value === undefined ? new ValueChain(this.patterns, fallback, this.options, this.path) : this;
  }

  explain(pattern: unknown): Issue[] {
    return onBehalfOf(this.explain, () => {
      const runner = this.patterns.runnerFor(pattern);
      return runner.test(this.value) ? [] : explain(runner.rule, new Cursor(this.value, startReport(this)));
    });
  }

  parse(pattern: unknown): unknown {
    const result = this.attempt(pattern, this.parse);
    if ("report" in result) throw failure(result.report, this.options, this.parse);
    return result.value;
  }

  tryParse(pattern: unknown): Result<unknown> {
    const result = this.attempt(pattern, this.tryParse);
    return "report" in result ? { issues: result.report.issues } : result;
  }

  private attempt(pattern: unknown, entry: AnyFunction): { value: unknown } | { report: Report } {
    return onBehalfOf(entry, () => {
      const runner = this.patterns.runnerFor(pattern);
      const coerce = coerces(this.options);
      const value = runner.parse(this.value, coerce);
      return value === FAILED ? { report: reportOn(runner.rule, this, coerce) } : { value };
    });
  }

  /** What a log shows of a chain: the value, without the registry. */
  toJSON(): unknown {
    return { value: this.value };
  }

  [Symbol.for("nodejs.util.inspect.custom")](): unknown {
    return this.toJSON();
  }

  get assert(): unknown {
    return assertChain(this.patterns, this);
  }
}
