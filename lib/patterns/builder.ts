import type { Rule } from "../rules/rule";

/** What a builder needs of whoever is reading the pattern. `key` says where a part lies, for errors. */
export interface Reading {
  read(pattern: unknown, key?: PropertyKey): Rule;
  items(patterns: readonly unknown[]): Rule[];
  shape(fields: Record<PropertyKey, unknown>, rest?: Rule): Rule;
  /** The name being defined, if the reading is at the top of its definition. */
  label(): string | undefined;
}

declare const description: unique symbol;

/**
 * What a builder returns: an inert pattern, which looks up its names when it is used.
 *
 * @example
 * const maybeText = optional("string"); // needs no registry yet
 */
export class Builder<Description = unknown> {
  /** For inference only. */
  declare readonly [description]: Description;

  /** @internal */
  constructor(
    /** @internal */
    readonly build: (reading: Reading) => Rule,
  ) {}

  /** Stored as `{}`, a builder would come back as a pattern for any object. This text comes back as a PatternError. */
  toJSON(): string {
    return "<a builder, which JSON cannot hold>";
  }
}
