import { synchronous } from "../report/promises";
import { ofType, printable } from "../report/wording";
import { Predicate } from "./predicate";
import type { Place, Words } from "./protocol";

/** A test of the user's, which may bring messages and places to blame. `label` is the name that it is defined as. */
export class Where extends Predicate {
  private readonly complaint: string;

  constructor(
    test: (value: never) => unknown,
    label: string | undefined,
    private readonly blame: (value: unknown) => Words[],
  ) {
    const name = label ?? printable(test.name);
    super(`where(${name || "…"})`, {
      test: (value) => !!synchronous(test(value as never), "A where() test"),
      expected: label ? ofType(label) : `a value ${name ? `accepted by ${name}` : "that is valid"}`,
      clause: () => "valid",
      params: () => (name ? { name } : {}),
      vague: true,
    });
    this.complaint = `is not valid${name && ` (${label ? "expected" : "fails"} ${name})`}`;
  }

  override explain(place: Place): void {
    const blames = this.blame(place.value);
    // The failure stands, even if nothing is blamed for it.
    for (const words of blames.length ? blames : [{}])
      place.add(this, "custom", { ...words, complaint: this.complaint });
  }
}
