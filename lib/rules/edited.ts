import { isString } from "../values/kinds";
import type { RuleKind } from "./kinds";
import type { ParseContext, Steps } from "./protocol";
import type { Rule, Wanted } from "./rule";
import { Wrapper } from "./wrapper";

const EDITS = {
  trim: (text: string): string => text.trim(),
  toLowerCase: (text: string): string => text.toLowerCase(),
  toUpperCase: (text: string): string => text.toUpperCase(),
};

/** The rule of `trimmed` and its like. A check tests the inner rule, and `parse` first edits a string. */
export class Edited extends Wrapper {
  readonly kind: RuleKind = "edited";
  readonly edit: (text: string) => string;

  constructor(
    inner: Rule,
    private readonly method: keyof typeof EDITS,
  ) {
    super(inner);
    this.edit = EDITS[method];
  }

  override get isPassThrough(): boolean {
    return false;
  }

  override *parse(value: unknown, frame: ParseContext): Steps {
    return yield frame.forOperand(this.inner, isString(value) && frame.mode.edits ? this.edit(value) : value);
  }

  override wants(): readonly Wanted[] {
    return this.method === "trim" ? [...super.wants(), "textToTrim"] : super.wants();
  }
}
