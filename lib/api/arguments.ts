import { requireArgument } from "../report/errors";
import type { Messages } from "../report/issue";
import { synchronous } from "../report/callbacks";
import { isName } from "../syntax/type-string";
import { type AnyFunction, isFunction, isObject, isString } from "../values/kinds";
import { follow, type Keys, keysOf, PATH } from "../values/paths";
import { readProperty } from "../values/properties";
import { warnOfBrackets } from "./warnings";

/** The keys of a path argument. */
export function pathArgument(path: unknown, caller: AnyFunction): Keys {
  const keys = keysOf(path);
  requireArgument(keys, "A path", PATH, path, caller);
  return keys;
}

/** What the keys of a path argument lead to. */
export function partAt(value: unknown, path: unknown, keys: Keys): unknown {
  const part = follow(value, keys);
  if (part === undefined) warnOfBrackets(value, path);
  return part;
}

export function requireName(name: unknown, caller: AnyFunction): asserts name is string {
  requireArgument(isString(name) && isName(name), "A name", "words joined by spaces or hyphens", name, caller);
}

/** The `messages` option, wrapped so that it throws if it returns anything but a string or undefined. */
export function messagesOf(options: unknown): Messages | undefined {
  const messages = isObject(options) ? readProperty(options, "messages") : undefined;
  if (messages === undefined) return undefined;
  requireArgument(
    isFunction(messages),
    "The option messages",
    "a function, as in (issue) => table[issue.code]",
    messages,
    messagesOf,
  );
  return (issue) => {
    const message = synchronous(messages(issue), "The option messages") ?? undefined;
    requireArgument(
      message === undefined || isString(message),
      "What messages returns",
      "a string or undefined",
      message,
      messagesOf,
    );
    return message;
  };
}
