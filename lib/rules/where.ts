import { synchronous, USE_ASYNC_PARSER, verdictOf } from "../report/callbacks";
import { ofType, printable } from "../report/wording";
import { Predicate } from "./predicate";
import { type ParseContext, type IssueContext, type Steps, type IssueOverrides } from "./protocol";

const SUBJECT = "The test of where() or across()";

/** A test of the user's, which may bring its own messages and paths. `label` is the name that it is defined as. */
export class Where extends Predicate {
  private readonly complaint: string;

  constructor(
    private readonly ask: (value: never) => unknown,
    label: string | undefined,
    private readonly overridesOf: (value: unknown) => IssueOverrides[],
  ) {
    const name = label ?? printable(ask.name);
    super(`where(${name || "…"})`, {
      test: (value) => verdictOf(synchronous(ask(value as never), SUBJECT, USE_ASYNC_PARSER), SUBJECT),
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
    if (verdictOf(yield* frame.awaited(returned, SUBJECT), SUBJECT)) return value;
    // A failure under a recursive name may be explained twice, and the user's message function is to run once.
    let overrides: IssueOverrides[] | undefined;
    return frame.fail((context) => this.addIssues(value, context, (overrides ??= this.overridesOf(value))));
  }

  override explain(context: IssueContext): void {
    this.addIssues(context.value, context);
  }

  addIssues(value: unknown, context: IssueContext, overrides = this.overridesOf(value)): void {
    // The failure stands, even if the message function returned an empty list.
    for (const override of overrides.length ? overrides : [{}])
      context.add(this, "custom", { ...override, complaint: this.complaint });
  }
}
