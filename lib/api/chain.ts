import { parseValue } from "../engines/parse";
import { Unfinished } from "../engines/parse/core/fast-paths";
import { withStackFrom } from "../report/errors";
import type { Issue } from "../report/issue";
import { Report } from "../report/report";
import type { AnyFunction } from "../values/kinds";
import type { Keys } from "../values/paths";
import { ThrowingChain } from "./throwing-chain";
import { type ChainSubject, refuseEntries, subjectAt, subjectWithDefault } from "./at-default";
import { errorFor } from "./error-options";
import type { Instance } from "./instance";
import { modeOf } from "./parse-options";
import { asResult, type Outcome, outcomeOf } from "./parser";
import type { Result } from "./standard-schema";
import { chainHas, chainIs } from "./is-has";

export class ValueChain {
  readonly value: unknown;
  readonly options: unknown;
  readonly path: Keys | undefined;
  readonly missedEntries: boolean | undefined;
  readonly is: (pattern: unknown) => boolean;
  readonly matches: (pattern: unknown) => boolean;
  readonly has: (path: unknown) => boolean;

  constructor(
    private readonly instance: Instance,
    { value, options, path, missedEntries }: ChainSubject,
  ) {
    this.value = value;
    this.options = options;
    this.path = path;
    this.missedEntries = missedEntries;
    this.is = this.matches = chainIs(instance, value);
    this.has = chainHas(value);
  }

  at(path: unknown): ValueChain {
    return new ValueChain(this.instance, subjectAt(this, path, this.at));
  }

  default(fallback: unknown): ValueChain {
    const subject = subjectWithDefault(this, fallback, this.default);
    return subject === this ? this : new ValueChain(this.instance, subject);
  }

  explain(pattern: unknown): Issue[] {
    const { instance } = this;
    return withStackFrom(this.explain, () =>
      instance.matches(this.value, pattern) ? [] : instance.explain(this, pattern).issues,
    );
  }

  parse(pattern: unknown): unknown {
    const outcome = this.attempt(pattern, this.parse);
    if (outcome instanceof Report) throw errorFor(outcome, this, this.parse, this.instance.error);
    return outcome.value;
  }

  tryParse(pattern: unknown): Result<unknown> {
    return asResult(this.attempt(pattern, this.tryParse));
  }

  private attempt(pattern: unknown, caller: AnyFunction): Outcome {
    if (this.missedEntries) refuseEntries(caller);
    return withStackFrom(caller, () => {
      const runner = this.instance.runnerFor(pattern);
      const mode = modeOf(this.options);
      const fastPaths = runner.fastPathsFor(mode);
      const value = fastPaths ? fastPaths.parse(this.value) : new Unfinished();
      if (!(value instanceof Unfinished)) return { value };
      return outcomeOf(parseValue(runner.rule, this.value, mode, fastPaths, value), runner.rule, this);
    });
  }

  /** What a log shows of a chain: the value, without the registry. */
  toJSON(): unknown {
    return { value: this.value };
  }

  [Symbol.for("nodejs.util.inspect.custom")](): unknown {
    return this.toJSON();
  }

  get assert(): unknown {
    // The throwing chain gets a copy and not `this`, so that the optimizer need not allocate this chain.
    const { value, options, path, missedEntries } = this;
    return new ThrowingChain(this.instance, { value, options, path, missedEntries });
  }
}
