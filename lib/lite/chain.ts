import { partAt, pathArgument } from "../api/arguments";
import type { Asserter } from "../api/assert";
import { missesEntries, refuseEntries } from "../api/form-entries";
import { chainHas, chainIs } from "../api/is-has";
import { ThrowingChain } from "../api/throwing-chain";
import type { Keys } from "../values/paths";

/** The chain of checkwell/lite. All its members but `assert` are closures, which work detached. */
export class LiteValueChain {
  readonly is: (pattern: unknown) => boolean;
  readonly matches: (pattern: unknown) => boolean;
  readonly has: (path: unknown) => boolean;
  readonly at: (path: unknown) => LiteValueChain;
  readonly default: (fallback: unknown) => LiteValueChain;
  private readonly asserting: () => unknown;

  constructor(
    asserter: Asserter,
    readonly value: unknown,
    options: unknown,
    path?: Keys,
    missedEntries?: boolean,
  ) {
    this.is = this.matches = chainIs(asserter, value);
    this.has = chainHas(value);
    // These are declared first because V8 allocates a function that is assigned straight to a property as a long-lived
    // object, which is slow.
    const at = (further: unknown): LiteValueChain => {
      const keys = pathArgument(further, at);
      const part = partAt(value, further, keys);
      const missed = missedEntries || (part === undefined && missesEntries(value, keys));
      return new LiteValueChain(asserter, part, options, [...(path ?? []), ...keys], missed);
    };
    const otherwise = (fallback: unknown): LiteValueChain =>
      missedEntries
        ? refuseEntries(otherwise)
        : new LiteValueChain(asserter, value === undefined ? fallback : value, options, path);
    const asserting = (): unknown => new ThrowingChain(this, asserter, options, path);
    this.at = at;
    this.default = otherwise;
    this.asserting = asserting;
  }

  get assert(): unknown {
    return this.asserting();
  }
}
