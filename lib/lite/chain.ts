import { pathArgument } from "../api/arguments";
import { assertChain, type Asserter } from "../api/asserting";
import { missesEntries, refuseEntries } from "../api/entries";
import { hasOf, isOf } from "../api/questions";
import { follow, type Keys } from "../values/paths";

/** The chain of checkwell/lite. Its members are closures, so that they work detached and a log shows only the value. */
export class Chain {
  readonly is: (pattern: unknown) => boolean;
  readonly matches: (pattern: unknown) => boolean;
  readonly has: (path: unknown) => boolean;
  readonly at: (path: unknown) => Chain;
  readonly default: (fallback: unknown) => Chain;
  private readonly asserting: () => unknown;

  constructor(
    asserter: Asserter,
    readonly value: unknown,
    options: unknown,
    path?: Keys,
    missedEntries?: boolean,
  ) {
    this.is = this.matches = isOf(asserter, value);
    this.has = hasOf(value);
    // V8 would put functions that are written in the assignments in its old generation, which is slow.
    const at = (further: unknown): Chain => {
      const keys = pathArgument(further, at);
      return new Chain(
        asserter,
        follow(value, keys),
        options,
        [...(path ?? []), ...keys],
        missedEntries || missesEntries(value, keys),
      );
    };
    const otherwise = (fallback: unknown): Chain =>
      missedEntries
        ? refuseEntries(otherwise)
        : new Chain(asserter, value === undefined ? fallback : value, options, path);
    const asserting = (): unknown => assertChain(asserter, { value, options, path });
    this.at = at;
    this.default = otherwise;
    this.asserting = asserting;
  }

  get assert(): unknown {
    return this.asserting();
  }
}
