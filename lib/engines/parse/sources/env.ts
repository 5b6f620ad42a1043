// `from: "env"`: an empty variable is missing, and a list is cut at commas.
import { passesWithoutCallbacks } from "../../../rules/analysis";
import { hasKind } from "../../../rules/by-kind";
import { factsOf } from "../../../rules/kinds";
import { type Rule, withOperands } from "../../../rules/rule";
import { Standard } from "../../../rules/standard";
import { isArray, isString } from "../../../values/kinds";
import { keysIfAllowed } from "../../../values/properties";
import { isBlank } from "../../../values/form-data";
import { parseJson, Unreadable } from "../../../values/text";
import { isEmptyText, parseEmpty } from "../coerce/empty";
import { Coercion } from "../core/coercion";
import type { Frame, FrameSteps } from "../core/frame";
import { parsePieces, parseUnreadable, type Source, wantsList } from "./fields";
import { FormNode } from "./form-node";
import { entriesIn } from "./names";

const trim = (text: string): string => text.trim();

const JSON_ARRAY = new Unreadable("a JSON array: separate the values with commas alone, or use parsedJson()");

const contentOf = (text: string): unknown => /^\s*[[{]/.test(text) && parseJson(text);

/**
 * Whether JSON is an array of strings. Cut at commas, its text would pass as a list, with the quotes and brackets in
 * the pieces.
 */
const isArrayOfTexts = (content: unknown): boolean => isArray(content) && content.every(isString);

const cutsAtCommas = (rule: Rule): boolean => hasKind(rule, "split") && rule.separator.includes(",");

/** Whether a `convert`, another library's schema or a `split` at something else than commas would be given the text. */
function takesWhole(rule: Rule, text: string): boolean {
  if (rule instanceof Standard) return true;
  if (hasKind(rule, "split")) return !cutsAtCommas(rule);
  if (rule.isPassThrough || !rule.operands) return false;
  const [first] = rule.operands;
  if (hasKind(rule, "converted") && !wantsList(first) && passesWithoutCallbacks(first, text)) return true;
  return (rule.needsOne ? rule.operands : [first]).some((operand) => takesWhole(operand, text));
}

/** Parses the text uncut, with no coercion, so that a list in the same union cannot take it as its one element. */
function* parseWhole(frame: Frame): FrameSteps {
  return yield frame.child(frame.rule, frame.value, Coercion.None);
}

export const ENV: Source = {
  coerce(frame) {
    const { rule, value } = frame;
    if (!isString(value)) return undefined;
    if (isEmptyText(rule, value) || (wantsList(rule) && isBlank(value))) return parseEmpty(frame, true);
    if (!wantsList(rule)) return undefined;
    const content = contentOf(value);
    if (content && withOperands(rule).some((operand) => factsOf(operand).parts === "json")) return parseWhole(frame);
    if (!isArrayOfTexts(content)) return parsePieces(frame, [value], (text) => text.split(",").map(trim));
    return takesWhole(rule, value) ? parseWhole(frame) : parseUnreadable(frame, JSON_ARRAY);
  },
  whyNotSplit: ({ rule, value }) =>
    cutsAtCommas(rule) && isString(value) && isArrayOfTexts(contentOf(value)) ? JSON_ARRAY : undefined,
  // `util.parseEnv` leaves a byte-order mark, or a line of spaces, in the name that follows. Any other object is read
  // directly, so that on Windows the names of `process.env` still match in any case.
  wrap: (object) =>
    keysIfAllowed(object)?.some((name) => name !== trim(name))
      ? new FormNode(entriesIn(object), { raw: object, flat: trim })
      : undefined,
};
