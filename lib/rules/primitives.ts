// Most fields are plain strings, numbers or booleans. Those three rules are single objects, so that the walker
// can know them by sight and spare the indirect call, and generated code has them inline.
import { isBoolean, isNumber, isString } from "../values/kinds";
import { isScalar } from "../values/text";
import { Predicate } from "./predicate";
import type { Rule, Test } from "./rule";

const primitive = <T extends Test>(type: string, test: T): Rule & { test: T } =>
  new Predicate<T>(type, {
    test,
    inline: (x) => `typeof ${x}==="${type}"${type === "number" ? `&&${x}===${x}` : ""}`,
    expected: `a ${type}`,
    wants: isScalar(type) ? [type] : [],
    schema: { type },
  });

export const STRING = primitive("string", isString);
export const NUMBER = primitive("number", isNumber);
export const BOOLEAN = primitive("boolean", isBoolean);

/** The same as `rule.test(value)`. */
export function passes(rule: Rule, value: unknown): boolean {
  if (rule === STRING) return isString(value);
  if (rule === NUMBER) return isNumber(value);
  return rule === BOOLEAN ? isBoolean(value) : rule.test(value);
}
