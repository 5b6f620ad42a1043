import { isNumber } from "../values/kinds";
import type { JsonSchema } from "../values/schemas";
import { Literal } from "./literal";
import type { Code, Exporter, Place } from "./protocol";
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
  private get takesNumbers(): boolean {
    return this.inner.wants().includes("number");
  }

  override test(key: unknown): boolean {
    return this.inner.test(key) || (this.takesNumbers && this.inner.test(asNumber(key)));
  }

  override each(key: unknown): boolean {
    return this.test(key);
  }

  override emit(variable: string, code: Code): string {
    return this.takesNumbers ? code.call((key) => this.test(key), variable) : super.emit(variable, code);
  }

  override schema(exporter: Exporter): JsonSchema {
    const { inner } = this;
    if (!this.takesNumbers) return super.schema(exporter);
    // No pattern says exactly which texts are numbers' own spellings, but a list of them can be given.
    if (!(inner instanceof Literal)) return exporter.refuse(this);
    return new Literal(inner.values.map((key) => (isNumber(key) ? String(key) : key))).schema(exporter);
  }
}
