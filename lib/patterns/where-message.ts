// What a `where` or an `across` says when its test fails.
import { requireArgument } from "../report/errors";
import { synchronous } from "../report/callbacks";
import type { IssueOverrides } from "../rules/protocol";
import { type AnyFunction, isArray, isFunction, isPlainObject, isString } from "../values/kinds";
import { keysOf, type Path, PATH } from "../values/paths";

type MessageAtPath = {
  /** The issue's message, as written. */
  message?: string;
  /** The field that the issue is about. */
  path?: Path;
};

/** What to say when a test fails. A function is given the failing value, and may return messages for several fields. */
export type WhereMessage<T> =
  string | MessageAtPath | ((value: T) => string | MessageAtPath | readonly (string | MessageAtPath)[]);

export const isMessage = (message: unknown): message is string | undefined =>
  message === undefined || isString(message);

function readMessage(given: unknown, subject: string, caller: AnyFunction): IssueOverrides {
  requireArgument(isMessage(given) || isPlainObject(given), subject, "a message or { message, path }", given, caller);
  const { message, path = [] } = isMessage(given) ? { message: given, path: undefined } : given;
  const within = keysOf(path);
  requireArgument(isMessage(message), "A message", "a string", message, caller);
  requireArgument(within, "A path", PATH, path, caller);
  return { message, within };
}

export function overridesFor(
  given: unknown,
  builder: string,
  caller: AnyFunction,
): (value: unknown) => IssueOverrides[] {
  if (!isFunction(given)) {
    const fixed = [readMessage(given, `The last argument of ${builder}(), unless it is a function,`, caller)];
    return () => fixed;
  }
  return (value) => {
    const result = synchronous(given(value), `The message function of ${builder}()`);
    return (isArray(result) ? result : [result]).map((each) =>
      readMessage(each, `What the message function of ${builder}() returns`, caller),
    );
  };
}
