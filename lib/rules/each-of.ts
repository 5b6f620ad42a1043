import { All } from "./all";
import type { Place } from "./protocol";

/** Every operand, with the issues of all that fail. */
export class EachOf extends All {
  override readonly triesEach = true;

  override explain(place: Place): void {
    place.avoidRepeats();
    if (place.sift(this)) return;
    for (const operand of this.operands) if (!place.passes(operand, place.value)) place.apply(operand);
  }
}
