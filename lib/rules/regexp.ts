import type { Params } from "../report/issue";
import { printLiteral } from "../report/wording";
import { isString } from "../values/kinds";
import { matching } from "../values/matching";
import type { RuleKind } from "./kinds";
import { Predicate } from "./predicate";

/** A string that a RegExp matches. An inline RegExp is read at each check, so its words are made only when needed. */
export class Matching extends Predicate {
  override readonly kind: RuleKind = "matching";

  /** `label` is the name that it is defined as, which says more to a reader than its source. */
  constructor(
    readonly regexp: RegExp,
    private readonly label?: string,
  ) {
    super("", { test: matching(regexp), expected: "", within: isString, issue: "format" });
  }

  override describe(): string {
    return printLiteral(this.regexp);
  }

  override clause(): string {
    return `matching ${this.describe()}`;
  }

  override expected(): string {
    return `a string ${this.label ? `of type ${this.label} ` : ""}${this.clause()}`;
  }

  override params(): Params {
    return { pattern: this.regexp.source, flags: this.regexp.flags };
  }
}
