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

  /** One of the nouns, or a list of them. */
  enter: string;
  /** Two of the nouns. */
  or: string;
  /** `dateTime` has a place for an example. */
  nouns: Record<Noun, string>;

  /** The two ends. */
  numberBetween: string;
  /** One or two of the `bounds`. */
  numberThatIs: string;
  bounds: Record<"min" | "max" | "above" | "below", string>;
  /** Two of the `bounds`. */
  bothBounds: string;
  /** One date, or two. */
  dates: Ends;

  /** One count, or two, and then the unit. */
  characters: Ends & { exactly: string; unit: Counted };
  items: Ends & { exactly: string; unit: Counted };

  /** In place of the reason `comma`, whose advice to use a point would only lead to the next issue. */
  commaInInteger: string;
  reasons: Record<Exclude<Reason, Unspecific>, string>;
}

export type Ends = Record<"min" | "max" | "between", string>;

/** These say only that the text is not of the wanted kind, and naming that kind says more. */
export type Unspecific = "not_decimal" | "not_digits" | "not_boolean" | "not_date";

// prettier-ignore
export type Noun =
  | "text" | "number" | "integer" | "fraction" | "positive" | "negative" | "date" | "dateTime" | "time"
  | "email" | "url" | "uri" | "id" | "ip";
