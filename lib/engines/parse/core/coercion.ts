import type { Rule } from "../../../rules/rule";
import { Wrapper } from "../../../rules/wrapper";

/**
 * How freely a frame may reinterpret its value. Each level allows all that those before it do. A frame tries each
 * reinterpretation at a lower level than its own, so nothing is reinterpreted twice.
 */
export const enum Coercion {
  /** The value is taken as it is. */
  None,
  /** Text may be converted: "7" to 7. */
  Text,
  /** Empty text may also count as missing. */
  Empty,
  /** The source's own rules also apply: from an environment, "a,b" is a list. */
  Source,
}

/**
 * Whether a rule leaves the conversion of text to its operands. Each branch of a union converts in its own way.
 * The operands of an intersection must agree on one value, so the intersection converts for them.
 */
export const coercesInOperands = (rule: Rule): boolean =>
  (!!rule.needsOne || rule instanceof Wrapper) && (!rule.isPassThrough || rule.wants().length > 1);
