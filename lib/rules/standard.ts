import { synchronous } from "../report/promises";
import { isObject } from "../values/kinds";
import { isKey } from "../values/properties";
import { Predicate } from "./predicate";
import { FAILED, type Parsing, type Place, type Steps } from "./protocol";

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

const resultOf = (standard: StandardProps, value: unknown): StandardResult =>
  synchronous(standard.validate(value), `A ${standard.vendor} schema`, CAUSES);

/** What another library's schema accepts. */
export class Standard extends Predicate {
  constructor(private readonly standard: StandardProps) {
    super(`${standard.vendor} schema`, {
      test: (value) => !resultOf(standard, value).issues,
      expected: `a value accepted by its ${standard.vendor} schema`,
      vague: true,
    });
  }

  override fits(_value: unknown, lastResort?: boolean): boolean {
    return !!lastResort;
  }

  // eslint-disable-next-line require-yield -- the other library takes all the steps
  override *parse(value: unknown, parsing: Parsing): Steps {
    const result = resultOf(this.standard, value);
    parsing.transforms++;
    return result.issues ? FAILED : result.value;
  }

  override explain(place: Place): void {
    const issues = [...(resultOf(this.standard, place.value).issues ?? [])];
    if (!issues.length) place.fail(this);
    for (const { message, path = [] } of issues) {
      const keys = Array.from(path, (segment) => (isObject(segment) ? (segment as { key: unknown }).key : segment));
      place.add(this, "custom", { message, within: keys.filter(isKey) });
    }
  }
}
