import type { Issue } from "../report/issue";
import type { Phrases } from "./phrases";
import { formatIssue } from "./format-issue";

const PHRASES: Phrases = {
  locale: "en",
  fill: "Fill this in",
  leaveEmpty: "Leave this empty",
  choose: "Choose one of the options",
  tick: "Tick this box",
  chooseFile: "Choose a file",
  invalid: "Enter a valid value",
  format: "Use the required format",
  excluded: "Enter something else",
  order: "Put these in ascending order",
  unknownField: "This field is not expected",
  tooDeep: "This is nested too deeply",
  tooManyNameParts: "This form has too many nested fields: their names may have {0} parts in all",
  tooManyValues: "This has too many values: at most {0} can be combined",
  enter: "Enter {0}",
  or: "{0} or {1}",
  listComma: ", ",
  nouns: {
    text: "text",
    number: "a number",
    integer: "a whole number",
    fraction: "a number with decimals",
    positive: "a number above zero",
    negative: "a number below zero",
    date: "a date in the form YYYY-MM-DD",
    dateTime: "a date and time, such as {0}",
    time: "a time, such as 09:30",
    email: "an email address",
    url: "a web address that starts with https://",
    uri: "a full address",
    id: "a valid ID",
    ip: "an IP address",
  },
  numberBetween: "Enter a number from {0} to {1}",
  numberThatIs: "Enter a number that is {0}",
  bounds: { min: "at least {0}", max: "at most {0}", above: "greater than {0}", below: "less than {0}" },
  bothBounds: "{0} and {1}",
  dates: {
    min: "Enter a date on or after {0}",
    max: "Enter a date on or before {0}",
    between: "Enter a date from {0} to {1}",
  },
  characters: {
    min: "Use at least {0}",
    max: "Use at most {0}",
    between: "Use {0} to {1}",
    exactly: "Use exactly {0}",
    unit: ["{0} character", "{0} characters"],
  },
  items: {
    min: "Choose at least {0}",
    max: "Choose at most {0}",
    between: "Choose {0} to {1}",
    exactly: "Choose exactly {0}",
    unit: ["{0} item", "{0} items"],
  },
  commaInInteger: "Enter a whole number, without commas",
  reasons: {
    comma: "Write the number without commas, and with a point for decimals",
    too_large: "Enter a number with fewer digits",
    too_precise: "Enter a whole number",
    no_such_day: "Enter a date that exists",
    no_offset: "Add a time zone, such as +02:00",
    space_before_offset: "Put + or - before the time zone",
    repeated: "Give only one value",
    nested: "This could not be read",
    case: "Check the capital and small letters",
    white_space: "Remove the spaces",
  },
};

/**
 * Words an issue in English, for the person at a form.
 *
 * @example
 * check.parser({ email: "email" }, { messages: en });
 */
export const en = (issue: Issue): string => formatIssue(PHRASES, issue);
