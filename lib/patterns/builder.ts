import type { Rule } from "../rules/rule";
import type { Shape } from "../rules/shape";
import type { StandardProps } from "../rules/standard";
import type { Builder } from "../types/builder";
import { isPlainObject } from "../values/kinds";

/** What a builder needs of whoever is reading the pattern. `key` says where a part lies, for errors. */
export interface PatternReader {
  read(pattern: unknown, key?: PropertyKey): Rule;
  items(patterns: readonly unknown[]): Rule[];
  shape(fields: Record<PropertyKey, unknown>, rest?: Rule): Shape;
  /** What `make` gives for the rule behind names and notes. If that is still being read, `make` is called later. */
  derive(base: Rule, builder: string, make: (core: Rule) => Rule): Rule;
  /** Notes a rule for a value with any number of parts. */
  container(rule: Rule): Rule;
  /** Notes an object of the user's that the rule is made from, so that an edit to it shows. */
  dependOn(object: object): void;
  withDefault(rule: Rule, fallback: unknown): Rule;
  /** Refuses the pattern unless this holds, once all of it has been read. */
  verify(holds: () => boolean, mistake: () => [problem: string, advice: string]): void;
  fail(problem: string, advice?: string): never;
  /** The name being defined, if the reading is at the top of its definition. */
  label(): string | undefined;
}

type Build = (reader: PatternReader) => Rule;

/** The same symbol in every installed copy, and a spread keeps it. So both mistakes can be named. */
export const BUILD: unique symbol = Symbol.for("checkwell.build");

/** What a builder's result is at run time. */
export class BuilderResult {
  declare readonly [BUILD]: Build;

  constructor(build: Build) {
    this[BUILD] = build;
  }

  /** Stored as `{}`, a builder would come back as a pattern for any object. This text comes back as a PatternError. */
  toJSON(): string {
    return "<a builder, which JSON cannot hold>";
  }
}

/** `Description` tells the compiler what the builder means (see types/builders.ts), and does not exist at run time. */
export const createBuilder = <Description>(build: Build): Builder<Description> =>
  new BuilderResult(build) as unknown as Builder<Description>;

/** Whether this came of spreading a builder or a guard, neither of which is a plain object. */
export const isSpread = (pattern: object): boolean =>
  (BUILD in pattern ||
    ((pattern as Claimed)["~standard"]?.vendor === "checkwell" && Object.keys(pattern).length > 1)) &&
  isPlainObject(pattern);

export type Claimed = { "~standard"?: StandardProps };

export const SPREAD = [
  "A spread guard, parser or builder loses its fields",
  "To add fields, write extend(shape, fields).",
] as const;
