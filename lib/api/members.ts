// The members of `check`, in the layers that the three entries have of them.
import type { CheckError } from "../report/check-error";
import type { PatternError } from "../report/errors";
import type { Arguments } from "../types/arguments";
import type { Infer, NoNames, Parsed, Pattern } from "../types/infer";
import type { Known } from "../types/known";
import type { CoreName } from "../types/names";
import type { Asserted, Frozen, Like, Narrowed, Passed } from "../types/narrow";
import type { Defined, Mode, NamesOf, Strict, With } from "../types/own";
import type { Constructor } from "../values/constructors";
import type { Kind } from "../values/kinds";
import type { Chain } from "./chain-types";
import type { ErrorOption, LiteNameOrOptions, NameOrOptions, Options } from "./failure";
import type { GuardFor, GuardOptions } from "./guard";
import type { Check, LiteCheck, ModularCheck } from "./interface";
import type { ParseOptions } from "./parse-options";
import type { Parser } from "./parser";

interface Entries<Own, M extends Mode> {
  full: Check<Own, M>;
  modular: ModularCheck<Own, M>;
  lite: LiteCheck<Own, M>;
}

type EntryName = keyof Entries<unknown, Mode>;

/** The `check` of one entry. */
type Entry<E extends EntryName, Own = NoNames, M extends Mode = Mode> = Entries<Own, M>[E];

/** What an assertion takes after its pattern. */
type Second<E extends EntryName> = E extends "lite" ? LiteNameOrOptions : NameOrOptions;

/** An instance after registering names. It is open if it was, or if the compiler cannot list the names. */
type Extended<E extends EntryName, Own, M extends Mode, Keys, New, Overwrite> = [M] extends [Strict]
  ? string extends Keys
    ? Entry<E, Own>
    : Entry<E, With<Own, M, New, Overwrite>, M>
  : Entry<E, Own, M>;

/** What every entry has. */
export interface Asking<Own, M extends Mode, E extends EntryName> {
  /**
   * Registers the built-in names.
   *
   * @example
   * check.init();
   */
  init<Overwrite extends boolean = false>(
    source?: undefined,
    overwrite?: Overwrite,
  ): [M] extends [Strict] ? Entry<E, true extends Overwrite ? Omit<Own, CoreName> : Own, "seeded"> : Entry<E, Own, M>;
  /**
   * Registers each function of `source` named `isXxx` as `xxx`. A taken name stays, unless `overwrite` is true.
   *
   * @example
   * check.init({ isEven: (value) => value % 2 === 0 });
   */
  init<Source extends object, Overwrite extends boolean = false>(
    source: Source & Predicates,
    overwrite?: Overwrite,
  ): Extended<E, Own, M, keyof Source, NamesOf<Source>, Overwrite>;
  /**
   * Forgets every name.
   *
   * @example
   * check.clear().init();
   */
  clear(): [M] extends [Strict] ? Entry<E, NoNames, "bare"> : Entry<E>;
  /**
   * A separate `check` with an empty registry, for libraries and tests. `jit` says whether it generates code, and
   * `error` is what it throws in place of a `CheckError`.
   *
   * @example
   * const mine = check.create().init();
   */
  create(options?: { jit?: boolean; error?: ErrorOption }): Entry<E, NoNames, "bare">;
  /**
   * The registered names.
   *
   * @example
   * check.types().includes("email"); // true
   */
  types(): string[];
  /**
   * The value's kind, in lower case.
   *
   * @example
   * check.typeOf([]); // "array"
   */
  typeOf(value: unknown): Kind;
  /**
   * Whether the value matches a pattern that says nothing about its type.
   *
   * @example
   * check.is(input, "!empty");
   */
  is<const P extends Pattern<keyof Own>>(
    // A wrong pattern is let through here, so that every signature's error is about the pattern.
    value: [P] extends [Known<P, Own, M>] ? (unknown extends Passed<P, Own> ? unknown : never) : unknown,
    pattern: Known<P, Own, M>,
  ): boolean;
  /**
   * Whether the value matches the pattern. Narrows it, and keeps its arrays readonly.
   *
   * @example
   * if (check.is(tags, "string[]")) tags.join();
   */
  is<const P extends Pattern<keyof Own>, V = unknown>(
    value: V | NoInfer<Narrowed<V, Like<V, Passed<P, Own>>>>,
    pattern: Known<P, Own, M>,
    ...onlyIfReadonly: [Frozen<V>] extends [never] ? [never] : []
  ): value is Narrowed<V, Like<V, Passed<P, Own>>>;
  /**
   * Whether the value matches the pattern. Narrows it.
   *
   * @example
   * if (check.is(input, "string[]")) input.join();
   */
  is<const P extends Pattern<keyof Own>, V = unknown>(
    value: V | NoInfer<Narrowed<V, Passed<P, Own>>>,
    pattern: Known<P, Own, M>,
  ): value is Narrowed<V, Passed<P, Own>>;
  /**
   * Throws a `CheckError` unless the value matches the pattern. Narrows it, and keeps its arrays readonly.
   *
   * @example
   * check.assert(tags, "string[]");
   */
  assert<const P extends Pattern<keyof Own>, V = unknown>(
    value: V | NoInfer<Like<V, Asserted<P, Own>>>,
    pattern: Known<P, Own, M>,
    ...nameOrOptions: [Frozen<V>] extends [never] ? [never, never] : [Second<E>?]
  ): asserts value is Like<V, Asserted<P, Own>>;
  /**
   * Throws a `CheckError` unless the value matches the pattern. Narrows it.
   *
   * @example
   * check.assert({ name, age }, { name: "string", age: "integer" });
   */
  assert<const P extends Pattern<keyof Own>>(
    value: unknown,
    pattern: Known<P, Own, M>,
    nameOrOptions?: Second<E>,
  ): asserts value is Asserted<P, Own>;
  /**
   * Only where a script tag bound the global: gives `check` back to its earlier owner.
   *
   * @example
   * const checkwell = window.check.noConflict();
   */
  noConflict?(): Entry<E, Own, M>;
  /**
   * The version of checkwell.
   *
   * @example
   * check.version.split(".");
   */
  readonly version: string;
  /**
   * What is thrown when a pattern is wrong.
   *
   * @example
   * if (error instanceof check.PatternError) process.exit(1);
   */
  readonly PatternError: typeof PatternError;
  /**
   * What is thrown when a value is wrong.
   *
   * @example
   * if (error instanceof check.CheckError) console.log(error.issues);
   */
  readonly CheckError: typeof CheckError;
}

