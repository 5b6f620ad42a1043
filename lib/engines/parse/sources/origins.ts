// What the option `from` can say, and how a value is then read.
import type { SourceName } from "../../../rules/protocol";
import { isArray, isString } from "../../../values/kinds";
import { isBlank } from "../../../values/source";
import { Unreadable } from "../../../values/text";
import type { Change, Source } from "../manner";
import type { Frame, Work } from "../step";
import { asMissing, isEmptyText } from "../text";
import { FORM } from "./form";
import { entriesIn } from "./names";
import { absent, firstOf, listOrOne, unreadable, wantsList } from "./readings";
import { lowerCase, repeats, FormNode } from "./sent";

/** Gives a list its pieces. A `split` does that itself, from the whole text. */
function readList(frame: Frame, texts: unknown[], piecesOf: (text: string) => string[]): Work {
  const isWhole = frame.rule.wants().includes("whole");
  const list = texts.flatMap((text) => (isString(text) && !isWhole ? piecesOf(text) : [text]));
  return texts.length === 1 ? listOrOne(frame, texts[0], list) : firstOf(frame, [list]);
}

/** `util.parseEnv` leaves a byte-order mark, or a line of spaces, in the name that follows. */
const unmarked = (name: string): string => name.trim();

const ENV: Source = {
  read(frame) {
    const { rule, value } = frame;
    if (!isString(value)) return undefined;
    if (isEmptyText(rule, value) || (wantsList(rule) && isBlank(value))) return asMissing(frame, true);
    return wantsList(rule)
      ? readList(frame, [value], (text) => text.split(",").map((piece) => piece.trim()))
      : undefined;
  },
  // Any other object is read directly, which keeps the case of names free where the system has it so.
  veil: (object) =>
    Object.keys(object).some((name) => name !== unmarked(name))
      ? new FormNode(entriesIn(object), { raw: object, flat: unmarked })
      : undefined,
};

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

const HEADERS: Source = {
  read(frame) {
    const { rule, value } = frame;
    const key = frame.key ?? frame.parent?.key;
    if (value === undefined) return absent(frame, false);
    if (!isString(key) || !(isString(value) || isArray(value))) return undefined;
    const values = [value].flat();
    if (!wantsList(rule))
      return isArray(value) ? firstOf(frame, [values.length < 2 ? values[0] : repeats(values)]) : undefined;
    // A cookie's date has a comma in it.
    return readList(frame, values, lowerCase(key) === "set-cookie" ? (text) => [text] : membersOf);
  },
  veil: (object) => new FormNode(entriesIn(object), { raw: object, flat: lowerCase }),
};

const TOO_LARGE = new Unreadable("a number so large that it has become Infinity", "too_large");
const isHeld = (value: unknown): boolean => typeof value !== "number" || Math.abs(value) !== Infinity;

const JSON_TEXT: Source = {
  read: (frame) => (isHeld(frame.value) ? undefined : unreadable(frame, TOO_LARGE)),
  leaves: isHeld,
};

export const ORIGINS = {
  json: { coerce: "json", source: JSON_TEXT },
  form: { coerce: true, source: FORM },
  env: { coerce: true, source: ENV },
  headers: { coerce: true, source: HEADERS },
} satisfies Record<SourceName, Change>;
