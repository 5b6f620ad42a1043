// `from: "env"`: an empty variable is missing, and a list is cut at commas.
import { isString } from "../../../values/kinds";
import { isBlank } from "../../../values/source";
import { isEmptyText, parseEmpty } from "../coerce/empty";
import { parsePieces, type Source, wantsList } from "./fields";
import { FormNode } from "./form-node";
import { entriesIn } from "./names";

const trim = (text: string): string => text.trim();

export const ENV: Source = {
  coerce(frame) {
    const { rule, value } = frame;
    if (!isString(value)) return undefined;
    if (isEmptyText(rule, value) || (wantsList(rule) && isBlank(value))) return parseEmpty(frame, true);
    return wantsList(rule) ? parsePieces(frame, [value], (text) => text.split(",").map(trim)) : undefined;
  },
  // `util.parseEnv` leaves a byte-order mark, or a line of spaces, in the name that follows. Any other object is read
  // directly, so that on Windows the names of `process.env` still match in any case.
  wrap: (object) =>
    Object.keys(object).some((name) => name !== trim(name))
      ? new FormNode(entriesIn(object), { raw: object, flat: trim })
      : undefined,
};
