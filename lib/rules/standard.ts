import { synchronous, USE_ASYNC_PARSER } from "../report/callbacks";
import { isObject, isString } from "../values/kinds";
import { isKey } from "../values/properties";
import { Predicate } from "./predicate";
import type { ParseContext, IssueContext, Steps } from "./protocol";

interface StandardResult {
  value?: unknown;
  issues?: Iterable<{ message: string; path?: Iterable<unknown>; expected?: unknown }>;
}

/** The `~standard` property of a Standard Schema, as far as it is used here. */
export interface StandardProps {
  vendor: string;
  validate(value: unknown): StandardResult | Promise<StandardResult>;
}

/** When a transform throws, zod runs again asynchronously, so a promise may mean either. */
const ADVICE = `${USE_ASYNC_PARSER}: either it is asynchronous, or a transform or refinement in it threw an error`;

const nameOf = ({ vendor }: StandardProps): string => `A ${vendor} schema`;

const resultOf = (standard: StandardProps, value: unknown): StandardResult =>
  synchronous(standard.validate(value), nameOf(standard), ADVICE);

/** What another library's schema accepts. */
export class Standard extends Predicate {
  override readonly replaces = true;

  constructor(private readonly standard: StandardProps) {
    super(`${standard.vendor} schema`, {
      test: (value) => !resultOf(standard, value).issues,
      expected: `a value accepted by its ${standard.vendor} schema`,
      unknownKind: true,
      hasCallback: true,
    });
  }

  override fits(_value: unknown, lastResort?: boolean): boolean {
    return !!lastResort;
  }

  override get isPassThrough(): boolean {
    return false;
  }

  /** Calls the schema, where no promise can be waited for. */
  resultFor(value: unknown): StandardResult {
    return resultOf(this.standard, value);
  }

  override *parse(value: unknown, frame: ParseContext): Steps {
    const { standard } = this;
    if (!frame.mode.calls) return frame.replace(value);
    const returned = frame.callOnce(this, value, () => standard.validate(value));
    const result = yield* frame.awaited(returned, nameOf(standard), ADVICE);
    if (!result.issues) return frame.replace(result.value);
    const issues = [...result.issues];
    // `expected` is no part of the standard, but zod, valibot and arktype all have it.
    const wantedList = issues.some(
      ({ expected, path = [] }) => isString(expected) && /array/i.test(expected) && ![...path].length,
    );
    return frame.fail((context) => this.report({ issues }, context), wantedList);
  }

  override explain(context: IssueContext): void {
    this.report(this.resultFor(context.value), context);
  }

  private report(result: StandardResult, context: IssueContext): void {
    const issues = [...(result.issues ?? [])];
    if (!issues.length) context.fail(this);
    for (const { message, path = [] } of issues) {
      const keys = Array.from(path, (segment) => (isObject(segment) ? (segment as { key: unknown }).key : segment));
      context.add(this, "custom", { message, within: keys.filter(isKey) });
    }
  }
}
