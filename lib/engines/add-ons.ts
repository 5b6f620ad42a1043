// The rest of the library uses generated code and JSON Schema only through these interfaces, so that checkwell/modular
// can be bundled without either.
import { PatternError } from "../report/errors";
import type { JsonSchema } from "../rules/json-schema";
import type { IssueContext } from "../rules/protocol";
import type { Rule } from "../rules/rule";
import type { Test } from "../values/kinds";
import type { Snapshot } from "../values/snapshot";
import type { ParseAttempt, Closures } from "./parse/fast/attempt";
import type { SchemaOptions, View } from "./schema/exporter";

/**
 * Calls `context.enter` for each part of the value that fails. Returns false if the rule must find the failures itself.
 */
export type FailureFinder = (value: unknown, context: IssueContext) => boolean;

/** Gives the verdict, or undefined if the pattern has been edited since it was read. */
export type TestUnlessEdited = (value: unknown) => boolean | undefined;

/** Each method gives undefined where the runtime forbids generating code. */
export interface CodeGenerator {
  isAllowed(): true | undefined;
  test(rule: Rule): Test | undefined;
  testUnlessEdited(rule: Rule, snapshots: Snapshot[]): TestUnlessEdited | undefined;
  /** Also gives undefined for a rule that has no generated parser. */
  parse(rule: Rule, closures: Closures, buildClosure: () => ParseAttempt): ParseAttempt | undefined;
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
