// `from: "json"`: `JSON.parse` makes Infinity of 1e999, which is not what was sent.
import { isInfinite } from "../../../values/kinds";
import { Unreadable } from "../../../values/text";
import { parseUnreadable, type Source } from "./fields";

const OVERFLOW = new Unreadable("a number so large that it has become Infinity", "too_large");

export const JSON_SOURCE: Source = {
  coerce: (frame) => (isInfinite(frame.value) ? parseUnreadable(frame, OVERFLOW) : undefined),
};
