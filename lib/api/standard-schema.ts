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
 * What `tryParse` gives: the value or the issues. Both can be destructured, and a look at `issues` tells which there is.
 *
 * @example
 * const { value, issues }: Result<number> = check("1").tryParse("number");
 */
export type Result<T> = { value: T; issues?: undefined } | { value?: undefined; issues: Issue[] };

/** Not `Result`, from which clients would infer an output that may be `undefined`. */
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

/** Gives a guard or a parser these members. */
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

  // These are loose, since their callers validate with the rule itself, and one refusal may fail a whole document.
  const jsonSchema = { input: converter(input, true), output: converter(output, true) };
  return assign(owner, {
    toJSONSchema: converter(input, false),
    toString: () => rule.describe(),
    "~standard": { version: 1 as const, vendor: "checkwell", validate, jsonSchema },
  });
}
