import { passes } from "./predicate";
import type { Place } from "./protocol";
import { Rule, type Visit } from "./rule";
import { descend, isTracked } from "./run";

/** A rule for a value with parts. It tests and explains by `each`. */
export abstract class Container extends Rule {
  abstract override parts(): (Rule | undefined)[];

  abstract override each(value: unknown, visit: Visit): boolean;

  test(value: unknown): boolean {
    return isTracked(this, value) ? descend(this, value, (same) => this.testParts(same)) : this.testParts(value);
  }

  testParts(value: unknown): boolean {
    return this.each(value, passes);
  }

  override explain(place: Place): void {
    const done =
      place.sift(this) ||
      this.each(place.value, (rule, value, key) => {
        if (!place.passes(rule, value)) place.enter(rule, value, key);
        return true;
      });
    if (!done) this.explainItself(place);
  }

  override get inert(): boolean {
    return false;
  }

  /** For a value that fails as a whole, before any part is looked at. */
  protected explainItself(place: Place): void {
    place.fail(this);
  }
}
