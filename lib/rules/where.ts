import { ofType, printable } from "../report/wording";
import type { Keys } from "../values/paths";
import { Predicate, synchronous } from "./predicate";
import type { Place } from "./rule";

/** A test of the user's, which may bring a message and a field to blame. `label` is the name that it is defined as. */
export class Where extends Predicate {
  private readonly complaint: string;

  constructor(
    test: (value: never) => unknown,
    label: string | undefined,
    private readonly message?: string,
    private readonly blame: Keys = [],
  ) {
    const name = label ?? printable(test.name);
    super(`where(${name || "…"})`, {
      test: (value) => !!synchronous(test(value as never), "A where() test"),
      expected: label ? ofType(label) : `a value ${name ? `accepted by ${name}` : "that is valid"}`,
      clause: () => "valid",
      vague: true,
    });
    this.complaint = `is not valid${name && ` (${label ? "expected" : "fails"} ${name})`}`;
  }

  override explain(place: Place): void {
    place.add(this, "custom", { complaint: this.complaint, message: this.message, within: this.blame });
  }
}
