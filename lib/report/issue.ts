import type { Kind } from "../values/kinds";
import type { Reason } from "../values/text";

/**
 * What sort of failure an issue is.
 *
 * @example
 * const statuses: Partial<Record<IssueCode, number>> = { missing: 400, too_deep: 413 };
 */
export type IssueCode =
  | "type"
  | "missing"
  | "value"
  | "range"
  | "length"
  | "format"
  | "order"
  | "excluded"
  | "union"
  | "unknown_key"
  | "invalid_key"
  | "custom"
  | "too_deep";

/** What the pattern asked for, as JSON. */
export type Params = {
  /** The type, format, class or test that was wanted. */
  name?: string;
  /** The bounds of a range or length. Those of a bigint or Date are text. */
  min?: number | string;
  max?: number | string;
  minExcluded?: boolean;
  maxExcluded?: boolean;
  /** What a length counts, for a value that has one. */
  unit?: "characters" | "items";
  /** The literals that would match. One that JSON cannot hold is text. */
  values?: unknown[];
  /** The source of a RegExp, and its flags. */
  pattern?: string;
  flags?: string;
  /** The fields of a shape. */
  keys?: string[];
  /** Any one of these would match. */
  alternatives?: Params[];
  /** All of these must match. */
  all?: Params[];
  /** This must not match. */
  not?: Params;
};

/**
 * Words an issue in place of the built-in text, or leaves it by returning `undefined`.
 *
 * @example
 * const messages: Messages = ({ code }) => (code === "missing" ? "Fill this in" : undefined);
 */
export type Messages = (issue: Issue) => string | undefined;

/**
 * One reason why a value does not match.
 *
 * @example
 * const [issue] = check({ age: "7" }).explain({ age: "integer" });
 * issue.message; // "age must be an integer (got string)"
 */
export interface Issue {
  /** What sort of failure it is. */
  code: IssueCode;
  /** The keys that lead from the checked value to the failing part. */
  path: PropertyKey[];
  /** What would have matched, such as `"an integer"`. */
  expected: string;
  /** The kind of what came, as `typeOf` gives it. Never the value. */
  received: Kind;
  /** A sentence for a person. */
  message: string;
  /** Plain data from the pattern, never from the value, for wording the issue in another language. */
  params?: Params;
  /** Why text, or what a form sent, could not be read. */
  reason?: Reason;
}
