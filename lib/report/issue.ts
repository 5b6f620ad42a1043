import type { Kind } from "../values/kinds";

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
}
