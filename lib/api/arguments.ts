import { isName } from "../patterns/type-string";
import { demand } from "../report/errors";
import { type AnyFunction, isObject, isString } from "../values/kinds";
import { type Keys, keysOf, PATH } from "../values/paths";

/** The keys of a path argument. */
export function pathArgument(path: unknown, entry: AnyFunction): Keys {
  const keys = keysOf(path);
  demand(keys, "A path", PATH, path, entry);
  return keys;
}

export function demandSource(source: unknown, entry: AnyFunction): asserts source is object | undefined {
  demand(source === undefined || isObject(source), "The source for init()", "an object", source, entry);
}

export function demandName(name: unknown, entry: AnyFunction): asserts name is string {
  demand(isString(name) && isName(name), "A name", "words joined by spaces or hyphens", name, entry);
}
