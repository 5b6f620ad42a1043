import type { Place } from "./rule";
import { Wrapper } from "./wrapper";

/** The rule for the keys of a record or Map. It differs only in blaming the key, not what the key holds. */
export class Key extends Wrapper {
  override explain(place: Place): void {
    place.add(this, "invalid_key", { complaint: `is not an allowed key (expected ${this.expected()})` });
  }
}
