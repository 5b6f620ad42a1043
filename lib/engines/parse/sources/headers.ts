// `from: "headers"`: names match in any case, and a list is cut at the commas between its members.
import { isArray, isString } from "../../../values/kinds";
import { asRepeated } from "../core/lazy-input";
import { firstOf, parseAbsent, parsePieces, type Source, wantsList } from "./fields";
import { FormNode, lowerCase } from "./form-node";
import { entriesIn } from "./names";

/** The members of a header's list. A comma within quotes or <> divides nothing, and an empty member is none. */
function membersOf(text: string): string[] {
  const members = [""];
  let closer = "";
  for (let i = 0; i < text.length; i++) {
    let character = text[i];
    if (closer === '"' && character === "\\") character += text.charAt(++i);
    else if (closer) closer = character === closer ? "" : closer;
    else closer = character === "<" ? ">" : character === '"' ? character : "";
    if (character === "," && !closer) members.push("");
    else members[members.length - 1] += character;
  }
  return members.map((member) => member.trim()).filter(Boolean);
}

export const HEADERS: Source = {
  coerce(frame) {
    const { rule, value } = frame;
    const name = frame.key ?? frame.parent?.key;
    if (value === undefined) return parseAbsent(frame, false);
    if (!isString(name) || !(isString(value) || isArray(value))) return undefined;
    const values = [value].flat();
    if (!wantsList(rule))
      return isArray(value)
        ? firstOf(frame, [values.length < 2 ? values[0] : asRepeated(values, frame.state.sentIndexes)])
        : undefined;
    // A cookie's date has a comma in it.
    return parsePieces(frame, values, lowerCase(name) === "set-cookie" ? (text) => [text] : membersOf);
  },
  wrap: (object) => new FormNode(entriesIn(object), { raw: object, flat: lowerCase }),
};
