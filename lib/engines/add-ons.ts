// Generated code and JSON Schema reach the rest of the library only through this, so a bundle can do without both.
import { PatternError } from "../report/errors";
import type { JsonSchema } from "../rules/predicate";
import type { Place } from "../rules/protocol";
import type { Rule } from "../rules/rule";
import type { Test } from "../values/kinds";
import type { Manner } from "./parse/manner";
import type { ShortCuts } from "./parse/short-cuts";
import type { SchemaOptions, View } from "./schema/exporter";

/** Goes through the parts of a value, entering those that fail. False if it cannot. */
export type Sieve = (value: unknown, place: Place) => boolean;

/** Each gives undefined where the runtime forbids generating code. */
export interface Coder {
  test(rule: Rule): Test | undefined;
  parse(rule: Rule, manner: Manner): ShortCuts | undefined;
  /** Undefined for a rule that has no parts to sift. */
  sieve(rule: Rule): Sieve | undefined;
}

export interface AddOns {
  /** What generates code, if `jit` lets it. That is undefined to leave the choice to where the code runs. */
  coder(jit: boolean | undefined): Coder | undefined;
  schema(rule: Rule, side: View["side"], options: SchemaOptions): JsonSchema;
}

export const NO_ADD_ONS: AddOns = {
  coder: () => undefined,
  schema() {
    throw new PatternError(
      'checkwell/modular exports no JSON Schema: compile the pattern with the check of "checkwell"',
    );
  },
};
