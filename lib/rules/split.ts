import { isAlike } from "../values/copies";
import { isString } from "../values/kinds";
import { isBlank } from "../values/form-data";
import type { RuleKind } from "./kinds";
import type { ParseContext, Steps } from "./protocol";
import type { Rule, Wanted } from "./rule";
import { Wrapper } from "./wrapper";

/** The rule of `split`. A check tests the inner rule, a list, and `parse` first cuts a string into that list. */
export class Split extends Wrapper {
  readonly kind: RuleKind = "split";

  constructor(
    inner: Rule,
    readonly separator: string,
  ) {
    super(inner);
  }

  override get isPassThrough(): boolean {
    return false;
  }

  piecesOf(text: string): string[] {
    return isBlank(text) ? [] : text.split(this.separator).map((piece) => piece.trim());
  }

  override *parse(value: unknown, frame: ParseContext): Steps {
    const texts = frame.mode.edits && (isString(value) ? [value] : frame.repeatedValues());
    const pieces = texts && texts.flatMap((element) => (isString(element) ? this.piecesOf(element) : [element]));
    // If nothing was split, the value goes on as it came, so that paths keep the indexes that a form sent.
    const isSplit = pieces && (isString(value) || !isAlike(pieces, texts));
    return isSplit ? yield* frame.parsePieces(this.inner, pieces) : yield frame.forOperand(this.inner, value);
  }

  override wants(): readonly Wanted[] {
    return [...super.wants(), "textToSplit"];
  }
}
