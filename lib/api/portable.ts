// What guards and parsers offer to other libraries.
import { toJsonSchema } from "../engines/schema";
import { onBehalfOf } from "../report/errors";
import type { Issue } from "../report/issue";
import type { Rule } from "../rules/rule";

type Target = "draft-2020-12" | "draft-07";
type Converter = (options: { readonly target: string }) => Record<string, unknown>;

/** Either the value or the issues. Both can be destructured, and a look at `issues` tells which there is. */
export type Result<T> = { value: T; issues?: undefined } | { value?: undefined; issues: Issue[] };

export interface Portable<out Input, out Output> {
  /**
   * A JSON Schema that gives the same verdicts. Throws a `PatternError` if there can be none.
   *
   * @example
   * isUser.toJSONSchema({ target: "draft-07" });
   */
  toJSONSchema(options?: { target?: Target }): Record<string, unknown>;
  /**
   * The readable type.
   *
   * @example
   * String(isUser); // "{ name: string, email: email }"
   */
  toString(): string;
  /**
   * Standard Schema v1 and Standard JSON Schema v1, which other libraries look for.
   *
   * @example
   * t.procedure.input(isUser);
   */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    // Not `Result`, from which clients would infer an output that may be `undefined`.
    readonly validate: (value: unknown) => { value: Output; issues?: undefined } | { issues: Issue[] };
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
    readonly types?: { readonly input: Input; readonly output: Output };
  };
}

export function portable(rule: Rule, validate: (value: unknown) => Result<unknown>): Portable<unknown, unknown> {
  const toJSONSchema = (options?: { target?: string }): Record<string, unknown> =>
    onBehalfOf(toJSONSchema, () => toJsonSchema(rule, options?.target));

  return {
    toJSONSchema,
    toString: () => rule.describe(),
    "~standard": {
      version: 1,
      vendor: "checkwell",
      validate,
      jsonSchema: { input: toJSONSchema, output: toJSONSchema },
    },
  };
}
