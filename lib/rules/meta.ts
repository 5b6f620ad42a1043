import type { RuleKind } from "./kinds";
import type { JsonSchema } from "./json-schema";
import type { ParseContext, IssueContext, Steps } from "./protocol";
import type { Passes, Rule } from "./rule";
import { Wrapper } from "./wrapper";

export type Notes = {
  /** The message of the one issue that a failure then gives. */
  message?: string;
  /** The JSON Schema `title`. */
  title?: string;
  /** The JSON Schema `description`. */
  description?: string;
  /** The JSON Schema `examples`. OpenAPI 3.0 gets the first. */
  examples?: readonly unknown[];
  /** The JSON Schema `deprecated`. */
  deprecated?: boolean;
  /** JSON Schema keywords to add. They supply what JSON Schema cannot express of the pattern. */
  jsonSchema?: JsonSchema;
};

/** The rule of `meta`: an inner rule, with a message or JSON Schema notes. */
export class Meta extends Wrapper {
  readonly kind: RuleKind = "meta";

  constructor(
    operand: Rule,
    readonly notes: Notes,
  ) {
    super(operand);
  }

  get hasMessage(): boolean {
    return this.notes.message !== undefined;
  }

  override fits(value: unknown, lastResort?: boolean, passes?: Passes): boolean {
    return (lastResort && this.hasMessage) || super.fits(value, lastResort, passes);
  }

  override *parse(value: unknown, frame: ParseContext): Steps {
    return frame.adopt(yield frame.forOperand(this.inner, value), this.hasMessage);
  }

  override explain(context: IssueContext): void {
    const { message } = this.notes;
    if (message === undefined) super.explain(context);
    else context.fail(this, "custom", { message });
  }
}