/** What all but checkwell/lite have. */
export interface Explaining<Own, M extends Mode, E extends EntryName> extends Asking<Own, M, E> {
  /**
   * Starts a chain of questions about a value. The name is for messages.
   *
   * @example
   * check(user, "user").matches({ name: "string" });
   */
  <T>(value: T, nameOrOptions?: NameOrOptions | (Options & ParseOptions)): Chain<T, Own, M>;
  /**
   * Names a pattern. Names inside it resolve at use, so it may be recursive.
   *
   * @example
   * check.define("tree", { label: "string", children: "tree[]" });
   */
  define<Name extends string, const P extends Pattern<keyof Own>>(
    name: Name,
    pattern: P,
    overwrite?: boolean,
  ): Extended<E, Own, M, Name, Record<Lowercase<Name>, Defined<P, Own>>, true>;
  /**
   * The function, with its arguments checked at each call.
   *
   * @example
   * const repeat = check.fn(["string", "integer"], (text, count) => text.repeat(count));
   */
  fn<const Ps extends object & Pattern, Result, This = unknown>(
    parameters: Known<Ps, Own, M> & (unknown[] extends Arguments<Ps, Own> ? never : unknown),
    implementation: (this: This, ...args: Arguments<Ps, Own>) => Result,
  ): (this: This, ...args: Arguments<Ps, Own>) => Result;
  /**
   * The function or class, with its arguments checked at each call. It keeps its own type.
   *
   * @example
   * const repeat = check.fn({ text: "string", count: "integer" }, (text: string, count: number) => text.repeat(count));
   */
  fn<const Ps extends object & Pattern, F extends Untyped | Constructor>(
    parameters: Known<Ps, Own, M>,
    implementation: F,
  ): F;
  /**
   * Reads a pattern once, into a guard.
   *
   * @example
   * const isUser = check.compile({ name: "string", email: "email" });
   */
  compile<const P extends Pattern<keyof Own>>(pattern: Known<P, Own, M>, options?: GuardOptions): GuardFor<P, Own>;
  /**
   * Reads a pattern once, into a parser.
   *
   * @example
   * const query = check.parser({ page: "integer & 1.. = 1", tags: "string[] = []" });
   */
  parser<const P extends Pattern<keyof Own>>(
    pattern: Known<P, Own, M>,
    options?: GuardOptions & ParseOptions,
  ): Parser<Parsed<P, Own>, Infer<P, Own>>;
}

/** Declared as a method, so that it also fits functions with narrower parameters. */
type Untyped = { method(...args: unknown[]): unknown }["method"];

/** Gives the parameter of an inline predicate a type, while any other object still fits. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as lenient as the JavaScript that it is ported from
type Predicates = { [name: `is${string}`]: (value: any) => unknown } | object;
