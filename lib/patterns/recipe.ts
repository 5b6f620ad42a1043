import type { Rule } from "../rules/rule";
import type { Builder } from "../types/builder";

/** What a builder needs of whoever is reading the pattern. `key` says where a part lies, for errors. */
export interface Reading {
  read(pattern: unknown, key?: PropertyKey): Rule;
  items(patterns: readonly unknown[]): Rule[];
  shape(fields: Record<PropertyKey, unknown>, rest?: Rule): Rule;
  /** The name being defined, if the reading is at the top of its definition. */
  label(): string | undefined;
}

/** What a builder's result is at run time. */
export class Recipe {
  constructor(readonly build: (reading: Reading) => Rule) {}

  /** Stored as `{}`, a builder would come back as a pattern for any object. This text comes back as a PatternError. */
  toJSON(): string {
    return "<a builder, which JSON cannot hold>";
  }
}

/** The description is the builder's word to the compiler, and has no value at run time. */
export const recipe = <Description>(build: Recipe["build"]): Builder<Description> =>
  new Recipe(build) as unknown as Builder<Description>;
