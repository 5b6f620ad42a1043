import type { Issue } from "../report/issue";
import type { NoNames, Parsed, Pattern } from "../types/infer";
import type { ValidPattern } from "../types/compile-errors";
import type { Asserted, Like, NewMark, Refined, Refused } from "../types/narrow";
import type { Strictness } from "../types/instance-names";
import type { Having } from "../types/has";
import type { Path } from "../values/paths";
import type { Result } from "./standard-schema";

/** What the chain has in every entry. */
interface BaseChain<T, OwnNames, M extends Strictness> {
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
   * A pattern is a type string such as `"integer & 1..9"` or `"string[]?"`, a shape such as `{ id: "uuid" }`, a list
   * such as `[shape]`, a class, a RegExp, or what a builder such as `optional` returns.
   *
   * @throws {PatternError} If the pattern has a mistake or an unknown name. `check.init()` adds the built-in names.
   * @see docs/patterns.md in the package
   * @example
   * check("hi").is("string"); // true
   */
  is: this["matches"];
  /**
   * Whether the value matches the pattern. It is the same as `is`, for where it reads better.
   *
   * A pattern is a type string such as `"integer & 1..9"` or `"string[]?"`, a shape such as `{ id: "uuid" }`, a list
   * such as `[shape]`, a class, a RegExp, or what a builder such as `optional` returns.
   *
   * @throws {PatternError} If the pattern has a mistake or an unknown name. `check.init()` adds the built-in names.
   * @see docs/patterns.md in the package
   * @example
   * check(user).matches({ name: "string", age: "integer?" });
   */
  matches: (<const P extends Pattern<keyof OwnNames>>(
    pattern: ValidPattern<P, OwnNames, M>,
  ) => this is this & { value: Like<T, Asserted<P, OwnNames>> } & NewMark<this>) & {
    /**
     * Whether the value does not match the pattern.
     *
     * @example
     * check(0).is.not("null | undefined"); // true
     */
    not<const P extends Pattern<keyof OwnNames>>(pattern: ValidPattern<P, OwnNames, M>): boolean;
  };
  /**
   * Whether the path leads to something other than `undefined`.
   *
   * A path is text such as `"items[0].id"`, or an array of keys such as `["a.b", 0]`. `null` counts as present.
   *
   * @throws {PatternError} If the path is neither text nor an array of keys.
   * @see docs/api.md in the package
   * @example
   * check({ items: [{ id: 1 }] }).has("items[0].id"); // true
   */
  has: ((path: Path) => boolean) & {
    /**
     * Whether the path leads to `undefined`, or nowhere.
     *
     * @example
     * check({ db: {} }).has.not("db.password"); // true
     */
    not(path: Path): boolean;
  };
  /**
   * The chain that throws a `CheckError` instead of answering false.
   *
   * Its `is`, `matches`, `has` and their `not` return it, `at` and `default` go on from it, and `value` ends it.
   * A pattern is a type string such as `"integer & 1..9"` or `"string[]?"`, a shape such as `{ id: "uuid" }`, a list
   * such as `[shape]`, a class, a RegExp, or what a builder such as `optional` returns.
   *
   * @throws {CheckError} If the value does not match. Its `issues` say where and why.
   * @see docs/api.md in the package
   * @example
   * const { port } = check(config, "config").assert.matches({ port: "integer" }).value;
   */
  readonly assert: AssertChain<T, OwnNames, M>;
}

/**
 * The chain of checkwell/lite: the questions whose answer is yes or no, and `assert`.
 *
 * @example
 * const port: LiteChain = check(config).at("db.port");
 */
export interface LiteChain<T = unknown, OwnNames = NoNames, M extends Strictness = Strictness> extends BaseChain<
  T,
  OwnNames,
  M
> {
  /**
   * A chain on what the path leads to. Messages keep the whole path.
   *
   * @example
   * check(config).at("db.port").is("integer");
   */
  at(path: Path): LiteChain<unknown, OwnNames, M>;
  /**
   * A chain on `fallback` if the value is `undefined`, else on the value.
   *
   * @example
   * const port = check(options.port).default(80).assert.is("integer").value;
   */
  default<F>(fallback: F): LiteChain<Exclude<T, undefined> | F, OwnNames, M>;
}

/**
 * Questions about one value.
 *
 * @example
 * const id = check(input);
 * if (id.is("string")) id.value.toUpperCase();
 */
export interface Chain<T = unknown, OwnNames = NoNames, M extends Strictness = Strictness> extends BaseChain<
  T,
  OwnNames,
  M
