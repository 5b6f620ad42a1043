// Each format is linear in time: its length is bounded first, or its expression has only one way to match.
import { DAY, isIsoDate, MINUTE } from "../values/regexps";
import { COMMON_HOST } from "./addresses";

const EMAIL_WORD = "[\\w!#$%&'*+/=?^`{|}~-]+";
const DOMAIN_LABEL = "[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?";
const EMAIL = new RegExp(`^${EMAIL_WORD}(?:\\.${EMAIL_WORD})*@${DOMAIN_LABEL}(?:\\.${DOMAIN_LABEL})+$`, "i");

export const isAnyEmail = (text: string): boolean => text.length <= 254 && EMAIL.test(text);

// A COMMON expression is a fast path: it takes the usual spelling quickly, and nothing that the full test refuses.
const COMMON_EMAIL = new RegExp(`^[\\w+-]+(?:\\.[\\w+-]+)*@${COMMON_HOST}$`);

/** The fast path does not limit a label to 63 characters, which no label in a text of 64 can pass. */
export const isEmail = (text: string): boolean => (text.length <= 64 && COMMON_EMAIL.test(text)) || isAnyEmail(text);

/** Each digit has its own character class, since engines match that faster than a counted repeat such as {8}. */
const UUID = new RegExp(`^${"xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx".replace(/x/g, "[\\da-fA-F]")}$`);
export const isUuid = (text: string): boolean => UUID.test(text);

const isLastDay = (date: string): boolean => !isIsoDate(date.slice(0, 8) + String(+date.slice(8) + 1).padStart(2, "0"));

const INPUT_TIME = `${MINUTE}(?::[0-5]\\d(?:\\.\\d{1,3})?)?`;
export const LOCAL_TIME = new RegExp(`^${INPUT_TIME}$`);
export const LOCAL_DATE_TIME = new RegExp(`^${DAY}T${INPUT_TIME}$`);

/** This does not use BASE64_PATTERN, whose repeated group would overflow the RegExp engine's stack on a large file. */
export const isBase64 = (text: string): boolean => text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text);
export const BASE64_PATTERN = "^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$";

const DATE_TIME = /^(.{10})T([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;

const COMMON_DATE_TIME = new RegExp(`^${DAY}T${MINUTE}:[0-5]\\d(?:\\.\\d+)?(?:Z|[+-]${MINUTE})$`);
export const isIsoDateTime = (text: string): boolean => COMMON_DATE_TIME.test(text) || isAnyIsoDateTime(text);

export function isAnyIsoDateTime(text: string): boolean {
  const match = DATE_TIME.exec(text);
  if (!match || !isIsoDate(match[1])) return false;
  const [, date, hour, minute, second, sign, offsetHour = 0, offsetMinute = 0] = match;
  if (second !== "60") return true;
  // A leap second ends the last minute of a month in UTC, which east of it is already the first of the next.
  const utcMinute = +hour * 60 + +minute - (sign === "-" ? -1 : 1) * (+offsetHour * 60 + +offsetMinute);
  return utcMinute === -1 ? date.endsWith("-01") : utcMinute === 24 * 60 - 1 && isLastDay(date);
}
