import { PairMap } from "../../../values/cache";
import { equal } from "../../../values/equal";
import { isMap, isSet } from "../../../values/kinds";
import { entriesOf } from "../../../values/size";
import { LazyInput } from "./lazy-input";

/** The kinds that `equal` compares by identity. Here they are compared by content, since `parse` makes new ones. */
type Opaque = Map<unknown, unknown> | Set<unknown> | LazyInput;

const OPAQUE = [isSet, isMap, (value: unknown): boolean => value instanceof LazyInput];

const contentOf = (value: Opaque): unknown[] => (value instanceof LazyInput ? value.content() : [...entriesOf(value)]);

/** Compares values with their copies. In deep data every level asks about all below it, so verdicts are cached. */
export class Comparer {
  private readonly verdicts = new PairMap<boolean>();

  areEqual(value: unknown, copy: unknown): boolean {
    return value === copy || this.verdicts.set(value, copy, equal(value, copy, this.recall));
  }

  private readonly recall = (a: unknown, b: unknown): boolean | undefined =>
    this.verdicts.get(a, b) ??
    (OPAQUE.some((is) => is(a) && is(b)) ? this.compareContent(a as Opaque, b as Opaque) : undefined);

  private compareContent(a: Opaque, b: Opaque): boolean {
    // A cycle that leads back here adds no difference.
    this.verdicts.set(a, b, true);
    return this.verdicts.set(a, b, equal(contentOf(a), contentOf(b), this.recall));
  }
}
