// Shapes made from shapes.
import { listOr, printable, printLiteral } from "../report/wording";
import type { Across, Tie } from "../rules/across";
import { All } from "../rules/all";
import { coreOf } from "../rules/named";
import type { Origin } from "../rules/protocol";
import type { Fields, Rule } from "../rules/rule";
import { Shape } from "../rules/shape";
import { Sourced } from "../rules/sourced";
import { Where } from "../rules/where";
import type { Reading } from "./recipe";

/** A shape taken apart, with the rules across its fields and the origin of the parser that it came from. */
export interface Design {
  fields: Fields;
  rest: Rule | undefined;
  ties: Tie[];
  from: Origin | undefined;
}

const SHAPES = "Give it an object of patterns or exact(…), and put optional(), oneOf() and the like around the result.";

/** What `make` gives for the design of a shape, which is its own to change. */
export function fromShape(reading: Reading, builder: string, base: Rule, make: (design: Design) => Rule): Rule {
  function designOf(rule: Rule): Design {
    if (rule instanceof Sourced) {
      const inner = designOf(coreOf(rule.inner));
      return { ...inner, from: inner.from ?? rule.from };
    }
    if (rule.kind === "across") return { ...designOf((rule as Across).shape), ties: (rule as Across).ties };
    if (rule instanceof Shape) return { fields: new Map(rule.fields()), rest: rule.rest, ties: [], from: undefined };
    return rule instanceof All && rule.operands.some((operand) => operand instanceof Where)
      ? reading.fail(
          `${builder}() would lose the test of a where()`,
          `Write where(${builder}(…), test) instead, or use across().`,
        )
      : reading.fail(`${builder}() needs a shape but found ${printable(rule.describe())}`, SHAPES);
  }
  return reading.derive(base, builder, (core) => make(designOf(core)));
}

export const shapeOf = (fields: Fields, rest?: Rule): Shape =>
  new Shape([...fields.keys()], [...fields.values()], rest);

export const withOrigin = (rule: Rule, from: Origin | undefined): Rule => (from ? new Sourced(rule, from) : rule);

/** Puts a design together again. A rule across fields must still have its fields, as they were. */
export function assemble(reading: Reading, builder: string, { fields, rest, ties, from }: Design): Rule {
  for (const { picked } of ties) {
    const lost = picked.keys.find((key, i) => fields.get(key) !== picked.rules[i]);
    if (lost !== undefined) {
      reading.fail(
        `${builder}() would lose or change ${printLiteral(lost)}, which an across() tests`,
        `Write across(${builder}(…), keys, test) instead.`,
      );
    }
  }
  const shape = shapeOf(fields, rest);
  return withOrigin(ties.length ? ties[0].around(shape, ties) : shape, from);
}

/** The keys as a shape has them, once it is sure to have each. */
export function ownKeys(reading: Reading, builder: string, fields: Fields, keys: readonly unknown[]): PropertyKey[] {
  const chosen = keys.map((key) => (typeof key === "symbol" ? key : String(key)));
  const lacking = chosen.find((key) => !fields.has(key));
  if (lacking === undefined) return chosen;
  const advice = fields.size ? `Name one of its own: ${listOr([...fields.keys()].map(printLiteral))}.` : "It has none.";
  return reading.fail(`The shape of ${builder}() has no field ${printLiteral(lacking)}`, advice);
}
