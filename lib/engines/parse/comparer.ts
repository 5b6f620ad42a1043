import { lookUp } from "../../values/cache";
import { equal } from "../../values/equal";
import { isMap, isSet } from "../../values/kinds";
import { entriesOf } from "../../values/size";

const contentOf = (collection: Map<unknown, unknown> | Set<unknown>): unknown[] => [...entriesOf(collection)];

/** Compares values with their copies. Each level of deep data asks, so verdicts are kept. */
export class Comparer {
  private readonly verdicts = new Map<unknown, Map<unknown, boolean>>();

  areEqual(value: unknown, copy: unknown): boolean {
    return value === copy || this.keep(value, copy, equal(value, copy, this.recall));
  }

  /** `parse` copies Sets and Maps too, which `equal` leaves shut. */
  private readonly recall = (a: unknown, b: unknown): boolean | undefined =>
    this.verdicts.get(a)?.get(b) ?? ((isSet(a) && isSet(b)) || (isMap(a) && isMap(b)) ? this.open(a, b) : undefined);

  private open(a: Map<unknown, unknown> | Set<unknown>, b: typeof a): boolean {
    // A cycle that leads back here adds no difference.
    this.keep(a, b, true);
    return this.keep(a, b, equal(contentOf(a), contentOf(b), this.recall));
  }

  private keep(a: unknown, b: unknown, verdict: boolean): boolean {
    lookUp(this.verdicts, a, () => new Map()).set(b, verdict);
    return verdict;
  }
}
