import { printLiteral } from "../report/wording";
import { isString } from "../values/kinds";
import { matching } from "../values/matching";
import type { RuleKind } from "./kinds";
import { Predicate } from "./predicate";

/** A string that a RegExp matches. */
export class Matching extends Predicate {
  override readonly kind: RuleKind = "matching";

  constructor(readonly regexp: RegExp) {
    const text = printLiteral(regexp);
    super(text, {
      test: matching(regexp),
      expected: `a string matching ${text}`,
      clause: () => `matching ${text}`,
      params: () => ({ pattern: regexp.source, flags: regexp.flags }),
      within: isString,
      issue: "format",
    });
  }
}
