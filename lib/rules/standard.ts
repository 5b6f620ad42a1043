import { synchronous } from "../report/callbacks";
import { isObject } from "../values/kinds";
import { isKey } from "../values/properties";
import { Predicate } from "./predicate";
import type { Parsing, Place, Steps } from "./protocol";

interface StandardResult {
  value?: unknown;
  issues?: Iterable<{ message: string; path?: Iterable<unknown> }>;
}

/** The `~standard` property of a Standard Schema, as far as it is used here. */
export interface StandardProps {
  vendor: string;
  validate(value: unknown): StandardResult | Promise<StandardResult>;
}

/** zod answers what a transform throws by running again asynchronously. */
const CAUSES = ": either it is asynchronous, or a transform or refinement in it threw an error";

const nameOf = ({ vendor }: StandardProps): string => `A ${vendor} schema`;

const resultOf = (standard: StandardProps, value: unknown): StandardResult =>
  synchronous(standard.validate(value), nameOf(standard), CAUSES);

/** What another library's schema accepts. */
export class Standard extends Predicate {
  constructor(private readonly standard: StandardProps) {
    super(`${standard.vendor} schema`, {
      test: (value) => !resultOf(standard, value).issues,
      expected: `a value accepted by its ${standard.vendor} schema`,
      vague: true,
      isForeign: true,
    });
  }

  override fits(_value: unknown, lastResort?: boolean): boolean {
    return !!lastResort;
  }

  override get inert(): boolean {
    return false;
  }

  override *parse(value: unknown, step: Parsing): Steps {
    const { standard } = this;
    if (!step.manner.calls) return step.replace(value);
    const answer = step.once(this, value, () => standard.validate(value));
    const result = yield* step.answer(answer, nameOf(standard), CAUSES);
    return result.issues ? step.fail((place) => this.report(result, place)) : step.replace(result.value);
  }

  override explain(place: Place): void {
    this.report(resultOf(this.standard, place.value), place);
  }

  private report(result: StandardResult, place: Place): void {
    const issues = [...(result.issues ?? [])];
    if (!issues.length) place.fail(this);
    for (const { message, path = [] } of issues) {
      const keys = Array.from(path, (segment) => (isObject(segment) ? (segment as { key: unknown }).key : segment));
      place.add(this, "custom", { message, within: keys.filter(isKey) });
    }
  }
}
