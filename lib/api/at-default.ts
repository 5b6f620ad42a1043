// What `at` and `default` lead to, for every kind of chain.
import { refuse } from "../report/errors";
import { isSource } from "../values/form-data";
import type { AnyFunction } from "../values/kinds";
import { follow, type Keys } from "../values/paths";
import { partAt, pathArgument } from "./arguments";
import type { Subject } from "./error-options";

export interface ChainSubject extends Subject {
  /**
   * Whether `at` found nothing in a FormData, URLSearchParams or Headers, whose entries a path cannot see. Such a chain
   * refuses to parse or to take a default, since the default would win in silence over what was sent.
   */
  missedEntries?: boolean;
}

export function subjectAt(subject: ChainSubject, path: unknown, caller: AnyFunction): ChainSubject {
  const keys = pathArgument(path, caller);
  const value = partAt(subject.value, path, keys);
  const missedEntries = subject.missedEntries || (value === undefined && missesEntries(subject.value, keys));
  return { value, options: subject.options, path: [...(subject.path ?? []), ...keys], missedEntries };
}

export function subjectWithDefault(subject: ChainSubject, fallback: unknown, caller: AnyFunction): ChainSubject {
  if (subject.missedEntries) refuseEntries(caller);
  return subject.value === undefined ? { value: fallback, options: subject.options, path: subject.path } : subject;
}

function missesEntries(value: unknown, keys: Keys): boolean {
  for (const key of keys) {
    const part = follow(value, [key]);
    if (part === undefined) return isSource(value);
    value = part;
  }
  return false;
}

export const refuseEntries = (caller: AnyFunction): never =>
  refuse("at() does not see the entries of a FormData, URLSearchParams or Headers: parse it by a shape", caller);
