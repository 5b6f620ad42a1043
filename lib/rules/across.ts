import { printPath } from "../report/wording";
import { patched } from "../values/copies";
import { follow } from "../values/paths";
import { EachOf } from "./each-of";
import type { RuleKind } from "./kinds";
import { Predicate } from "./predicate";
import { FAILED, type Parsing, type Place, type Steps } from "./protocol";
import type { Rule } from "./rule";
import type { Shape } from "./shape";
import type { Where } from "./where";

/** Parses with `coerce` off, and gives the copy or FAILED. */
export type Plainly = (rule: Rule, value: unknown) => unknown;

/** A test of some fields of a shape. As a check, it passes a value whose fields have issues of their own. */
export class Tie extends Predicate {
  constructor(
    readonly picked: Shape,
    readonly where: Where,
    private readonly plainly: Plainly,
  ) {
    super(`across(${picked.keys.map((key) => printPath([key])).join(", ")})`, {
      ...where.traits,
      test(value) {
        if (!picked.test(value)) return true;
        const fields = plainly(picked, value);
        return fields !== FAILED && where.test(fields);
      },
    });
  }

  /** A method, so that a bundle in which shapes are only derived holds none of this. */
  around(shape: Shape, ties: Tie[]): Rule {
    return new Across(shape, ties);
  }

  override explain(place: Place): void {
    const fields = this.plainly(this.picked, place.value);
    if (fields === FAILED)
      place.add(this, "custom", { complaint: "has fields that do not parse, so its rule cannot be tested" });
    else this.where.blame(fields, place);
  }
}

/** A shape, and tests across its fields. Each runs once its own fields have parsed, whatever the others do. */
export class Across extends EachOf {
  override readonly kind: RuleKind = "across";

  constructor(
    readonly shape: Shape,
    readonly ties: Tie[],
  ) {
    super([shape, ...ties]);
  }

  override *parse(value: unknown, step: Parsing): Steps {
    const whole = yield step.same(this.shape, value);
    step.adopt(whole);
    for (const { picked, where } of step.manner.calls ? this.ties : []) {
      if (whole.failed && picked.keys.some((key) => whole.hasFailedAt(key))) continue;
      const parsed = step.manner.copies ? whole : yield step.afresh(picked, value);
      const source = (parsed.failed ? parsed.built : parsed.copy) as object;
      const fields = patched({}, new Map(picked.keys.map((key) => [key, follow(source, [key])])));
      const tested = parsed !== whole && parsed.failed ? parsed : yield step.made(where, fields);
      if (tested.failed) step.fail(tested);
    }
    return step;
  }
}
