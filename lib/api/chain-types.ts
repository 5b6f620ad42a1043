import type { Issue } from "../report/issue";
import type { NoNames, Parsed, Pattern } from "../types/infer";
import type { Known } from "../types/known";
import type { Asserted, Like, NewMark } from "../types/narrow";
import type { Mode } from "../types/own";
import type { Path } from "../values/paths";
import type { AssertChain } from "./assert-chain";
import type { Result } from "./portable";

/**
 * The chain of checkwell/lite: the questions whose answer is yes or no, and `assert`.
 *
 * @example
 * const port: LiteChain = check(config).at("db.port");
 */
export interface LiteChain<T = unknown, Own = NoNames, M extends Mode = Mode> {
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
  at(path: Path): LiteChain<unknown, Own, M>;
  /**
   * A chain on `fallback` if the value is `undefined`, else on the value.
   *
   * @example
   * const port = check(options.port).default(80).assert.is("integer").value;
   */
  default<F>(fallback: F): LiteChain<Exclude<T, undefined> | F, Own, M>;
  /**
   * The chain that throws a `CheckError` instead of answering false.
   *
   * @example
   * const { port } = check(config, "config").assert.matches({ port: "integer" }).value;
   */
  readonly assert: AssertChain<T, Own, M>;
}

/**
 * Questions about one value.
 *
 * @example
 * const id = check(input);
 * if (id.is("string")) id.value.toUpperCase();
 */
export interface Chain<T = unknown, Own = NoNames, M extends Mode = Mode> extends LiteChain<T, Own, M> {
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
}
