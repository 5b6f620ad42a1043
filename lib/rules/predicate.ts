import { PatternError } from "../report/errors";
import type { IssueCode, Params } from "../report/issue";
import { isPromise, isThenable } from "../values/kinds";
import type { JsonSchema } from "../values/schemas";
import type { Code, Exporter, Place } from "./protocol";
import { Rule, type Test, type Wanted } from "./rule";

export interface Traits<T extends Test = Test> {
  test: T;
  /** Words that can follow "must be". */
  expected: string;
  /** Words that can follow "a string that is". The argument is that first part. */
  clause?: (noun: string) => string;
  /** What to say of a value that is `within` the kind and still fails. */
  complaint?: (value: unknown) => string;
  /** Absent where the name says it all. */
  params?: (value: unknown) => Params;
  /** Set where nothing tells what kind of value the test wants. */
  vague?: boolean;
  wants?: readonly Wanted[];
  /** The wider kind that the test picks from, as `integer` picks from numbers. */
  within?: Test;
  /** The code for a value that is `within` that kind and still fails. */
  issue?: IssueCode;
  /** The test as an expression, where that is faster than a call. */
  inline?: (variable: string, code: Code) => string;
  /** Absent where JSON Schema has no way to say it. */
  schema?: JsonSchema;
  /** Then the best schema that is wider, if there is one. */
  nearest?: JsonSchema;
}

/** A rule that is one function of the value. */
export class Predicate<T extends Test = Test> extends Rule {
  readonly test: T;
  override readonly vague: boolean;

  constructor(
    private readonly name: string,
    private readonly traits: Traits<T>,
  ) {
    super();
    this.test = traits.test;
    this.vague = !!traits.vague;
  }

  fits(value: unknown): boolean {
    return !!this.traits.within?.(value);
  }

  alternatives(): string[] {
    return [this.traits.expected];
  }

  override expected(): string {
    return this.traits.expected;
  }

  override wants(): readonly Wanted[] {
    return this.traits.wants ?? [];
  }

  override clause(noun: string): string {
    return this.traits.clause?.(noun) ?? this.traits.expected.replace(/^a value /, "");
  }

  params(value: unknown): Params {
    return this.traits.params?.(value) ?? { name: this.name };
  }

  describe(): string {
    return this.name;
  }

  override explain(place: Place): void {
    const { issue, complaint } = this.traits;
    place.fail(this, issue, complaint && { complaint: complaint(place.value) });
  }

  override emit(variable: string, code: Code): string {
    const { inline } = this.traits;
    return inline ? `(${inline(variable, code)})` : code.call(this.test, variable);
  }

  override schema(exporter: Exporter): JsonSchema {
    const { schema, nearest } = this.traits;
    // Validators read formats in their own ways, so none is sure to take less than ours.
    if (schema && !(schema.format && exporter.fit === "narrower")) return schema;
    const parsesDates = exporter.side !== "check" && this.wants().includes("date");
    return exporter.refuse(this, parsesDates ? { type: "string", format: "date-time" } : nearest);
  }
}

/** Refuses a late answer from a user's function: a promise is truthy, so it would always pass. */
export function synchronous<T>(result: T, name: string, cause = ""): Exclude<T, PromiseLike<unknown>> {
  if (!isThenable(result)) return result as Exclude<T, PromiseLike<unknown>>;
  // Nobody else holds the promise, and its rejection would end the process.
  if (isPromise(result)) result.catch(() => {});
  throw new PatternError(`${name} returned a promise, but checks are synchronous${cause}`);
}
