import { withStackFrom } from "../report/errors";
import type { Report } from "../report/report";
import type { AnyFunction } from "../values/kinds";
import { follow, type Keys } from "../values/paths";
import { partAt, pathArgument } from "./arguments";
import { type Asserter, assertMatch } from "./assert";
import { type ChainSubject, subjectAt, subjectWithDefault } from "./at-default";
import { errorFor, type Subject } from "./error-options";
import { isOneMore, warn, WARNINGS } from "./warnings";

const ASSERTER = Symbol();
const SUBJECT = Symbol();

/** `check(value).assert`, in every entry. Its members are closures, so that they work detached. */
export class ThrowingChain {
  declare readonly value: unknown;
  declare readonly is: AnyFunction;
  declare readonly matches: AnyFunction;
  declare readonly has: AnyFunction;
  declare private readonly [ASSERTER]: Asserter;
  declare private readonly [SUBJECT]: ChainSubject;

  constructor(asserter: Asserter, subject: ChainSubject) {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the members have a `this` of their own
    const chain = this;

    function is(this: unknown, pattern: unknown, ...others: unknown[]): unknown {
      if (isOneMore(others) && this === chain) warn(WARNINGS.is);
      assertMatch(asserter, subject.value, pattern, subject.options, is, subject.path);
      return chain;
    }

    function isNot(this: unknown, pattern: unknown, ...others: unknown[]): unknown {
      if (isOneMore(others) && this === is) warn(WARNINGS.is);
      const report = withStackFrom(isNot, () => asserter.explainNot(subject, pattern));
      if (report) throw errorFor(report, subject, isNot, asserter.error);
      return chain;
    }

    function has(this: unknown, wanted: unknown, ...others: unknown[]): unknown {
      if (isOneMore(others) && this === chain) warn(WARNINGS.has);
      assertPath(asserter, subject, wanted, true, has);
      return chain;
    }

    function hasNot(this: unknown, unwanted: unknown, ...others: unknown[]): unknown {
      if (isOneMore(others) && this === has) warn(WARNINGS.has);
      assertPath(asserter, subject, unwanted, false, hasNot);
      return chain;
    }

    // `isNot` and `hasNot` are declared above, since V8 takes ten times as long to allocate a function that is assigned
    // straight to a property.
    is.not = isNot;
    has.not = hasNot;
    this.value = subject.value;
    this.is = this.matches = is;
    this.has = has;
    this[ASSERTER] = asserter;
    this[SUBJECT] = subject;
  }

  // These two are getters so that they cost a chain nothing until they are used.
  get at(): AnyFunction {
    const at = (path: unknown): unknown => new ThrowingChain(this[ASSERTER], subjectAt(this[SUBJECT], path, at));
    return at;
  }

  get default(): AnyFunction {
    const otherwise = (fallback: unknown): unknown =>
      new ThrowingChain(this[ASSERTER], subjectWithDefault(this[SUBJECT], fallback, otherwise));
    return otherwise;
  }
}

/** Throws if the path leads to nothing, or with `isWanted` false, if it leads to something. */
function assertPath(asserter: Asserter, subject: Subject, path: unknown, isWanted: boolean, caller: AnyFunction): void {
  const keys = pathArgument(path, caller);
  const value = partAt(subject.value, path, keys);
  if ((value !== undefined) === isWanted) return;
  const report = asserter.startReport(subject);
  const place = { path: [...report.root, ...keys], value };
  const params = { name: "defined" };
  report.add(
    isWanted
      ? {
          ...place,
          code: "missing",
          expected: "a defined value",
          params,
          complaint: whyMissing(report, subject.value, keys),
        }
      : { ...place, code: "excluded", expected: "no such key", params: { not: params }, complaint: "must be absent" },
  );
  report.finish();
  throw errorFor(report, subject, caller, asserter.error);
}

/** Names the first step of the path that is missing or null, unless that is the last. */
function whyMissing(report: Report, value: unknown, keys: Keys): string {
  for (let i = 0; i < keys.length; value = follow(value, [keys[i++]])) {
    if (value == null)
      return `is missing, since ${report.subject([...report.root, ...keys.slice(0, i)])} is ${value === null ? "null" : "missing"}`;
  }
  return "is missing";
}
