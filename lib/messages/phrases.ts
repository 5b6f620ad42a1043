import type { Reason } from "../values/text";

/** The forms for one and for several. */
type Counted = readonly [one: string, other: string];

/** What a language must say. "{0}" and "{1}" are places for what each comment names. */
export interface Phrases {
  locale: string;

  fill: string;
  leaveEmpty: string;
  choose: string;
  tick: string;
  chooseFile: string;
  invalid: string;
  format: string;
  excluded: string;
  order: string;
  unknownField: string;
  tooDeep: string;
  /** {0} is the limit on the parts of nested names, or on the values where the patterns of an intersection overlap. */
  tooManyNameParts: string;
  tooManyValues: string;

  /** {0} is one of the `nouns`, or a list of them. */
  enter: string;
  /** {1} is the last of several `nouns`, and {0} the others, with `listComma` between them. */
  or: string;
  listComma: string;
  /** `dateTime` has a place for an example. */
  nouns: Record<Noun, string>;

  /** {0} and {1} are the two ends. */
  numberBetween: string;
  /** {0} is one of the `bounds`, or `bothBounds`. */
  numberThatIs: string;
  bounds: Record<"min" | "max" | "above" | "below", string>;
  /** {0} and {1} are two of the `bounds`. */
  bothBounds: string;
  /** {0} is a date, and in `between` so is {1}. */
  dates: Ends;

  /** The last place of each phrase is for a count with its `unit`. In `between`, {0} is the smaller number alone. */
  characters: Ends & { exactly: string; unit: Counted };
  items: Ends & { exactly: string; unit: Counted };

  /** In place of the reason `comma`, whose advice to use a point would only lead to the next issue. */
  commaInInteger: string;
  reasons: Record<Exclude<Reason, Unspecific>, string>;
}

export type Ends = Record<"min" | "max" | "between", string>;

/**
 * The reasons that have no phrase. They say only that the text is of the wrong kind, and naming the wanted kind says
 * more.
 */
export type Unspecific = "not_decimal" | "not_digits" | "not_boolean" | "not_date";

// prettier-ignore
export type Noun =
  | "text" | "number" | "integer" | "fraction" | "positive" | "negative" | "date" | "dateTime" | "time"
  | "email" | "url" | "uri" | "id" | "ip";
