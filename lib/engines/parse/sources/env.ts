// `from: "env"`: an empty variable is missing, and a list is cut at commas.
import { type Rule, withOperands } from "../../../rules/rule";
import { isArray, isString } from "../../../values/kinds";
import { canListKeys } from "../../../values/properties";
import { isBlank } from "../../../values/source";
import { parseJson, Unreadable } from "../../../values/text";
import { isEmptyText, parseEmpty } from "../coerce/empty";
import { Coercion } from "../core/coercion";
import type { Frame, FrameSteps } from "../core/frame";
import { parsePieces, parseUnreadable, type Source, wantsList } from "./fields";
import { FormNode } from "./form-node";
import { entriesIn } from "./names";

const trim = (text: string): string => text.trim();

const JSON_ARRAY = new Unreadable("a JSON array: separate the values with commas alone, or use parsedJson()");

const isJson = ({ kind }: Rule): boolean => kind === "parsedJson" || kind === "json";

/** With no coercion, so that a list beside the `parsedJson` cannot take the text as its one element. */
function* parseAsJson(frame: Frame): FrameSteps {
  return yield frame.child(frame.rule, frame.value, Coercion.None);
}

export const ENV: Source = {
  coerce(frame) {
    const { rule, value } = frame;
    if (!isString(value)) return undefined;
    if (isEmptyText(rule, value) || (wantsList(rule) && isBlank(value))) return parseEmpty(frame, true);
    if (!wantsList(rule)) return undefined;
    const content = /^\s*[[{]/.test(value) && parseJson(value);
    if (content && withOperands(rule).some(isJson)) return parseAsJson(frame);
    if (isArray(content) && content.every(isString)) return parseUnreadable(frame, JSON_ARRAY);
    return parsePieces(frame, [value], (text) => text.split(",").map(trim));
  },
  // `util.parseEnv` leaves a byte-order mark, or a line of spaces, in the name that follows. Any other object is read
  // directly, so that on Windows the names of `process.env` still match in any case.
  wrap: (object) =>
    canListKeys(object) && Object.keys(object).some((name) => name !== trim(name))
      ? new FormNode(entriesIn(object), { raw: object, flat: trim })
      : undefined,
};
