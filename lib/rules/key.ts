import { isObject } from "../values/kinds";
import type { RuleKind } from "./kinds";
import type { ParseContext, IssueContext, Steps } from "./protocol";
import { Verbatim } from "./wrapper";

/** The rule for the keys of a record or Map. Its issue is about the key, and not about what the key holds. */
export class Key extends Verbatim {
  override explain(context: IssueContext): void {
    const complaint = `is not an allowed key (expected ${this.expected()})`;
    // The parts of a Map's key have no path, so nothing inside one is explained.
    const [message] = isObject(context.value) ? [] : context.messagesFor(this.inner);
    context.add(this, "invalid_key", { complaint, message });
  }
}

/** 7 for the key "7", but "07" stays text. */
const asNumber = (key: unknown): unknown => (String(Number(key)) === key ? Number(key) : key);

/** The rule for a record's keys. Those are always text, so where numbers are wanted, their spellings count. */
export class RecordKey extends Key {
  override readonly kind: RuleKind = "recordKey";

  get takesNumbers(): boolean {
    return this.inner.wants().includes("number");
  }

  override test(key: unknown): boolean {
    return this.inner.test(key) || (this.takesNumbers && this.inner.test(asNumber(key)));
  }

  override *parse(key: unknown, frame: ParseContext): Steps {
    const spellings = new Set([key, this.takesNumbers ? asNumber(key) : key]);
    let checked;
    for (const spelling of spellings) if (!(checked = yield frame.forCheck(this.inner, spelling)).failed) return key;
    return checked;
  }

  override each(key: unknown): boolean {
    return this.test(key);
  }
}
