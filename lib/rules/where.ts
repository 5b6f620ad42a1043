import type { Keys } from "../values/paths";
import { Predicate, synchronous } from "./predicate";
import type { Place } from "./rule";

/** A test of the user's, which may bring a message and a field to blame. */
export class Where extends Predicate {
  constructor(
    test: (value: never) => unknown,
    name: string,
    private readonly message?: string,
    private readonly blame: Keys = [],
  ) {
    const label = name ? `the ${name} test` : "its custom test";
    super(`where(${name || "…"})`, {
      test: (value) => !!synchronous(test(value as never), "A where() test"),
      expected: `a value accepted by ${label}`,
    });
  }

  override explain(place: Place): void {
    const expected = this.expected();
    place.add("custom", expected, `must be ${expected}`, this.message, this.blame);
  }
}
