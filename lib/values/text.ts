// What text stands for. Nothing here guesses: text that could mean two things is refused.
import { DECIMAL, isIsoDate, MINUTE } from "./spellings";

/** Why a text stands for no value of the wanted kind. `cause` can follow "got", and never quotes the text. */
export class Unreadable {
  constructor(readonly cause: string) {}
}

/** Reading more takes quadratic time in some engines. */
const MAX_BIGINT_LENGTH = 10_000;

const significantDigits = (decimal: string): string => /[1-9](\d*[1-9])?/.exec(decimal.replace(/\.|e.*/gi, ""))![0];

function toNumber(text: string): number | Unreadable {
  if (!DECIMAL.test(text)) {
    const comma = /^[+-]?[\d.]*,[\d.,]+$/.test(text);
    return new Unreadable(
      comma
        ? "text with a comma: use a point for decimals, and do not group digits"
        : "text that is not in decimal notation",
    );
  }
  const number = +text;
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  const whole = Number.isFinite(number) && significantDigits(text) === significantDigits(String(number));
  return whole ? number : new Unreadable("text with a number so large that it would lose digits");
}

function toBigint(text: string): bigint | Unreadable {
  if (!/^[+-]?\d+$/.test(text)) return new Unreadable("text that is not only digits, with or without a sign");
  return text.length > MAX_BIGINT_LENGTH
    ? new Unreadable(`text of more than ${MAX_BIGINT_LENGTH} digits`)
    : BigInt(text);
}

function toBoolean(text: string): boolean | Unreadable {
  if (/^(?:true|1|yes|on)$/i.test(text)) return true;
  return /^(?:false|0|no|off)$/i.test(text)
    ? false
    : new Unreadable("text other than true, false, 1, 0, yes, no, on or off");
}

const TIME = `(${MINUTE})(?:(:[0-5]\\d)(?:\\.(\\d+))?)?`;
const OFFSET = "Z|[+-](?:[01]\\d|2[0-3]):?[0-5]\\d";
const MOMENT = new RegExp(`^(\\d{4}-\\d\\d-\\d\\d)(?:[T ]${TIME}(${OFFSET})?)?$`, "i");

function toDate(text: string): Date | Unreadable {
  const [, day, minute, second = ":00", fraction = "", offset] = MOMENT.exec(text) ?? [];
  if (/:\d\d(\.\d+)? \d\d:?\d\d$/.test(text))
    return new Unreadable("text with a space before its offset: in a URL, write + as %2B");
  if (!day) return new Unreadable("text that is not in the form YYYY-MM-DD, alone or with a time and an offset");
  if (!isIsoDate(day)) return new Unreadable("text with a day that does not exist");
  if (!minute) return new Date(day);
  if (!offset) return new Unreadable("text with a time but no offset: end it in Z or one such as +02:00");
  // Respelt in the one form that every engine must read alike.
  const zone = offset[1] ? `${offset.slice(0, 3)}:${offset.slice(-2)}` : "Z";
  return new Date(`${day}T${minute}${second}.${fraction.padEnd(3, "0").slice(0, 3)}${zone}`);
}

/** Each takes text with no white space around it. */
export const FROM_TEXT = { number: toNumber, bigint: toBigint, boolean: toBoolean, date: toDate };

export type Scalar = keyof typeof FROM_TEXT;
export const isScalar = (kind: string): kind is Scalar => Object.hasOwn(FROM_TEXT, kind);
