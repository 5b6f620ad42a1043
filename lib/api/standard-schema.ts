// What guards and parsers offer to other libraries.
import type { AddOns } from "../engines/add-ons";
import type { SchemaOptions, View } from "../engines/schema/exporter";
import { withStackFrom } from "../report/errors";
import type { Issue } from "../report/issue";
import type { Rule } from "../rules/rule";
import { isFunction } from "../values/kinds";
import { assign } from "../values/properties";

type Target = "draft-2020-12" | "draft-07" | "openapi-3.0";
type StandardOptions = { readonly libraryOptions?: Record<string, unknown> | undefined };
type Converter = (options: StandardOptions & { readonly target: string }) => Record<string, unknown>;

/**
 * What `tryParse` gives: the value or the issues. Destructure both, and test `issues` to tell which there is.
 *
 * @example
 * const { value, issues }: Result<number> = check("1").tryParse("number");
 */
export type Result<T> = { value: T; issues?: undefined } | { value?: undefined; issues: Issue[] };

/**
 * What `validate` gives. `Result` will not do, since other libraries would infer from it that the output may be
 * `undefined`.
 */
export type StandardResult<Output> = { value: Output; issues?: undefined } | { issues: Issue[] };

export interface StandardSchemaMembers<out Input, out Output, out Answer = StandardResult<Output>> {
  /**
   * A JSON Schema that gives the same verdicts. Throws a `PatternError` if there can be none, unless it may
   * be `loose`, and so take more. `refs` says where the schemas of recursive names will be put.
   *
   * @example
   * isUser.toJSONSchema({ target: "draft-07" });
   */
  toJSONSchema(options?: { target?: Target; loose?: boolean; refs?: string }): Record<string, unknown>;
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
    readonly validate: (value: unknown, options?: StandardOptions) => Answer;
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
    readonly types?: { readonly input: Input; readonly output: Output };
  };
}

/** Adds `toJSONSchema`, `toString` and `~standard` to a guard or a parser. */
export function addStandardSchema<T extends object, Answer>(
  owner: T,
  rule: Rule,
  validate: (value: unknown) => Answer,
  addOns: AddOns,
): T & StandardSchemaMembers<unknown, unknown, Answer> {
  const [input, output] = isFunction(owner) ? (["check", "check"] as const) : (["input", "output"] as const);

  function converter(
    side: View["side"],
    alwaysLoose: boolean,
  ): StandardSchemaMembers<unknown, unknown>["toJSONSchema"] & Converter {
    return function convert(options?: SchemaOptions) {
      return withStackFrom(convert, () =>
        addOns.schema(rule, side, { ...options, loose: alwaysLoose || options?.loose }),
      );
    };
  }

  // The Standard JSON Schema converters never throw on what they cannot express. Their callers still validate by
  // `validate`, and one throw could fail a whole OpenAPI document.
  const jsonSchema = { input: converter(input, true), output: converter(output, true) };
  return assign(owner, {
    toJSONSchema: converter(input, false),
    toString: () => rule.describe(),
    "~standard": { version: 1 as const, vendor: "checkwell", validate, jsonSchema },
  });
}
