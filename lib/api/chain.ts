import { parseValue } from "../engines/parse";
import { Unfinished } from "../engines/parse/core/fast-paths";
import { withStackFrom } from "../report/errors";
import type { Issue } from "../report/issue";
import { Report } from "../report/report";
import type { AnyFunction } from "../values/kinds";
import type { Keys } from "../values/paths";
import { partAt, pathArgument } from "./arguments";
import { ThrowingChain } from "./throwing-chain";
import { missesEntries, refuseEntries } from "./form-entries";
import { errorFor } from "./error-options";
import type { Instance } from "./instance";
import { modeOf } from "./parse-options";
import { asResult, type Outcome, outcomeOf } from "./parser";
import type { Result } from "./standard-schema";
import { chainHas, chainIs } from "./is-has";

export class ValueChain {
  readonly is: (pattern: unknown) => boolean;
  readonly matches: (pattern: unknown) => boolean;
  readonly has: (path: unknown) => boolean;

  constructor(
    private readonly instance: Instance,
    readonly value: unknown,
    readonly options: unknown,
    readonly path?: Keys,
    private readonly missedEntries?: boolean,
  ) {
    this.is = this.matches = chainIs(instance, value);
    this.has = chainHas(value);
  }

  at(path: unknown): ValueChain {
    const keys = pathArgument(path, this.at);
    const part = partAt(this.value, path, keys);
    const missed = this.missedEntries || (part === undefined && missesEntries(this.value, keys));
    return new ValueChain(this.instance, part, this.options, [...(this.path ?? []), ...keys], missed);
  }

  default(fallback: unknown): ValueChain {
    if (this.missedEntries) refuseEntries(this.default);
    return this.value === undefined ? new ValueChain(this.instance, fallback, this.options, this.path) : this;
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
    return new ThrowingChain(this, this.instance, this.options, this.path);
  }
}
