// Whether the operands of an intersection build the same parts of the output.
import { lookUp } from "../values/cache";
import { isKeyed, hasKind } from "./by-kind";
import { factsOf } from "./kinds";
import type { Layout } from "./protocol";
import type { Rule } from "./rule";
import { Shape } from "./shape";

const containers = new WeakMap<Rule, Rule[]>();

/** The shapes, lists, records, Maps and Sets that may build a rule's output. */
export const containersOf = (root: Rule): Rule[] =>
  lookUp(containers, root, () => {
    const reached = new Set([root]);
    for (const rule of reached) {
      if (hasKind(rule, "parsedJson")) reached.add(rule.inner);
      else if (!rule.isPassThrough) rule.operands?.forEach((operand) => reached.add(operand));
    }
    return [...reached].filter((rule) => isKeyed(rule) || factsOf(rule).parts === "entries");
  });

/** The rules that a container may have for its part of this name. */
export function rulesForPart(container: Rule, name: PropertyKey | undefined): Rule[] {
  if (!isKeyed(container)) return container.parts!().filter((part) => part !== undefined);
  const { items = [], rest } = container as Layout;
  const named = container.fields()?.get(name!) ?? rest;
  return named ? [...items, named] : items;
}

const joinedShapes = new WeakMap<Rule, Shape | null>();

/** For an intersection of open shapes that share no key, the one shape that has all their fields. */
export const joinedShapeOf = (rule: Rule): Shape | null =>
  lookUp(joinedShapes, rule, () => {
    const shapes = hasKind(rule, "all") ? rule.operands.map(openShapeOf) : [null];
    if (shapes.includes(null)) return null;
    const keys = shapes.flatMap((shape) => shape!.keys);
    return new Set(keys).size === keys.length
      ? new Shape(
          keys,
          shapes.flatMap((shape) => shape!.rules),
        )
      : null;
  });

function openShapeOf(rule: Rule): Shape | null {
  if (hasKind(rule, "shape")) return rule.rest ? null : rule;
  const isAlias = hasKind(rule, "meta") || (hasKind(rule, "named") && !rule.recursive);
  return isAlias ? openShapeOf(rule.inner) : joinedShapeOf(rule);
}

/** Whether a rule is an intersection in which two operands may build the same object, or parts of it. */
export const overlaps = (rule: Rule): boolean =>
  hasKind(rule, "all") &&
  rule.operands.filter((operand) => containersOf(operand).length).length > 1 &&
  !joinedShapeOf(rule);
