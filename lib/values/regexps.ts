// How numbers and days are written, for both the formats and the conversions from text.

export const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
export const isDecimal = (text: string): boolean => DECIMAL.test(text) && Number.isFinite(+text);

const LONG_MONTH = "(?:0[13578]|1[02])-(?:0[1-9]|[12]\\d|3[01])";
const SHORT_MONTH = "(?:0[469]|11)-(?:0[1-9]|[12]\\d|30)";
const FEBRUARY = "02-(?:0[1-9]|1\\d|2[0-8])";
const FOURS = "(?:0[48]|[2468][048]|[13579][26])";
const LEAP_YEAR = `(?:\\d\\d${FOURS}|(?:00|${FOURS})00)`;
/** A day that exists, as YYYY-MM-DD. */
export const DAY = `(?:\\d{4}-(?:${LONG_MONTH}|${SHORT_MONTH}|${FEBRUARY})|${LEAP_YEAR}-02-29)`;
export const MINUTE = "(?:[01]\\d|2[0-3]):[0-5]\\d";

const ISO_DATE = new RegExp(`^${DAY}$`);
export const isIsoDate = (text: string): boolean => ISO_DATE.test(text);
