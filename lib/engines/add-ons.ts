// Generated code and JSON Schema reach the rest of the library only through this, so a bundle can do without both.
import { PatternError } from "../report/errors";
import type { JsonSchema } from "../rules/json-schema";
import type { IssueContext } from "../rules/protocol";
import type { Rule } from "../rules/rule";
import type { Test } from "../values/kinds";
import type { ParseMode } from "./parse/core/mode";
import type { FastPaths } from "./parse/core/fast-paths";
import type { SchemaOptions, View } from "./schema/exporter";

/** Goes through the parts of a value, entering those that fail. False if it cannot. */
export type FailureFinder = (value: unknown, context: IssueContext) => boolean;

/** Each gives undefined where the runtime forbids generating code. */
export interface CodeGenerator {
  test(rule: Rule): Test | undefined;
  parse(rule: Rule, mode: ParseMode): FastPaths | undefined;
  /** Undefined for a rule that is no shape, list or record. */
  finder(rule: Rule): FailureFinder | undefined;
}

export interface AddOns {
  /** The code generator, if `jit` allows one. With `jit` undefined, there is one everywhere but in a browser. */
  generator(jit: boolean | undefined): CodeGenerator | undefined;
  schema(rule: Rule, side: View["side"], options: SchemaOptions): JsonSchema;
}

export const NO_ADD_ONS: AddOns = {
  generator: () => undefined,
  schema() {
    throw new PatternError(
      'checkwell/modular exports no JSON Schema: compile the pattern with the check of "checkwell"',
    );
  },
};
