// What a `where` or an `across` says when its test fails.
import { requireArgument } from "../report/errors";
import { synchronous } from "../report/callbacks";
import type { IssueOverrides } from "../rules/protocol";
import { type AnyFunction, isArray, isFunction, isPlainObject, isString } from "../values/kinds";
import { keysOf, type Path, PATH } from "../values/paths";

type MessageAtPath = {
  /** The issue's message, as written. */
  message?: string;
  /** The field to blame. */
  path?: Path;
};

/** What to say when a test fails. A function is given the failing value, and may blame several places. */
export type TestMessage<T> =
  string | MessageAtPath | ((value: T) => string | MessageAtPath | readonly (string | MessageAtPath)[]);

export const isMessage = (message: unknown): message is string | undefined =>
  message === undefined || isString(message);

function readMessage(blame: unknown, subject: string, entry: AnyFunction): IssueOverrides {
  requireArgument(isMessage(blame) || isPlainObject(blame), subject, "a message or { message, path }", blame, entry);
  const { message, path = [] } = isMessage(blame) ? { message: blame, path: undefined } : blame;
  const within = keysOf(path);
  requireArgument(isMessage(message), "A message", "a string", message, entry);
  requireArgument(within, "A path", PATH, path, entry);
  return { message, within };
}

export function overridesFor(
  blame: unknown,
  builder: string,
  entry: AnyFunction,
): (value: unknown) => IssueOverrides[] {
  if (!isFunction(blame)) {
    const fixed = [readMessage(blame, `The last argument of ${builder}(), unless it is a function,`, entry)];
    return () => fixed;
  }
  return (value) => {
    const result = synchronous(blame(value), `The blame of ${builder}()`);
    return (isArray(result) ? result : [result]).map((each) =>
      readMessage(each, `What the blame of ${builder}() returns`, entry),
    );
  };
}
