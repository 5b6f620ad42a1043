// Words for what came. They name its kind or its class, and never its content.
import {
  classNameOf,
  hasMethod,
  isKind,
  isMap,
  isObject,
  isPlainObject,
  isString,
  isThenable,
  type Kind,
  typeOf,
} from "../values/kinds";
import { follow, keysOf } from "../values/paths";
import { lineage } from "../values/realms";
import { isSource, tagOf } from "../values/form-data";
import { printable } from "./wording";

/** The class of an object that `typeOf` has no word for, or "". */
function classOf(value: unknown): string {
  if (typeOf(value) !== "object" || isPlainObject(value)) return "";
  const name =
    lineage(value as object)
      .slice(1)
      .map(classNameOf)
      .find(Boolean) ?? "";
  // An imitation of a Date, say, is not called "an instance of Date", which would contradict "must be a date".
  return isKind(name.toLowerCase()) ? "" : printable(name);
}

/** The words after "got". The class is not named if `expected` has the same name, as two copies of a class do. */
export function describeReceived(value: unknown, expected: string): string {
  const name = classOf(value);
  if (name && !expected.includes(name)) return `an instance of ${name}`;
  const kind = typeOf(value);
  return kind === "object" && !name && !isPlainObject(value) ? "an object with a prototype of its own" : kind;
}

/** The end of the message for an instance whose class is spelt like one of these names, as URL is like "url", or "". */
export function asInstance(value: unknown, names: string): string {
  const name = classOf(value);
  const words = names.toLowerCase().split(/\W+/);
  return name && (words.includes(name.toLowerCase()) || (name === "URL" && words.includes("uri")))
    ? `: a name in a type string is no class, so for an instance use the class ${name} as the pattern`
    : "";
}

/** The end of the message for an array where an object with fields is wanted, since the name "object" takes one. */
export const NO_ARRAY = ": an array will not do";

/** The end of the message for a missing field whose key would lead somewhere as a path, or "". */
export const asPath = (holder: unknown, key: PropertyKey): string =>
  isString(key) && /[.[]/.test(key) && follow(holder, keysOf(key)!) !== undefined
    ? ": a shape's key is no path, so nest the shapes"
    : "";

/** Why an object has none of the fields that were meant to be in it, if its kind shows that. */
export function whyNoFields(holder: unknown): string {
  if (!isObject(holder) || isPlainObject(holder)) return "";
  if (isThenable(holder)) return ": it was looked for in a promise, so is an await missing?";
  const name = isMap(holder) ? "Map" : classOf(holder);
  const hasEntries = hasMethod(holder, "entries") && hasMethod(holder, "get");
  return name && hasEntries
    ? `: it was looked for in a ${name} object, whose entries are not fields${isSource(holder) ? " to a check: use parse()" : ""}`
    : "";
}

/** Whether an object holds its data in some other way than as fields, as a Request, a Map or a promise does. */
export const isDataContainer = (value: object): boolean =>
  Object.getPrototypeOf(value) !== Object.prototype &&
  (isThenable(value) ||
    /^(Request|Response|URL|(Weak)?(Map|Set)|Blob|File|ReadableStream|(Shared)?ArrayBuffer|DataView|\w+Array)$/.test(
      String(tagOf(value)),
    ));

const OPAQUE_KINDS: Kind[] = ["function", "date", "error", "regexp"];

/** Whether an object is a function, Date, Error or RegExp, and so is unlikely to be meant as an object of options. */
export const isOpaque = (value: object): boolean => OPAQUE_KINDS.includes(typeOf(value));

/** The complaint about a Request or the like that has none of a shape's fields. */
export const noFieldsComplaint = (value: object): string =>
  `must be an object with fields (got ${describeReceived(value, "")}, which has none of them)${isThenable(value) ? ": is an await missing?" : ""}`;
