import { inspect, types } from "node:util";
import { SCHEMAS } from "../support/designs";
import { Call, isPlain } from "./calls";

const SCHEMA_NAMES = new Map(Object.entries(SCHEMAS).map(([name, schema]) => [schema, name]));

/** Every object in a value, without running a getter. */
export function objectsIn(value) {
  const found = new Set([value]);
  for (const own of found) {
    if (Object(own) !== own) continue;
    if (types.isMap(own) || types.isSet(own)) own.forEach((part, key) => found.add(part).add(key));
    else if (isPlain(own) || Array.isArray(own)) Object.values(own).forEach((part) => found.add(part));
  }
  return found;
}

const printKey = (key) => (/^[a-z]\w*$/i.test(key) ? key : JSON.stringify(key));

/**
 * A pattern or value on one line, with its keys in order. An object that comes again is printed as `again(n)`, for the
 * nth object of the line. One of those in `sent` is printed as `sent(…)`, which tells it from a copy.
 */
export function print(root, sent?) {
  const seen = new Map();
  function text(value, isInSent?) {
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "function")
      return value.prototype ? value.name : Function.prototype.toString.call(value).replace(/\s+/g, " ");
    if (typeof value !== "object" || !value) return inspect(value);
    if (seen.has(value)) return `again(${seen.get(value)})`;
    if (!isInSent && sent?.has(value)) return `sent(${text(value, true)})`;
    seen.set(value, seen.size + 1);
    const list = (parts) => Array.from(parts, (part) => text(part, isInSent)).join(", ");
    const fields = () => Object.keys(value).map((key) => `${printKey(key)}: ${text(value[key], isInSent)}`);
    if (value instanceof Call) return `${value.name}(${list(value.args)})`;
    if (Array.isArray(value)) return `[${list(value)}]`;
    if (isPlain(value)) return `{ ${fields().join(", ")} }`.replace("{  }", "{}");
    if (value instanceof URLSearchParams) return `Q(${JSON.stringify(decodeURIComponent(String(value)))})`;
    if (types.isMap(value) || types.isSet(value)) return `new ${value.constructor.name}([${list(value)}])`;
    if ("content" in value) return `new Box(${text(value.content, isInSent)})`;
    if ("_zod" in value) return SCHEMA_NAMES.get(value) ?? `zod(${value.type})`;
    return types.isNativeError(value) ? `new ${value.name}()` : inspect(value, { breakLength: Infinity, depth: 8 });
  }
  return text(root);
}
