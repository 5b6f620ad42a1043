import { version } from "../../package.json";
import type { IssueOverrides } from "../rules/protocol";
import type { Rule } from "../rules/rule";
import type { Shape } from "../rules/shape";
import type { StandardProps } from "../rules/standard";
import type { Makers } from "../syntax/type-string";
import type { Builder } from "../types/builder";
import type { Bounds } from "../values/bounds";
import { isFunction, isPlainObject, type Test } from "../values/kinds";

/**
 * What the builders of every entry may ask of a reader, which makes a `T` of each pattern. `key` says where a part lies
 * in the pattern, for error messages.
 */
export interface CommonReader<T> {
  readonly make: Makers<T>;
  read(pattern: unknown, key?: PropertyKey): T;
  /** A shape whose other keys must match `rest`. Without one it takes no others. */
  exact(fields: Record<PropertyKey, unknown>, rest: T | undefined): T;
  // The builder hands in the test for `among` and `between`, so that a bundle of lite holds it only if the builder is
  // imported.
  among(values: unknown[], test: (values: unknown[], value: unknown) => boolean): T;
  between(kind: "bigint" | "date", bounds: Bounds<never>, test: Test): T;
  where(test: (value: never) => unknown, overridesOf: (value: unknown) => IssueOverrides[]): T;
  /** Registers an object of the user's that was read, so that the chain's cache sees a later edit to it. */
  dependOn(object: object): void;
  fail(problem: string, advice?: string): never;
}

/** What the other builders may ask of the reader in read.ts. */
export interface PatternReader extends CommonReader<Rule> {
  items(patterns: readonly unknown[]): Rule[];
  shape(fields: Record<PropertyKey, unknown>, rest?: Rule): Shape;
  /**
   * Calls `make` with the rule behind any names and `meta`. If that is a recursive name that is still being read, the
   * call is put off.
   */
  derive(base: Rule, builder: string, make: (core: Rule) => Rule): Rule;
  /**
   * Registers a list, record or collection, which under a recursive name must keep track of large values. Returns it.
   */
  container(rule: Rule): Rule;
  withDefault(rule: Rule, fallback: unknown): Rule;
  /** Refuses the pattern unless this holds, once all of it has been read. */
  verify(holds: () => boolean, mistake: () => [problem: string, advice: string]): void;
  /** The name being defined, if the reading is at the top of its definition. */
  label(): string | undefined;
}

type Build = (reader: PatternReader) => Rule;

// These symbols are global, since a page or a process may load lite and the full entry as two files.
export const BUILD: unique symbol = Symbol.for("checkwell.build");
export const NAME: unique symbol = Symbol.for("checkwell.name");
/** A builder that every entry reads has the version of checkwell under this key, and the others have null. */
export const COMMON_IN: unique symbol = Symbol.for("checkwell.commonIn");

/**
 * The key of a builder's arguments, if those are only patterns and primitives. The chain's cache compares them to find
 * an equal builder.
 */
export const ARGUMENTS: unique symbol = Symbol();

/** What a builder's result is at run time. */
export class BuilderResult {
  declare readonly [NAME]: string;
  declare readonly [BUILD]: Build;
  declare readonly [ARGUMENTS]: readonly unknown[] | undefined;
  declare readonly [COMMON_IN]: string | null;

  constructor(name: string, build: Build, args: readonly unknown[] | undefined, commonIn: string | null) {
    this[NAME] = name;
    this[BUILD] = build;
    this[ARGUMENTS] = args;
    this[COMMON_IN] = commonIn;
  }

  /** Stored as `{}`, a builder would come back as a pattern for any object. This text comes back as a PatternError. */
  toJSON(): string {
    return "<a builder, which JSON cannot hold>";
  }
}

/** `Description` tells the compiler what the builder means (see types/builders.ts), and does not exist at run time. */
export const createBuilder = <Description>(
  name: string,
  build: Build,
  args?: readonly unknown[],
): Builder<Description> => new BuilderResult(name, build, args, null) as unknown as Builder<Description>;

/** A builder that lite has too. */
export const createCommonBuilder = <Description>(
  name: string,
  build: <T>(reader: CommonReader<T>) => T,
  args?: readonly unknown[],
): Builder<Description> => new BuilderResult(name, build, args, version) as unknown as Builder<Description>;

/** Whether this is a builder that lite has too, from any file of this version. */
export const isCommonBuilder = (pattern: object): pattern is { [BUILD]<T>(reader: CommonReader<T>): T } =>
  (pattern as BuilderResult)[COMMON_IN] === version &&
  isFunction((pattern as BuilderResult)[BUILD]) &&
  !isPlainObject(pattern);

export const OTHER_COPY = [
  "Found a builder from another copy of checkwell",
  "Load only one version, or compile it with its own copy.",
] as const;

/** Marks a builder such as `optional`. If it stood in a pattern uncalled, it would otherwise be read as a class. */
export const markAsBuilder = <F extends object>(builder: F): F =>
  Object.defineProperty(builder, BUILD, { value: true });

export const UNCALLED = ["A builder was not called", 'Call it, as in optional("string").'] as const;

/** Whether this is a plain object with the members of a builder, guard or parser, as `{ ...guard }` is. */
export const isSpread = (pattern: object): boolean =>
  (BUILD in pattern ||
    ((pattern as MaybeStandardSchema)["~standard"]?.vendor === "checkwell" && Object.keys(pattern).length > 1)) &&
  isPlainObject(pattern);

export type MaybeStandardSchema = { "~standard"?: StandardProps };

export const SPREAD = [
  "A spread guard, parser or builder loses its fields",
  "To add fields, write extend(shape, fields).",
] as const;