> {
  /**
   * A chain on what the path leads to. Messages keep the whole path.
   *
   * @example
   * check(config).at("db.port").is("integer");
   */
  at(path: Path): Chain<unknown, OwnNames, M>;
  /**
   * A chain on `fallback` if the value is `undefined`, else on the value.
   *
   * @example
   * const port = check(options.port).default(80).assert.is("integer").value;
   */
  default<F>(fallback: F): Chain<Exclude<T, undefined> | F, OwnNames, M>;
  /**
   * Why the value does not match. Empty exactly when it does.
   *
   * @example
   * check({}).explain({ id: "uuid" })[0].message; // "id is missing (expected a UUID)"
   */
  explain<const P extends Pattern<keyof OwnNames>>(pattern: ValidPattern<P, OwnNames, M>): Issue[];
  /**
   * A clean copy of the value, with defaults filled in and text converted.
   *
   * Keys that a shape does not name are dropped, and the value itself is never changed.
   * A pattern is a type string such as `"integer & 1..9"` or `"string[]?"`, a shape such as `{ id: "uuid" }`, a list
   * such as `[shape]`, a class, a RegExp, or what a builder such as `optional` returns. `"integer = 1"` has a default.
   *
   * @throws {CheckError} If the value does not parse. Its `issues` say where and why.
   * @throws {PatternError} If the pattern has a mistake or an unknown name. `check.init()` adds the built-in names.
   * @see docs/parsing.md in the package
   * @example
   * const { PORT } = check(process.env, "env").parse({ PORT: "integer = 3000" });
   */
  parse<const P extends Pattern<keyof OwnNames>>(pattern: ValidPattern<P, OwnNames, M>): Parsed<P, OwnNames>;
  /**
   * As `parse`, but returns the copy or the issues.
   *
   * @example
   * const { value, issues } = check(new FormData(form)).tryParse({ age: "integer" });
   */
  tryParse<const P extends Pattern<keyof OwnNames>>(pattern: ValidPattern<P, OwnNames, M>): Result<Parsed<P, OwnNames>>;
}

/**
 * Each check returns the chain or throws a `CheckError`, and `value` ends it.
 *
 * @example
 * const { port } = check(config).assert.has("db.host").matches({ port: "integer" }).value;
 */
export interface AssertChain<T = unknown, OwnNames = NoNames, M extends Strictness = Strictness> {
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
   * A pattern is a type string such as `"integer & 1..9"` or `"string[]?"`, a shape such as `{ id: "uuid" }`, a list
   * such as `[shape]`, a class, a RegExp, or what a builder such as `optional` returns.
   *
   * @throws {CheckError} If the value does not match. Its `issues` say where and why.
   * @throws {PatternError} If the pattern has a mistake or an unknown name. `check.init()` adds the built-in names.
   * @see docs/patterns.md in the package
   * @example
   * check(port, "port").assert.is("integer & 1..65535");
   */
  is: this["matches"];
  /**
   * Throws unless the value matches the pattern. It is the same as `is`, for where it reads better.
   *
   * A pattern is a type string such as `"integer & 1..9"` or `"string[]?"`, a shape such as `{ id: "uuid" }`, a list
   * such as `[shape]`, a class, a RegExp, or what a builder such as `optional` returns.
   *
   * @throws {CheckError} If the value does not match. Its `issues` say where and why.
   * @throws {PatternError} If the pattern has a mistake or an unknown name. `check.init()` adds the built-in names.
   * @see docs/patterns.md in the package
   * @example
   * check(user, "user").assert.matches({ name: "string" });
   */
  matches: (<const P extends Pattern<keyof OwnNames>>(
    pattern: ValidPattern<P, OwnNames, M>,
  ) => AssertChain<Refined<T, Like<T, Asserted<P, OwnNames>>>, OwnNames, M>) & {
    /**
     * Throws if the value matches the pattern.
     *
     * @example
     * check(id, "id").assert.is.not("nullish");
     */
    not<const P extends Pattern<keyof OwnNames>>(
      pattern: ValidPattern<P, OwnNames, M>,
    ): AssertChain<Exclude<T, Refused<P, OwnNames>>, OwnNames, M>;
  };
  /**
   * Throws unless the path leads to something other than `undefined`. If the value's type has the path, narrows it.
   *
   * A path is text such as `"items[0].id"`, or an array of keys such as `["a.b", 0]`. `null` counts as present.
   *
   * @throws {CheckError} If nothing is there.
   * @throws {PatternError} If the path is neither text nor an array of keys.
   * @see docs/api.md in the package
   * @example
   * check(config, "config").assert.has("db.host");
   */
  has: (<const P extends Path>(path: P) => AssertChain<T & Having<T, P>, OwnNames, M>) & {
    /**
     * Throws if the path leads to something other than `undefined`.
     *
     * @example
     * check(config, "config").assert.has.not("db.password");
     */
    not(path: Path): AssertChain<T, OwnNames, M>;
  };
  /**
   * A throwing chain on what the path leads to. It does not throw if nothing is there. Messages keep the whole path.
   *
   * @example
   * check(config, "config").assert.has("db").at("db.port").is("integer");
   */
  at(path: Path): AssertChain<unknown, OwnNames, M>;
  /**
   * A throwing chain on `fallback` if the value is `undefined`, else on the value.
   *
   * @example
   * const pool = check(config).assert.at("db.pool").default(10).is("integer & 1..").value;
   */
  default<F>(fallback: F): AssertChain<Exclude<T, undefined> | F, OwnNames, M>;
}
