import type { Rule } from "../rules/rule";
import type { Shape } from "../rules/shape";
import type { StandardProps } from "../rules/standard";
import type { Builder } from "../types/builder";
import { isPlainObject } from "../values/kinds";

/** What a builder may ask of the reader in read.ts. `key` says where a part lies in the pattern, for error messages. */
export interface PatternReader {
  read(pattern: unknown, key?: PropertyKey): Rule;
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
  /**
   * Registers an object of the user's that the rule was read from, so that the chain's cache sees a later edit to it.
   */
  dependOn(object: object): void;
  withDefault(rule: Rule, fallback: unknown): Rule;
  /** Refuses the pattern unless this holds, once all of it has been read. */
  verify(holds: () => boolean, mistake: () => [problem: string, advice: string]): void;
  fail(problem: string, advice?: string): never;
  /** The name being defined, if the reading is at the top of its definition. */
  label(): string | undefined;
}

type Build = (reader: PatternReader) => Rule;

/**
 * A global symbol, so that a builder from another copy of checkwell, or one spread into an object, can be recognized
 * and reported.
 */
export const BUILD: unique symbol = Symbol.for("checkwell.build");

/**
 * A builder's name and then its arguments, if those are only patterns and primitives. By these the chain's cache knows
 * a builder that is written inline again.
 */
export type Call = readonly [name: string, ...args: unknown[]];

export const CALL: unique symbol = Symbol();

/** What a builder's result is at run time. */
export class BuilderResult {
  declare readonly [BUILD]: Build;
  declare readonly [CALL]: Call | undefined;

  constructor(build: Build, call?: Call) {
    this[BUILD] = build;
    this[CALL] = call;
  }

  /** Stored as `{}`, a builder would come back as a pattern for any object. This text comes back as a PatternError. */
  toJSON(): string {
    return "<a builder, which JSON cannot hold>";
  }
}

/** `Description` tells the compiler what the builder means (see types/builders.ts), and does not exist at run time. */
export const createBuilder = <Description>(build: Build, call?: Call): Builder<Description> =>
  new BuilderResult(build, call) as unknown as Builder<Description>;

/** Marks a builder such as `optional`. If it stood in a pattern uncalled, it would otherwise be read as a class. */
export const markAsBuilder = <F extends object>(builder: F): F =>
  Object.defineProperty(builder, BUILD, { value: true });

export const UNCALLED = ["A builder was not called", 'Call it, as in optional("string").'] as const;

/** Whether this is a plain object with the members of a builder, guard or parser, as `{ ...guard }` is. */
export const isSpread = (pattern: object): boolean =>
  (BUILD in pattern ||
    ((pattern as Claimed)["~standard"]?.vendor === "checkwell" && Object.keys(pattern).length > 1)) &&
  isPlainObject(pattern);

export type Claimed = { "~standard"?: StandardProps };

export const SPREAD = [
  "A spread guard, parser or builder loses its fields",
  "To add fields, write extend(shape, fields).",
] as const;
