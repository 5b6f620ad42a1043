export type JsonSchema = Record<string, unknown>;

/** The schema that no value matches. */
export const NOTHING: JsonSchema = { not: {} };

export const BLANK: JsonSchema = { type: "string", pattern: "^\\s*$" };
