// Shapes made from shapes.
import { listOr, printable, printLiteral } from "../report/wording";
import type { CrossFieldCheck } from "../rules/across";
import { All } from "../rules/all";
import { hasKind } from "../rules/by-kind";
import { coreOf } from "../rules/named";
import type { SourceName } from "../rules/protocol";
import type { Fields, Rule } from "../rules/rule";
import { Shape } from "../rules/shape";
import { Sourced } from "../rules/sourced";
import { Where } from "../rules/where";
import type { PatternReader } from "./builder";

/** A shape taken apart, with the rules across its fields and the `from` of the parser that it came from. */
export interface ShapeParts {
  fields: Fields;
  rest: Rule | undefined;
  checks: CrossFieldCheck[];
  from: SourceName | undefined;
}

const SHAPES = "Give it an object of patterns or exact(…), and put optional(), oneOf() and the like around the result.";

/** Takes a shape apart and gives the parts to `make`, which may change them. */
export function fromShape(reader: PatternReader, builder: string, base: Rule, make: (parts: ShapeParts) => Rule): Rule {
  function partsOf(rule: Rule): ShapeParts {
    if (hasKind(rule, "sourced")) {
      const inner = partsOf(coreOf(rule.inner));
      return { ...inner, from: inner.from ?? rule.from };
    }
    if (hasKind(rule, "across")) return { ...partsOf(rule.shape), checks: rule.checks };
    if (hasKind(rule, "shape")) return { fields: new Map(rule.fields()), rest: rule.rest, checks: [], from: undefined };
    return rule instanceof All && rule.operands.some((operand) => operand instanceof Where)
      ? reader.fail(
          `${builder}() would lose the test of a where()`,
          `Write where(${builder}(…), test) instead, or use across().`,
        )
      : reader.fail(`${builder}() needs a shape but found ${printable(rule.describe())}`, SHAPES);
  }
  return reader.derive(base, builder, (core) => make(partsOf(core)));
}

export const shapeOf = (fields: Fields, rest?: Rule): Shape =>
  new Shape([...fields.keys()], [...fields.values()], rest);

export const withSource = (rule: Rule, from: SourceName | undefined): Rule => (from ? new Sourced(rule, from) : rule);

/** Puts the parts of a shape together again. A rule across fields must still have its fields, as they were. */
export function assemble(reader: PatternReader, builder: string, { fields, rest, checks, from }: ShapeParts): Rule {
  for (const { picked } of checks) {
    const lost = picked.keys.find((key, i) => fields.get(key) !== picked.rules[i]);
    if (lost !== undefined) {
      reader.fail(
        `${builder}() would lose or change ${printLiteral(lost)}, which an across() tests`,
        `Write across(${builder}(…), keys, test) instead.`,
      );
    }
  }
  const shape = shapeOf(fields, rest);
  return withSource(checks.length ? checks[0].makeAcross(shape, checks) : shape, from);
}

/** The keys as strings or symbols. Refuses the pattern if the shape lacks one. */
export function ownKeys(
  reader: PatternReader,
  builder: string,
  fields: Fields,
  keys: readonly unknown[],
): PropertyKey[] {
  const chosen = keys.map((key) => (typeof key === "symbol" ? key : String(key)));
  const lacking = chosen.find((key) => !fields.has(key));
  if (lacking === undefined) return chosen;
  const advice = fields.size ? `Name one of its own: ${listOr([...fields.keys()].map(printLiteral))}.` : "It has none.";
  return reader.fail(`The shape of ${builder}() has no field ${printLiteral(lacking)}`, advice);
}
