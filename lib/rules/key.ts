import type { RuleKind } from "./kinds";
import type { Place } from "./protocol";
import { Verbatim } from "./wrapper";

/** The rule for the keys of a record or Map. It differs only in blaming the key, not what the key holds. */
export class Key extends Verbatim {
  override explain(place: Place): void {
    place.add(this, "invalid_key", { complaint: `is not an allowed key (expected ${this.expected()})` });
  }
}

/** The number that a key is the very spelling of, or else the key. */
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

  override each(key: unknown): boolean {
    return this.test(key);
  }
}
