import type { JsonSchema } from "../../rules/json-schema";
import type { Rule } from "../../rules/rule";

/** What a JSON Schema is to describe. */
export interface View {
  /** What a check takes, what a parser takes, or the parser's copy. */
  readonly side: "check" | "input" | "output";
  /**
   * What to do where JSON Schema cannot say the same: throw, accept more, or accept less. Under a negation, the last
   * two change places.
   */
  readonly fit: "same" | "wider" | "narrower";
  /** Whether a shape forbids other keys. That is true of a copy, unless an intersection adds another shape's fields. */
  readonly closed: boolean;
}

/** Writes the schema for one place in a pattern. */
export interface Exporter extends View {
  readonly target: string;
  with(change: Partial<View>): Exporter;
  /** The schema of a rule, in draft 2020-12. */
  of(rule: Rule): JsonSchema;
  /** The schema for the part of a value at `key`. */
  part(rule: Rule, key: PropertyKey): JsonSchema;
  /** Whether a field with this rule is always there. */
  requires(rule: Rule): boolean;
  /** A reference to a schema that is written once, under this name. */
  reference(rule: Rule, name: string): JsonSchema;
  /** For a rule that JSON Schema cannot express. It throws unless `loose`, where `nearest` is the best wider schema. */
  refuse(rule: Rule, nearest?: JsonSchema, advice?: string): JsonSchema;
}

export interface SchemaOptions {
  target?: string;
  loose?: boolean;
  refs?: string;
}
