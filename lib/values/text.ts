// What text stands for. Nothing here guesses: text that could mean two things is refused.
import { DECIMAL, isIsoDate, MINUTE } from "./regexps";

// prettier-ignore
export type Reason =
  | "comma" | "not_decimal" | "too_large" | "too_precise" | "not_digits" | "not_boolean"
  | "not_date" | "no_such_day" | "no_offset" | "space_before_offset"
  | "repeated" | "nested" | "case" | "white_space";

/** Why a text stands for no value of the wanted kind. `cause` can follow "got", and never quotes the text. */
export class Unreadable {
  constructor(
    readonly cause: string,
    readonly reason?: Reason,
  ) {}
}

/** For a text such as "1.00000000000000001", whose fraction is lost in the nearest number. */
export class Rounded extends Unreadable {
  constructor(readonly nearest: number) {
    super("text with a fraction that is too small to keep", "too_precise");
  }
}

/** `BigInt(text)` takes quadratic time in some engines, so a longer text is refused. */
const MAX_BIGINT_LENGTH = 10_000;

const significantDigits = (decimal: string): string => /[1-9](\d*[1-9])?|$/.exec(decimal.replace(/\.|e.*/gi, ""))![0];

function toNumber(text: string): number | Unreadable {
  if (!DECIMAL.test(text)) {
    return /^[+-]?[\d.]*,[\d.,]+$/.test(text)
      ? new Unreadable("text with a comma: use a point for decimals, and do not group digits", "comma")
      : new Unreadable("text that is not in decimal notation", "not_decimal");
  }
  const number = +text;
  // A number holds any 15 digits exactly, unless an exponent has made it zero or infinite.
  if (text.length < 16 && number && Number.isFinite(number)) return number;
  if (number % 1 || (Number.isFinite(number) && significantDigits(text) === significantDigits(String(number))))
    return number;
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return new Rounded(number);
  return new Unreadable("text with a number so large that it would lose digits", "too_large");
}

function toBigint(text: string): bigint | Unreadable {
  if (!/^[+-]?\d+$/.test(text))
    return new Unreadable("text that is not only digits, with or without a sign", "not_digits");
  return text.length > MAX_BIGINT_LENGTH
    ? new Unreadable(`text of more than ${MAX_BIGINT_LENGTH} digits`, "too_large")
    : BigInt(text);
}

function toBoolean(text: string): boolean | Unreadable {
  if (/^(?:true|1|yes|on)$/i.test(text)) return true;
  return /^(?:false|0|no|off)$/i.test(text)
    ? false
    : new Unreadable("text other than true, false, 1, 0, yes, no, on or off", "not_boolean");
}

const TIME = `(${MINUTE})(?:(:[0-5]\\d|:60)(?:\\.(\\d+))?)?`;
const OFFSET = "Z|[+-](?:[01]\\d|2[0-3])(?::?[0-5]\\d)?";
const MOMENT = new RegExp(`^(\\d{4}-\\d\\d-\\d\\d)(?:[T ]${TIME}(?: ?(${OFFSET}))?)?$`, "i");

function toDate(text: string): Date | Unreadable {
  const [, day, minute, second = ":00", fraction = "", offset] = MOMENT.exec(text) ?? [];
  if (/:\d\d(\.\d+)? {1,2}\d\d(:?\d\d)?$/.test(text))
    return new Unreadable("text with a space before its offset: in a URL, write + as %2B", "space_before_offset");
  if (!day)
    return new Unreadable("text that is not in the form YYYY-MM-DD, alone or with a time and an offset", "not_date");
  if (second === ":60") return new Unreadable("text with a leap second, which a Date cannot hold", "not_date");
  if (!isIsoDate(day)) return new Unreadable("text with a day that does not exist", "no_such_day");
  if (!minute) return new Date(day);
  if (!offset) return new Unreadable("text with a time but no offset: end it in Z or one such as +02:00", "no_offset");
  // The offset is respelt in the one form that every engine must read alike.
  const zone = offset[1] ? `${offset.slice(0, 3)}:${offset[3] ? offset.slice(-2) : "00"}` : "Z";
  return new Date(`${day}T${minute}${second}.${fraction.padEnd(3, "0").slice(0, 3)}${zone}`);
}

/** The conversion to each kind. The text must have no white space around it. */
export const FROM_TEXT = { number: toNumber, bigint: toBigint, boolean: toBoolean, date: toDate };

export type Scalar = keyof typeof FROM_TEXT;
export const isScalar = (kind: string): kind is Scalar => Object.hasOwn(FROM_TEXT, kind);

/** Undefined for bad JSON. The parser's own error is dropped because it quotes the text. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ""));
  } catch {
    return undefined;
  }
}
