import type { Params } from "../report/issue";
import { isString } from "../values/kinds";
import { parseJson } from "../values/text";
import { Container } from "./container";
import type { RuleKind } from "./kinds";
import { NO_OUTPUT, type ParseContext, type IssueContext, type Steps } from "./protocol";
import type { Rule, Visit } from "./rule";
import { computeOnce } from "./recursion";
import { Verbatim } from "./wrapper";

/** A string of JSON whose content matches. */
export class Json extends Container {
  readonly kind: RuleKind = "json";

  protected readonly content: Verbatim;

  constructor(content: Rule) {
    super();
    this.content = new Verbatim(content);
  }

  each(value: unknown, visit: Visit): boolean {
    // Recursive names know objects by identity, so one text must give the same objects each time.
    const content = isString(value) ? computeOnce(value, parseJson) : undefined;
    return content !== undefined && visit(this.content, content);
  }

  override get isPassThrough(): boolean {
    return true;
  }

  override *parse(value: unknown, frame: ParseContext): Steps {
    const content = isString(value) ? parseJson(value) : undefined;
    if (content === undefined) return NO_OUTPUT;
    const checked = yield frame.forComputed(this.content, content, true);
    return checked.failed ? frame.fail(checked) : value;
  }

  protected override explainItself(context: IssueContext): void {
    context.fail(this, "format");
  }

  parts(): (Rule | undefined)[] {
    return [this.content];
  }

  fits(value: unknown): boolean {
    return isString(value);
  }

  alternatives(): string[] {
    return ["a string of valid JSON"];
  }

  params(): Params {
    return { name: "json" };
  }

  describe(): string {
    return `json(${this.content.describe()})`;
  }
}

/** A string of JSON, for which `parse` gives the content in place of the text. */
export class ParsedJson extends Json {
  override readonly kind: RuleKind = "parsedJson";
  override readonly replaces = true;

  get inner(): Rule {
    return this.content.inner;
  }

  override get isPassThrough(): boolean {
    return false;
  }

  override *parse(value: unknown, frame: ParseContext): Steps {
    const content = frame.mode.copies && isString(value) ? parseJson(value) : undefined;
    if (content === undefined) return yield* super.parse(value, frame);
    const parsed = yield frame.forSource("json", this.inner, content);
    return parsed.failed ? frame.fail(parsed) : frame.replace(parsed.output);
  }
}
