import { synchronous, verdictOf } from "../report/callbacks";
import { ofType, printable } from "../report/wording";
import { Predicate } from "./predicate";
import { FAILED, type ParseContext, type IssueContext, type Steps, type IssueOverrides } from "./protocol";

const SUBJECT = "The test of where() or across()";

/** A test of the user's, which may bring messages and places to blame. `label` is the name that it is defined as. */
export class Where extends Predicate {
  private readonly complaint: string;

  constructor(
    private readonly ask: (value: never) => unknown,
    label: string | undefined,
    private readonly overridesOf: (value: unknown) => IssueOverrides[],
  ) {
    const name = label ?? printable(ask.name);
    super(`where(${name || "…"})`, {
      test: (value) => verdictOf(synchronous(ask(value as never), SUBJECT), SUBJECT),
      expected: label ? ofType(label) : `a value ${name ? `accepted by ${name}` : "that is valid"}`,
      clause: () => "valid",
      params: () => (name ? { name } : {}),
      unknownKind: true,
      hasCallback: true,
    });
    this.complaint = `is not valid${name && ` (${label ? "expected" : "fails"} ${name})`}`;
  }

  override *parse(value: unknown, frame: ParseContext): Steps {
    const { ask } = this;
    if (!frame.mode.calls) return value;
    const returned = frame.callOnce(this, value, () => ask(value as never));
    return verdictOf(yield* frame.awaited(returned, SUBJECT), SUBJECT) ? value : FAILED;
  }

  override explain(context: IssueContext): void {
    this.blame(context.value, context);
  }

  blame(value: unknown, context: IssueContext): void {
    const overridesOf = this.overridesOf(value);
    // The failure stands, even if nothing is blamed for it.
    for (const overrides of overridesOf.length ? overridesOf : [{}])
      context.add(this, "custom", { ...overrides, complaint: this.complaint });
  }
}
