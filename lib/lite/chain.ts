import type { Asserter } from "../api/assert";
import { type ChainSubject, subjectAt, subjectWithDefault } from "../api/at-default";
import { chainHas, chainIs } from "../api/is-has";
import { ThrowingChain } from "../api/throwing-chain";

/** The chain of checkwell/lite. All its members but `assert` are closures, which work detached. */
export class LiteValueChain {
  readonly value: unknown;
  readonly is: (pattern: unknown) => boolean;
  readonly matches: (pattern: unknown) => boolean;
  readonly has: (path: unknown) => boolean;
  readonly at: (path: unknown) => LiteValueChain;
  readonly default: (fallback: unknown) => LiteValueChain;
  private readonly asserting: () => unknown;

  constructor(asserter: Asserter, subject: ChainSubject) {
    const value = (this.value = subject.value);
    this.is = this.matches = chainIs(asserter, value);
    this.has = chainHas(value);
    // These functions get variables first, since V8 is slow to allocate a function that is assigned straight to a
    // property.
    const at = (path: unknown): LiteValueChain => new LiteValueChain(asserter, subjectAt(subject, path, at));
    const otherwise = (fallback: unknown): LiteValueChain =>
      new LiteValueChain(asserter, subjectWithDefault(subject, fallback, otherwise));
    const asserting = (): unknown => new ThrowingChain(asserter, subject);
    this.at = at;
    this.default = otherwise;
    this.asserting = asserting;
  }

  get assert(): unknown {
    return this.asserting();
  }
}
