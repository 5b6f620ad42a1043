// The limits past which a whole check or parse fails, with one `too_deep` issue. docs/limits.md gives their reasons.
import type { Params } from "./issue";

export interface Limit {
  readonly params: Params & { max: number };
  readonly expected: string;
  readonly complaint: string;
}

const limit = (max: number, unit: string, complain: (amount: string) => string, name?: string): Limit => ({
  params: name ? { name, max } : { max },
  expected: `at most ${max} ${unit}`,
  complaint: complain(`more than ${max} ${unit}`),
});

export const DEPTH = limit(1000, "levels", (amount) => `is nested ${amount} deep`);

export const NAME_PARTS = limit(
  50_000,
  "parts of nested names",
  (amount) => `has ${amount} under a recursive name`,
  "nameParts",
);

export const OVERLAP = limit(
  200_000,
  "values",
  (amount) => `has ${amount} where the patterns of an intersection overlap`,
  "overlap",
);
