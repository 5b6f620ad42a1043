// Each format is linear in time: its length is bounded first, or its expression has only one way to match.

const EMAIL_WORD = "[\\w!#$%&'*+/=?^`{|}~-]+";
const DOMAIN_LABEL = "[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?";
const EMAIL = new RegExp(`^${EMAIL_WORD}(?:\\.${EMAIL_WORD})*@${DOMAIN_LABEL}(?:\\.${DOMAIN_LABEL})+$`, "i");

export const isEmail = (text: string): boolean => text.length <= 254 && EMAIL.test(text);

export const isUuid = (text: string): boolean => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);

export const isDecimal = (text: string): boolean =>
  /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(+text);

/** Of the month that a valid `YYYY-MM` begins. */
function lastDay(text: string): number {
  const year = +text.slice(0, 4);
  const month = +text.slice(5, 7);
  if (month === 2) return year % (year % 100 ? 4 : 400) ? 28 : 29;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}

export const isIsoDate = (text: string): boolean =>
  /^\d{4}-(0[1-9]|1[0-2])-(?!00)\d\d$/.test(text) && +text.slice(8) <= lastDay(text);

const DATE_TIME = /^(.{10})T([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;

export function isIsoDateTime(text: string): boolean {
  const match = DATE_TIME.exec(text);
  if (!match || !isIsoDate(match[1])) return false;
  const [, date, hour, minute, second, sign, offsetHour = 0, offsetMinute = 0] = match;
  if (second !== "60") return true;
  // A leap second ends the last minute of a month in UTC, which east of it is already the first of the next.
  const utcMinute = +hour * 60 + +minute - (sign === "-" ? -1 : 1) * (+offsetHour * 60 + +offsetMinute);
  const day = +date.slice(8);
  return utcMinute === -1 ? day === 1 : utcMinute === 24 * 60 - 1 && day === lastDay(date);
}
