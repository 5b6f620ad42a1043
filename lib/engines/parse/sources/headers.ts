// `from: "headers"`: names match in any case, and a list is cut at the commas between its members.
import { isArray, isString } from "../../../values/kinds";
import { asRepeated } from "../core/lazy-input";
import { firstOf, parseAbsent, parsePieces, type Source, wantsList } from "./fields";
import { FormNode, lowerCase } from "./form-node";
import { entriesIn } from "./names";

/** The headers whose commas do not divide a list. */
const NEVER_LISTS = ["set-cookie", "cookie", "user-agent"];

/** Matches from three characters before the comma of an HTTP date, such as "Sun, 06 Nov 1994". */
const IN_DATE = /^(Mon|Tue|Wed|Thu|Fri|Sat|Sun|day), \d\d[ -]\w{3}[ -]\d/;

/**
 * The members of a header's list. A comma within quotes, <>, () or a date divides nothing, and an empty member is none.
 */
function membersOf(text: string): string[] {
  const members = [""];
  const lastParenthesis = text.lastIndexOf(")");
  const closers: string[] = [];
  for (let i = 0; i < text.length; i++) {
    let character = text[i];
    const closer = closers[closers.length - 1];
    if (character === closer) closers.pop();
    else if (character === "\\" && closer && closer !== ">") character += text.charAt(++i);
    else if (character === "(" && (closer ?? ")") === ")" && i < lastParenthesis) closers.push(")");
    else if (!closer && '<"'.includes(character)) closers.push(character === "<" ? ">" : character);
    if (character === "," && !closer && !IN_DATE.test(text.slice(i - 3, i + 10))) members.push("");
    else members[members.length - 1] += character;
  }
  return members.map((member) => member.trim()).filter(Boolean);
}

/** The Date of a text such as "Sun, 06 Nov 1994 08:49:37 GMT", which is just what `toUTCString` writes. */
function httpDate(text: unknown): Date | false {
  const date = isString(text) && text.endsWith(" GMT") && new Date(text);
  return !!date && date.toUTCString() === text && date;
}

export const HEADERS: Source = {
  coerce(frame) {
    const { rule, value } = frame;
    const name = frame.key ?? frame.parent?.key;
    if (value === undefined) return parseAbsent(frame, false);
    if (!isString(value) && !isArray(value)) return undefined;
    const values = [value].flat();
    const date = values.length === 1 && rule.wants().includes("date") && httpDate(values[0]);
    if (date) return firstOf(frame, [values[0], date], 1);
    if (!isString(name)) return undefined;
    if (wantsList(rule))
      return parsePieces(frame, values, NEVER_LISTS.includes(lowerCase(name)) ? (text) => [text] : membersOf);
    return isArray(value)
      ? firstOf(frame, [values.length < 2 ? values[0] : asRepeated(values, frame.state.sentIndexes)])
      : undefined;
  },
  wrap: (object) => new FormNode(entriesIn(object), { raw: object, flat: lowerCase }),
};
