import { synchronous, verdictOf } from "../report/callbacks";
import { ofType, printable } from "../report/wording";
import { Predicate } from "./predicate";
import { FAILED, type Parsing, type Place, type Steps, type Words } from "./protocol";

const SUBJECT = "The test of where() or across()";

/** A test of the user's, which may bring messages and places to blame. `label` is the name that it is defined as. */
export class Where extends Predicate {
  private readonly complaint: string;

  constructor(
    private readonly ask: (value: never) => unknown,
    label: string | undefined,
    private readonly blames: (value: unknown) => Words[],
  ) {
    const name = label ?? printable(ask.name);
    super(`where(${name || "…"})`, {
      test: (value) => verdictOf(synchronous(ask(value as never), SUBJECT), SUBJECT),
      expected: label ? ofType(label) : `a value ${name ? `accepted by ${name}` : "that is valid"}`,
      clause: () => "valid",
      params: () => (name ? { name } : {}),
      vague: true,
      isForeign: true,
    });
    this.complaint = `is not valid${name && ` (${label ? "expected" : "fails"} ${name})`}`;
  }

  override *parse(value: unknown, step: Parsing): Steps {
    const { ask } = this;
    if (!step.manner.calls) return value;
    const answer = step.once(this, value, () => ask(value as never));
    return verdictOf(yield* step.answer(answer, SUBJECT), SUBJECT) ? value : FAILED;
  }

  override explain(place: Place): void {
    this.blame(place.value, place);
  }

  blame(value: unknown, place: Place): void {
    const blames = this.blames(value);
    // The failure stands, even if nothing is blamed for it.
    for (const words of blames.length ? blames : [{}])
      place.add(this, "custom", { ...words, complaint: this.complaint });
  }
}
