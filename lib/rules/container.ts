import { passes } from "./primitives";
import type { Code, Place } from "./protocol";
import { Rule, type Visit } from "./rule";
import { descend, isLarge } from "./run";

/** A rule for a value with parts. It tests and explains by `each`, and in generated code by `emitParts`. */
export abstract class Container extends Rule {
  abstract override each(value: unknown, visit: Visit): boolean;

  test(value: unknown): boolean {
    return this.recursive && isLarge(value)
      ? descend(this, value, (same) => this.testParts(same))
      : this.testParts(value);
  }

  protected testParts(value: unknown): boolean {
    return this.each(value, passes);
  }

  override explain(place: Place): void {
    const done =
      place.sift(this) ||
      this.each(place.isParsing ? this.open(place.value) : place.value, (rule, value, key) => {
        if (!place.passes(rule, value)) place.enter(rule, value, key);
        return true;
      });
    if (!done) this.explainItself(place);
  }

  /** The value as `parse` sees it. */
  protected open(value: unknown): unknown {
    return value;
  }

  /** For a value that fails as a whole, before any part is looked at. */
  protected explainItself(place: Place): void {
    place.fail(this);
  }

  override emit(variable: string, code: Code): string {
    if (!this.emitParts) return super.emit(variable, code);
    const part = (rule: Rule): string => `if(!${rule.emit("x", code)})return false;`;
    const decline = (): string => code.call((value) => this.testParts(value), "v");
    const body = code.declare(this, () => this.emitParts!(code, part, decline()));
    const call = `${body}(${variable})`;
    return this.recursive
      ? `(${code.call(isLarge, variable)}?${code.call(descend, code.quote(this), variable, body)}:${call})`
      : call;
  }
}
